package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.http.Checks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An app's bearer token, fetched with its key and secret. X refuses to give it out often. */
public final class AppToken extends Identity {
  private static final String PATH = "/oauth2/token";
  private static final Duration PAUSE = Duration.ofMinutes(5);

  private final Grant basic;
  private final Renewal<Grant> renewal = new Renewal<>();
  private volatile @Nullable Grant token;

  /** v1.1 also answers 401 for a protected account. X then issues the same token again. */
  private volatile Instant askAgainAt = Instant.MIN;

  public AppToken(String consumerKey, String consumerSecret) {
    super(AuthScheme.APP_BEARER, Checks.secret("consumerKey", consumerKey), "");
    this.basic =
        new Grant.Basic(consumerKey.strip(), Checks.secret("consumerSecret", consumerSecret));
  }

  @Override
  public Grant grant(TokenEndpoint endpoint) {
    Grant known = token;
    return known != null ? known : renewal.join(endpoint, () -> fetch(null, endpoint));
  }

  @Override
  public boolean renew(Grant refused, TokenEndpoint endpoint) {
    return !renewal.join(endpoint, () -> fetch(refused, endpoint)).equals(refused);
  }

  private Grant fetch(@Nullable Grant refused, TokenEndpoint endpoint) {
    Grant known = token;
    if (known != null && (!known.equals(refused) || endpoint.now().isBefore(askAgainAt))) {
      return known;
    }
    String reply =
        endpoint.post(
            PATH,
            basic,
            List.of(Map.entry("grant_type", "client_credentials")),
            "Check the app's key and secret.",
            null);
    Grant fetched =
        new Grant.Bearer(
            TokenEndpoint.tokenReply(PATH, reply).string("access_token").orElseThrow());
    if (fetched.equals(refused)) {
      askAgainAt = endpoint.now().plus(PAUSE);
    }
    token = fetched;
    return fetched;
  }
}
