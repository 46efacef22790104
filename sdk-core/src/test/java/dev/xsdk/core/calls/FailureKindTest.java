package dev.xsdk.core.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.AccountLockedException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.retry.RetryPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureKindTest extends Rig {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TEMPORARY | user | 503 | {}
          TEMPORARY | user | 429 | {}
          TEMPORARY | user | 403 | <html>Blocked</html>
          TEMPORARY | user | 401 | <html>Blocked</html>
          TEMPORARY | user | 200 | <html>Sign in to the wifi</html>
          TEMPORARY | user | 403 | {'errors':[{'code':185}]}
          REQUEST   | user | 400 | {'title':'Invalid Request'}
          REQUEST   | user | 403 | {'detail':'You attempted to reply to a Tweet that is deleted'}
          REQUEST   | user | 403 | {'detail':'You are not permitted to perform this action.'}
          REQUEST   | user | 413 | <html>Too large</html>
          REQUEST   | app  | 401 | {'error':'Not authorized.'}
          REQUEST   | user | 200 | {'errors':[{'type':'x/user-suspended'}]}
          ACCOUNT   | user | 403 | {'type':'x/user-suspended'}
          ACCOUNT   | user | 403 | {'errors':[{'code':326}]}
          ACCOUNT   | user | 401 | {'title':'Unauthorized'}
          ACCOUNT   | user | 403 | {'title':'Forbidden'}
          APP       | app  | 401 | {'title':'Unauthorized'}
          APP       | user | 401 | {'errors':[{'code':135}]}
          APP       | user | 403 | {'type':'x/client-forbidden'}
          APP       | user | 402 | {}
          APP       | user | 429 | {'type':'x/usage-capped'}
          APP       | user | 301 | <html>Moved</html>
          """)
  void eachResponseHasItsKind(FailureKind kind, String caller, int status, String body) {
    enqueue(reply(status, body.replace('\'', '"')));
    Req read = request(client(), READ).retryPolicy(RetryPolicy.none());
    XException failure =
        failureOf(caller.equals("app") ? read : read.credentials(Credentials.oauth2("t")));
    assertThat(failure.failureKind()).isEqualTo(kind);
    assertThat(failure.isRetryable()).isEqualTo(kind == FailureKind.TEMPORARY);
    assertThat(new XException("A larger job stopped.", failure).failureKind()).isEqualTo(kind);
  }

  @Test
  void aLockedAccountHasItsOwnException() {
    enqueue(reply(403, "{\"detail\":\"Your account is temporarily locked.\"}"));
    assertThat(failureOf(request(client(), POST))).isInstanceOf(AccountLockedException.class);
  }

  @Test
  void onlyAWriteThatWentOutHasAnUnknownOutcome() {
    enqueue(reply(503, "{}"));
    assertThat(failureOf(request(client(), POST)).failureKind())
        .isEqualTo(FailureKind.OUTCOME_UNKNOWN);
    Req refused = request(client(), POST);
    server.close();
    assertThat(failureOf(refused).isRetryable()).isTrue();
  }

  private static XException failureOf(Req request) {
    return catchThrowableOfType(XException.class, request::execute);
  }
}
