package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.internal.check.Arguments;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An app's bearer token, fetched with its key and secret. X limits how often it can be fetched. */
public final class AppToken extends AbstractCredentials {
  private static final String PATH = "/oauth2/token";
  private static final Duration PAUSE = Duration.ofMinutes(5);

  private final Authorizer basic;
  private final SharedTokenFetch<Authorizer> renewal = new SharedTokenFetch<>();
  private volatile @Nullable Authorizer token;

  /** v1.1 also answers 401 for a protected account. X then issues the same token again. */
  private volatile Instant askAgainAt = Instant.MIN;

  public AppToken(String consumerKey, String consumerSecret) {
    super(AuthScheme.APP_BEARER, Arguments.secret("consumerKey", consumerKey), "");
    this.basic =
        new Authorizer.Basic(
            Arguments.bareSecret(consumerKey), Arguments.secret("consumerSecret", consumerSecret));
  }

  @Override
  public Authorizer grant(TokenEndpoint endpoint) {
    Authorizer known = token;
    return known != null ? known : renewal.join(endpoint, () -> fetch(null, endpoint));
  }

  @Override
  public boolean renew(Authorizer refused, ApiException refusal, TokenEndpoint endpoint) {
    return !renewal.join(endpoint, () -> fetch(refused, endpoint)).equals(refused);
  }

  private Authorizer fetch(@Nullable Authorizer refused, TokenEndpoint endpoint) {
    Authorizer known = token;
    if (known != null && (!known.equals(refused) || endpoint.now().isBefore(askAgainAt))) {
      return known;
    }
    var form = List.of(Map.entry("grant_type", "client_credentials"));
    String response = endpoint.post(PATH, basic, form, "Check the app's key and secret.");
    Authorizer fetched =
        new Authorizer.Bearer(
            TokenEndpoint.tokenResponse(PATH, response).string("access_token").orElseThrow());
    if (fetched.equals(refused)) {
      askAgainAt = endpoint.now().plus(PAUSE);
    }
    token = fetched;
    return fetched;
  }
}
