package dev.xsdk.it.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.testing.LastRelease;
import dev.xsdk.testkit.FakeX;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class TokensInAnUpgradeTest {
  /** Gives the username of an account, on either release. */
  static final class App implements UnaryOperator<String> {
    private final XClient client;

    App(String baseUrl, String clientId, Path directory) {
      OAuth2Flow flow = OAuth2Flow.builder(clientId).build();
      client =
          XClient.builder()
              .baseUrl(baseUrl)
              .credentials(flow.credentials(TokenStore.inDirectory(directory), "shop"))
              .build();
    }

    @Override
    public String apply(String unused) {
      try (client) {
        return client.users().me().execute().data().username();
      }
    }
  }

  @Test
  void theLastReleaseRenewsTokensThatKnowTheirUserAndTheIdIsLearnedAgain(@TempDir Path directory)
      throws Exception {
    try (FakeX x = FakeX.start()) {
      String refreshToken = x.auth().issueTokens(x.me()).refreshToken();
      TokenStore store = TokenStore.inDirectory(directory);
      store.save(
          "shop",
          OAuth2Tokens.builder("expired").refreshToken(refreshToken).userId(x.me().id()).build());
      String clientId = x.auth().publicClientId();

      assertThat(LastRelease.start(App.class, x.baseUrl(), clientId, directory).apply(""))
          .isEqualTo("sample_app");
      try (XClient current = new App(x.baseUrl(), clientId, directory).client) {
        assertThat(current.userId()).isEqualTo(x.me().id());
      }
      assertThat(store.load("shop").get().userId()).contains(x.me().id());
      assertThat(x.auth().refreshCount()).isOne();
    }
  }
}
