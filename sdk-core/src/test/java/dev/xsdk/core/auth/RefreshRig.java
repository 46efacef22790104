package dev.xsdk.core.auth;

import dev.xsdk.core.calls.Rig;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** A server that renews the tokens of the account "ann" as X does. */
@Timeout(120)
abstract class RefreshRig extends Rig {
  final TokenStore store = TokenStore.inMemory();
  final OAuth2Flow flow = OAuth2Flow.builder("client").clientSecret("client-secret").build();
  final AtomicInteger generation = new AtomicInteger(1);
  final List<RecordedRequest> refreshes = new CopyOnWriteArrayList<>();
  volatile Handler beforeRefresh = request -> null;

  static OAuth2Tokens pair(int number, long seconds) {
    return OAuth2Tokens.builder("access-" + number)
        .refreshToken("refresh-" + number)
        .expiresAt(START.plusSeconds(seconds))
        .build();
  }

  /** Takes each refresh token once, and only the latest access token. */
  @BeforeEach
  void serveRotatingTokens() {
    answer(
        request -> {
          int now = generation.get();
          if (!request.getTarget().equals("/2/oauth2/token")) {
            return ("Bearer access-" + now).equals(request.getHeaders().get("Authorization"))
                ? ok()
                : reply(401, "");
          }
          refreshes.add(request);
          MockResponse.Builder fault = beforeRefresh.answer(request);
          if (fault != null) {
            return fault;
          }
          if (!body(request).equals("grant_type=refresh_token&refresh_token=refresh-" + now)
              || !generation.compareAndSet(now, now + 1)) {
            return reply(
                400,
                "{\"error\":\"invalid_request\",\"error_description\":\"Invalid: "
                    + body(request)
                    + "\"}");
          }
          return reply(
              200,
              String.format(
                  "{\"access_token\":\"access-%s\",\"refresh_token\":\"refresh-%<s\",\"expires_in\":7200}",
                  now + 1));
        });
  }

  Req post(TokenStore tokens) {
    return request(anonymous().credentials(flow.credentials(tokens, "ann")).build(), POST);
  }
}
