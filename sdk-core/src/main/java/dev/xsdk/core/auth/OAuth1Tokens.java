package dev.xsdk.core.auth;

/**
 * What an OAuth 1.0a sign-in gives. The token lasts until it is revoked: keep it and its secret for
 * {@link Credentials#oauth1}. {@link #toString()} leaves both out.
 */
public final class OAuth1Tokens {
  private final String token;
  private final String tokenSecret;
  private final String userId;
  private final String username;

  OAuth1Tokens(String token, String tokenSecret, String userId, String username) {
    this.token = token;
    this.tokenSecret = tokenSecret;
    this.userId = userId;
    this.username = username;
  }

  /** The access token. */
  public String token() {
    return token;
  }

  /** The access token's secret. */
  public String tokenSecret() {
    return tokenSecret;
  }

  /** The id of the user who signed in. */
  public String userId() {
    return userId;
  }

  /** That user's name, without the {@code @}. */
  public String username() {
    return username;
  }

  @Override
  public String toString() {
    return "OAuth1Tokens[@" + username + "]";
  }
}
