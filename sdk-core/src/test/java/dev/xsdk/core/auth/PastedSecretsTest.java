package dev.xsdk.core.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.calls.Rig;
import dev.xsdk.core.internal.auth.EnvironmentCredentials;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedSecretsTest extends Rig {
  private static final String TOKEN = "AAAA%3Dbearer=";

  @Test
  void whatPastingAddsIsTakenOffEveryKindOfToken() throws Exception {
    var client = client();
    answer(request -> okAndClose());
    for (String shape :
        List.of(
            "Bearer #",
            "bearer  #\r\n",
            "\"#\"",
            "'Bearer #'",
            "Bearer \"#\"",
            "“#”",
            "`#`",
            "\"#\",",
            "'Bearer #';\n",
            "\uFEFF#\u00A0\u200B",
            "Authorization: Bearer #",
            "export X_BEARER_TOKEN=\"#\"")) {
      String pasted = shape.replace("#", TOKEN);
      Credentials fromEnv =
          new EnvironmentCredentials(Map.of("X_BEARER_TOKEN", pasted)).credentials(null).get(0);
      for (Credentials credentials :
          List.of(Credentials.bearer(pasted), Credentials.oauth2(pasted), fromEnv)) {
        request(client, READ).credentials(credentials).execute();
        assertThat(received().getHeaders().get("Authorization"))
            .as(shape)
            .isEqualTo("Bearer " + TOKEN);
      }
      assertThat(OAuth2Tokens.builder(pasted).build().accessToken()).isEqualTo(TOKEN);
    }
  }

  @Test
  void anAppsKeysAreCleanedToo() throws Exception {
    enqueue(reply(200, "{\"access_token\":\"t\"}"), ok());
    request(anonymous().credentials(Credentials.app("\"key\"", "'secret'")).build(), READ)
        .execute();
    assertThat(received().getHeaders().get("Authorization"))
        .isEqualTo(okhttp3.Credentials.basic("key", "secret"));
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "",
        "\"\"",
        "null",
        "Bearer null",
        "Bearer ",
        "undefined",
        "${X_TOKEN}",
        "$X_TOKEN",
        "%X_TOKEN%",
        "<your token>",
        "{{ secrets.token }}"
      })
  void anUnsetVariableIsRefusedAsOne(String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Credentials.bearer(value))
        .withMessageContaining("variable is not set");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Credentials.oauth1("k", "s", "t", value))
        .withMessageStartingWith("tokenSecret is");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"abc", "abc'", "Bearer \"abc"})
  void aTokenWithOneOfItsQuotesIsRefused(String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Credentials.bearer(value))
        .withMessageContaining("quotation mark");
  }

  @Test
  void aPlaceholderInTheEnvironmentIsNamed() {
    assertThatThrownBy(
            () ->
                new EnvironmentCredentials(Map.of("X_BEARER_TOKEN", "${TOKEN}")).credentials(null))
        .hasMessageContaining("X_BEARER_TOKEN holds a placeholder");
  }
}
