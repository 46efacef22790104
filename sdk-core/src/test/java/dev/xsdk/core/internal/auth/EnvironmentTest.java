package dev.xsdk.core.internal.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.CredentialsException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnvironmentTest {
  private static List<AuthScheme> schemes(String... names) {
    Map<String, String> variables = new HashMap<>(Map.of("X_BEARER_TOKEN", " "));
    Stream.of(names).forEach(name -> variables.put(name, "value\n"));
    return new EnvironmentCredentials(variables)
        .credentials(null).stream().map(Credentials::scheme).toList();
  }

  @Test
  void eachWholeSetIsUsed() {
    assertThat(schemes("X_BEARER_TOKEN", "X_OAUTH2_ACCESS_TOKEN"))
        .containsExactly(AuthScheme.APP_BEARER, AuthScheme.OAUTH2_USER);
    assertThat(
            schemes(
                "X_CONSUMER_KEY", "X_CONSUMER_SECRET", "X_ACCESS_TOKEN", "X_ACCESS_TOKEN_SECRET"))
        .containsExactly(AuthScheme.OAUTH1_USER, AuthScheme.APP_BEARER);
    assertThat(schemes("X_OAUTH2_ACCESS_TOKEN", "X_CONSUMER_SECRET"))
        .containsExactly(AuthScheme.OAUTH2_USER);
  }

  @Test
  void whatIsMissingIsNamed() {
    assertThatThrownBy(() -> schemes())
        .isInstanceOf(CredentialsException.class)
        .hasMessageContaining("X_BEARER_TOKEN");
    assertThatThrownBy(() -> schemes("X_BEARER_TOKEN", "X_CONSUMER_KEY", "X_ACCESS_TOKEN"))
        .hasMessageEndingWith("set X_CONSUMER_SECRET and X_ACCESS_TOKEN_SECRET.");
    assertThatThrownBy(() -> schemes("X_CONSUMER_KEY"))
        .hasMessageEndingWith("set X_CONSUMER_SECRET.");
  }
}
