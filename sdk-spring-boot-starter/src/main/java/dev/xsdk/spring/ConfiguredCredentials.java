package dev.xsdk.spring;

import static dev.xsdk.spring.PropertyValues.text;
import static dev.xsdk.spring.PropertyValues.use;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the properties into credentials, in the order that {@code XClient.fromEnv()} has. */
final class ConfiguredCredentials {
  /** Longer than the lock of a dead instance takes to expire. */
  private static final Duration LOCK_WAIT = Duration.ofSeconds(90);

  private ConfiguredCredentials() {}

  static List<Credentials> of(CredentialProperties x, @Nullable OAuth2Flow flow, TokenStore store) {
    Optional<Credentials> bearer = use("x.bearer-token", x.bearerToken(), Credentials::bearer);
    Optional<Credentials> stored =
        Optional.ofNullable(flow).map(app -> app.credentials(store, x.accountOrDefault()));
    boolean namesAUser =
        text(x.account()).or(() -> text(x.refreshToken())).or(() -> text(x.tokenDir())).isPresent();
    if (namesAUser && stored.isEmpty()) {
      throw new IllegalStateException(
          "x.account, x.refresh-token and x.token-dir are for OAuth 2. Set x.client-id too.");
    }
    List<Credentials> all = new ArrayList<>();
    bearer.ifPresent(all::add);
    use("x.oauth2-access-token", x.oauth2AccessToken(), Credentials::oauth2).ifPresent(all::add);
    stored.filter(user -> namesAUser).ifPresent(all::add);
    oauth1(x).ifPresent(all::add);
    if (bearer.isEmpty()) {
      use(
              "x.consumer-key or x.consumer-secret",
              x.consumerKey(),
              key -> Credentials.app(key, required("x.consumer-secret", x.consumerSecret())))
          .ifPresent(all::add);
    }
    // Perhaps nobody has signed in, so these go last, for calls that nothing else can make.
    stored.filter(user -> !namesAUser).ifPresent(all::add);
    return all;
  }

  /** A refresh token works once, so it must never replace the tokens that it has led to. */
  static void saveFirstTokens(CredentialProperties x, TokenStore store)
      throws InterruptedException {
    String account = x.accountOrDefault();
    Optional<OAuth2Tokens> first =
        use(
            "x.refresh-token",
            x.refreshToken(),
            token ->
                OAuth2Tokens.builder("expired")
                    .refreshToken(token)
                    .expiresAt(Instant.EPOCH)
                    .build());
    if (first.isPresent() && store.load(account).isEmpty()) {
      try (TokenStore.Lock unused = store.lock(account, LOCK_WAIT)) {
        if (store.load(account).isEmpty()) {
          store.save(account, first.get());
        }
      }
    }
  }

  private static Optional<Credentials> oauth1(CredentialProperties x) {
    return use(
        "One of x.consumer-key, x.consumer-secret, x.access-token and x.access-token-secret",
        text(x.accessToken()).or(() -> text(x.accessTokenSecret())).orElse(null),
        unused ->
            Credentials.oauth1(
                required("x.consumer-key", x.consumerKey()),
                required("x.consumer-secret", x.consumerSecret()),
                required("x.access-token", x.accessToken()),
                required("x.access-token-secret", x.accessTokenSecret())));
  }

  private static String required(String name, @Nullable String value) {
    return text(value)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "Set "
                        + name
                        + " too: the other OAuth 1.0a keys need it. An OAuth 2 token belongs in x.oauth2-access-token."));
  }
}
