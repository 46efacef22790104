package dev.xsdk.core.auth;

import dev.xsdk.core.internal.auth.AppToken;
import dev.xsdk.core.internal.auth.FixedToken;
import dev.xsdk.core.internal.auth.OAuth1Signer;

/**
 * What proves to X who is calling. Credentials are thread-safe, and their {@code toString()} holds
 * no secret. Only the SDK implements this interface.
 *
 * <p>The factories take a key as it was pasted, in quotes or after {@code Bearer}. They throw
 * {@link IllegalArgumentException} for one that is null, empty or a placeholder such as <code>
 * ${TOKEN}</code>.
 *
 * <pre>{@code
 * XClient client = XClient.builder().credentials(Credentials.bearer(token)).build();
 * }</pre>
 */
public interface Credentials {
  /** An app's bearer token. It reads public data and acts for no user. */
  static Credentials bearer(String token) {
    return new FixedToken(AuthScheme.APP_BEARER, token);
  }

  /**
   * An app's key and secret, for which the first call fetches the app's bearer token. It is kept,
   * and fetched again if X refuses it.
   */
  static Credentials app(String consumerKey, String consumerSecret) {
    return new AppToken(consumerKey, consumerSecret);
  }

  /**
   * A user's OAuth 1.0a token, with the key and secret of the app that it was issued to.
   *
   * @deprecated X's end date for OAuth 1.0a is 31 January 2027. Trade the token for OAuth 2 tokens
   *     with {@link OAuth2Flow#exchange}.
   */
  @Deprecated(since = "1.1.0")
  @SuppressWarnings("InlineMeSuggester") // Its body names an internal class.
  static Credentials oauth1(
      String consumerKey, String consumerSecret, String token, String tokenSecret) {
    return OAuth1Signer.forUser(consumerKey, consumerSecret, token, tokenSecret);
  }

  /**
   * A user's OAuth 2 access token, used as it is. It expires after two hours; {@link
   * OAuth2Flow#credentials} gives credentials that renew themselves.
   */
  static Credentials oauth2(String accessToken) {
    return new FixedToken(AuthScheme.OAUTH2_USER, accessToken);
  }

  /** The kind of these credentials. */
  AuthScheme scheme();
}
