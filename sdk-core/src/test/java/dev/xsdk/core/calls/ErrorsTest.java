package dev.xsdk.core.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.error.TooManyConnectionsException;
import dev.xsdk.core.error.UsageCapException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.http.ApiExceptions;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.retry.RetryPolicy;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import okhttp3.Headers;
import okio.Buffer;
import okio.BufferedSink;
import okio.GzipSink;
import okio.Okio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ErrorsTest extends Rig {
  private Req read() {
    return request(client(), READ).retryPolicy(RetryPolicy.none());
  }

  static Stream<Arguments> shapes() {
    String type = "{'type':'https://api.twitter.com/2/problems/";
    return Stream.of(
        arguments(
            400,
            "{'title':'Invalid Request','errors':[{'message':'bad id'}]}",
            BadRequestException.class,
            "Invalid Request; bad id"),
        arguments(
            401,
            "{'errors':[{'code':135,'message':'Timestamp'}]}",
            AuthenticationException.class,
            "clock"),
        arguments(
            401,
            "{'error':'Not authorized.'}",
            AuthenticationException.class,
            "Not authorized. Check"),
        arguments(
            402,
            type + "credits','title':'CreditsDepleted'}",
            OutOfCreditsException.class,
            "Add credit"),
        arguments(403, type + "user-suspended'}", ForbiddenException.class, "user-suspended"),
        arguments(
            403,
            "{'errors':[{'code':'453','message':'m'}]}",
            ForbiddenException.class,
            "access level"),
        arguments(404, "gone", NotFoundException.class, "HTTP 404: gone."),
        arguments(409, "", ApiException.class, "HTTP 409."),
        arguments(420, "Easy there", RateLimitException.class, "Try again later"),
        arguments(
            429,
            "{'title':'UsageCapExceeded','period':'Monthly'}",
            UsageCapException.class,
            "billing cycle"),
        arguments(429, type + "usage-capped'}", UsageCapException.class, "billing cycle"),
        arguments(
            429,
            "{'connection_issue':'TooManyConnections'}",
            TooManyConnectionsException.class,
            "/2/connections/all"),
        arguments(500, "{'errors':['boom']}", ServerException.class, "boom"),
        arguments(500, "{'errors':'boom'}", ServerException.class, "boom"),
        arguments(
            502, "<html><h1>Bad\nGateway</h1></html>", ServerException.class, ": Bad Gateway."),
        arguments(
            200,
            "{'errors':[" + type + "resource-not-found','detail':'No 5'}]}",
            NotFoundException.class,
            "only errors: No 5"),
        arguments(
            200,
            "{'errors':[{'title':'Authorization Error'}]}",
            ForbiddenException.class,
            "Authorization Error"),
        arguments(200, "{'errors':[{'title':'New'}]}", ApiException.class, "New"),
        arguments(200, "{}", ApiException.class, "gave no data"));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void eachShapeOfErrorHasItsKindAndKeepsTheReply(
      int status, String quoted, Class<?> kind, String words) {
    String body = quoted.replace('\'', '"');
    enqueue(reply(status, body).setHeader("X-Transaction-Id", "abc"));
    ApiException e = catchThrowableOfType(ApiException.class, read()::execute);
    assertThat(e)
        .isExactlyInstanceOf(kind)
        .hasMessageContainingAll("things.list", words, "request id abc");
    assertThat(e.status()).isEqualTo(status);
    assertThat(e.body()).isEqualTo(body);
    assertThat(e.requestId()).contains("abc");
  }

  @Test
  void readingAnErrorNeverThrows() {
    String[] pieces = {
      "{",
      "}",
      "[",
      "]",
      ",",
      "\"errors\":",
      "\"code\":",
      "\"type\":",
      "\"error\":",
      "null",
      "1e999",
      "99999999999",
      "\"/\"",
      "\"\\u0000\"",
      "<"
    };
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      String body =
          random
              .ints(random.nextInt(7), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(Collectors.joining());
      BufferedResponse reply =
          new BufferedResponse(
              400, Headers.EMPTY, (i % 2 == 0 ? body : "{" + body + "}").getBytes(UTF_8));
      assertThat(new ApiExceptions("op", reply, List.of(), START).ofCall(refusal -> "").status())
          .isEqualTo(400);
    }
  }

  @Test
  void detailsGiveTheGeneralErrorFirst() {
    enqueue(
        reply(
            400,
            "{\"type\":\"https://api.x.com/2/problems/invalid-request\",\"errors\":[{\"code\":44,\"resource_id\":7,\"message\":\"m\"}]}"));
    List<ErrorDetail> details = catchThrowableOfType(ApiException.class, read()::execute).details();
    assertThat(details.get(0).type()).contains("invalid-request");
    assertThat(details.get(1).code()).contains(44);
    assertThat(details.get(1).resourceId()).contains("7");
  }

  @Test
  void aPartialOperationReturnsAReplyOfOnlyErrors() {
    enqueue(reply(200, "{\"errors\":[{}]}"));
    assertThat(request(client(), endpoint("batch", "GET", "/b").partial().build()).execute())
        .containsKey("errors");
  }

  @Test
  void aForbiddenOAuth2CallNamesItsScopes() {
    enqueue(reply(403, "{\"title\":\"Forbidden\"}"));
    assertThatThrownBy(read().credentials(Credentials.oauth2("t"))::execute)
        .hasMessageContaining("scopes thing.read");
  }

  @Test
  void aHugeErrorIsCutAndItsMessageStaysShort() {
    enqueue(reply(500, "x".repeat(3 << 20)));
    ApiException e = catchThrowableOfType(ApiException.class, read()::execute);
    assertThat(e.body()).hasSize(1 << 20);
    assertThat(e.getMessage()).hasSizeLessThan(700);
  }

  @Test
  void aReplyThatInflatesPastTheLimitIsRefusedAndNotRetried() throws IOException {
    Buffer zipped = new Buffer();
    try (BufferedSink sink = Okio.buffer(new GzipSink(zipped))) {
      sink.write(new byte[Json.MAX_BYTES + 1]);
    }
    enqueue(new MockResponse.Builder().body(zipped).setHeader("Content-Encoding", "gzip"));
    assertThatThrownBy(request(client(), READ)::execute)
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("32 MiB");
    assertThat(server.getRequestCount()).isEqualTo(1);
  }

  @Test
  void aPagesStylesAndScriptsAreNotQuoted() {
    enqueue(reply(403, "<STYLE>p{margin:0}</STYLE><p>Blocked</p><script src=x>var a = 1 < 2;"));
    assertThatThrownBy(request(client(), READ)::execute)
        .hasMessageContaining("HTTP 403: Blocked. This");
  }

  @Test
  void aSecretInABrokenReplyIsNotInTheStackTrace() {
    enqueue(reply(200, "").status("HTTP/9 200 " + BEARER));
    Throwable failure = catchThrowableOfType(XException.class, request(client(), POST)::execute);
    assertThat(failure).hasStackTraceContaining("[redacted]");
    for (; failure != null; failure = failure.getCause()) {
      assertThat(failure.toString()).doesNotContain(BEARER);
    }
  }

  @Test
  void aSecretThatTheServerEchoesIsInNoMessageOrLog() {
    Logger log = Logger.getLogger("dev.xsdk.calls");
    List<String> lines = new CopyOnWriteArrayList<>();
    log.setLevel(Level.FINE);
    log.setFilter(line -> !lines.add(line.getMessage()));
    try {
      enqueue(
          reply(503, BEARER),
          reply(401, "{\"detail\":\"Bad " + BEARER + "\"}").setHeader("Echo", BEARER));
      Req request = request(client(), READ).queryParam("key", BEARER);
      ApiException e = catchThrowableOfType(ApiException.class, request::execute);
      assertThat(lines)
          .anyMatch(line -> line.contains("attempt 2: HTTP 401"))
          .anyMatch(line -> line.contains("waits"));
      assertThat(
              ""
                  + e
                  + e.body()
                  + e.headers()
                  + e.details()
                  + lines
                  + request
                  + heard.attempts
                  + Credentials.bearer(BEARER))
          .contains("[redacted]")
          .doesNotContain(BEARER);
    } finally {
      log.setFilter(null);
      log.setLevel(null);
    }
  }
}
