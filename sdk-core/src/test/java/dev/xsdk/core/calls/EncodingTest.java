package dev.xsdk.core.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.FileContent;
import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest extends Rig {
  private static final Endpoint<JsonObject> LOOKUP =
      endpoint("things.get", "GET", "/2/things/{id}")
          .param(Param.path("id", Codecs.STRING, "id"))
          .param(Param.query("q", Codecs.STRING, "q"))
          .build();

  @Test
  void noIdOrQueryChangesThePathOrAddsAParameter() throws Exception {
    String[] pieces = {
      "/", "..", "?", "&", "=", "#", "%2F", "+", " ", "\\", "é", "😀", "\r\n", "{id}", "a", ";"
    };
    Random random = new Random(1);
    Transport client = client();
    answer(request -> okAndClose());
    for (int i = 0; i < 100; i++) {
      String text =
          "x"
              + random
                  .ints(5, 0, pieces.length)
                  .mapToObj(n -> pieces[n])
                  .collect(Collectors.joining());
      request(client, LOOKUP).set("id", text).set("q", text).execute();
      HttpUrl url = received().getUrl();
      assertThat(url.pathSegments()).containsExactly("2", "things", text);
      assertThat(url.querySize()).isEqualTo(1);
      assertThat(url.queryParameter("q")).isEqualTo(text);
    }
  }

  @Test
  void theWireHasRfc3986Escapes() throws Exception {
    enqueue(ok());
    request(client(), LOOKUP).set("id", "1").set("q", "a b+c*,!~é😀").execute();
    RecordedRequest sent = received();
    assertThat(sent.getTarget()).isEqualTo("/2/things/1?q=a%20b%2Bc%2A%2C%21~%C3%A9%F0%9F%98%80");
    assertThat(sent.getHeaders().get("Authorization")).isEqualTo("Bearer " + BEARER);
  }

  @Test
  void halfAnEmojiIsRefusedRatherThanSentAsAQuestionMark() {
    Req request = request(client(), LOOKUP).set("id", "1").set("q", "😀".substring(0, 1));
    assertThatThrownBy(request::execute).hasMessageContaining("q holds half of a surrogate pair");
    assertThat(request.executeAsync()).isCompletedExceptionally();
    assertThat(server.getRequestCount()).isZero();
  }

  @Test
  void theUserAgentHasTheVersionOfThePom() throws Exception {
    enqueue(ok());
    request(client(), READ).execute();
    String agent = received().getHeaders().get("User-Agent");
    assertThat(agent).startsWith("x-sdk-java/");
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains("<version>" + agent.substring(11) + "</version>");
  }

  @Test
  void aJsonBodyNestsByPathAndTakesExtraMembers() throws Exception {
    Endpoint<JsonObject> nested =
        endpoint("n", "POST", "/n")
            .body(Endpoint.Body.JSON)
            .param(Param.body("to", Codecs.STRING, "reply", "to"))
            .param(Param.body("skip", Codecs.STRING.list(), "reply", "skip"))
            .build();
    enqueue(ok());
    request(client(), nested)
        .set("to", "7")
        .set("skip", List.of("1"))
        .bodyParam("new", Map.of("n", 2))
        .execute();
    assertThat(body(received()))
        .isEqualTo("{\"reply\":{\"to\":\"7\",\"skip\":[\"1\"]},\"new\":{\"n\":2}}");
  }

  @Test
  void aFormJoinsListsAndWritesNumbersPlainly() throws Exception {
    Endpoint<JsonObject> form =
        endpoint("f", "POST", "/f")
            .body(Endpoint.Body.FORM)
            .param(Param.body("ids", Codecs.STRING.list(), "ids"))
            .param(Param.body("lat", Codecs.DOUBLE, "lat"))
            .build();
    enqueue(ok());
    request(client(), form).set("ids", List.of("1", "2")).set("lat", 1.5e-7).execute();
    assertThat(body(received())).isEqualTo("ids=1%2C2&lat=0.00000015");
  }

  @Test
  void aFileIsReadAnewForEachAttempt(@TempDir Path directory) throws Exception {
    Endpoint<JsonObject> upload =
        endpoint("u", "POST", "/u")
            .idempotent()
            .body(Endpoint.Body.MULTIPART)
            .param(Param.body("media", null, "media"))
            .build();
    Path file = Files.writeString(directory.resolve("f"), "the bytes");
    enqueue(reply(503, ""), ok());
    request(client(), upload).set("media", FileContent.of(file)).execute();
    assertThat(List.of(body(received()), body(received())))
        .allSatisfy(sent -> assertThat(sent).contains("name=\"media\"", "\r\nthe bytes\r\n"));
  }

  @Test
  void aRequestOverridesParametersHeadersAndCredentials() throws Exception {
    enqueue(ok());
    request(builder().header("X-Trace", "client").baseUrl(url() + "/proxy/").build(), READ)
        .set("size", 5)
        .queryParam("max_results", "500")
        .header("x-trace", "call")
        .credentials(Credentials.oauth2("user-token"))
        .execute();
    RecordedRequest sent = received();
    assertThat(sent.getTarget()).isEqualTo("/proxy/2/things?max_results=500");
    assertThat(sent.getHeaders().values("X-Trace")).containsExactly("call");
    assertThat(sent.getHeaders().values("Authorization")).containsExactly("Bearer user-token");
  }

  @Test
  void aLineBreakInAHeaderOrATokenIsRefusedWithoutQuotingIt() {
    assertThatThrownBy(() -> request(client(), READ).header("A", "secret\r\nB: 1"))
        .hasMessageContaining("line break")
        .hasMessageNotContaining("secret");
    assertThatThrownBy(() -> Credentials.bearer("secret\nB: 1"))
        .hasMessageContaining("line break")
        .hasMessageNotContaining("secret");
    assertThatThrownBy(() -> Credentials.bearer(" ")).hasMessageStartingWith("token is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://example.com",
        "http://127.0.0.1.example.com",
        "ftp://x",
        "api.x.com",
        "https://u:p@example.com",
        "https://example.com?a"
      })
  void aBaseUrlThatWouldExposeCredentialsIsRefused(String url) {
    assertThatThrownBy(() -> builder().baseUrl(url)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void credentialsDoNotFollowARedirectEvenWithTheCallersClient() {
    try (MockWebServer other = started()) {
      enqueue(reply(307, "").setHeader("Location", other.url("/")));
      Req read = request(builder().httpClient(new OkHttpClient()).build(), READ);
      assertThatThrownBy(read::execute)
          .isExactlyInstanceOf(ApiException.class)
          .hasMessageContaining("Redirects are not followed");
      assertThat(other.getRequestCount()).isZero();
    }
  }

  @Test
  void anOperationWithoutASchemeGetsNoCredentials() throws Exception {
    enqueue(reply(402, "bad key vendor-secret-key"));
    Req feed =
        request(builder().key("vendor-secret-key").build(), bare("feed", "GET", "/f").build());
    assertThatThrownBy(feed::execute)
        .hasMessage("feed (GET /f) failed with HTTP 402: bad key [redacted].");
    Headers sent = received().getHeaders();
    assertThat(sent.get("Authorization")).isNull();
    assertThat(sent.get("X-Api-Key")).isEqualTo("vendor-secret-key");
  }

  @Test
  void theFirstCredentialsThatFitAreUsedAndNoneFittingSaysWhichWould() throws Exception {
    Endpoint<JsonObject> mine =
        bare("me", "GET", "/me")
            .auth(AuthScheme.OAUTH2_USER, AuthScheme.OAUTH1_USER)
            .scopes("users.read")
            .build();
    assertThatThrownBy(request(client(), mine)::execute)
        .isInstanceOf(CredentialsException.class)
        .hasMessageContainingAll(
            "not sent", "users.read", "Credentials.oauth1", "only [APP_BEARER]");
    assertThat(server.getRequestCount()).isZero();

    enqueue(ok());
    request(
            builder()
                .credentials(Credentials.oauth1("k", "s", "t", "u"), Credentials.oauth2("o"))
                .build(),
            mine)
        .execute();
    assertThat(received().getHeaders().get("Authorization")).startsWith("OAuth ");
  }
}
