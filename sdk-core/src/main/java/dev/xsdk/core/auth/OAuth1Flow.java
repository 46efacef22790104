package dev.xsdk.core.auth;

import dev.xsdk.core.connection.ConnectionBuilder;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.internal.auth.OAuth1Signer;
import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.http.ConnectionSettings;
import dev.xsdk.core.internal.http.HttpClients;
import dev.xsdk.core.internal.http.PercentEncoding;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Signs users in with OAuth 1.0a, by a callback or by a PIN. One flow serves every user of an app,
 * and is thread-safe. Its methods call X, and throw {@link
 * dev.xsdk.core.error.AuthenticationException} if X refuses.
 *
 * <p>X ends OAuth 1.0a on 31 January 2027. New apps should use {@link OAuth2Flow}.
 *
 * <pre>{@code
 * OAuth1Flow flow = OAuth1Flow.builder(consumerKey, consumerSecret).build();
 * PendingSignIn signIn = flow.startWithPin();
 * // The user opens signIn.url() and types in the PIN that X shows.
 * Credentials user = flow.credentials(flow.finishWithPin(signIn, pin));
 * }</pre>
 */
public final class OAuth1Flow implements AutoCloseable {
  private static final String NAME = "OAuth1Flow";
  private static final String TOKEN = "oauth_token";
  private static final String TOKEN_SECRET = "oauth_token_secret";

  private final String consumerKey;
  private final String consumerSecret;
  private final boolean readOnly;
  private final String page;
  private final TokenEndpoint endpoint;

  private OAuth1Flow(Builder builder, ConnectionSettings route) {
    consumerKey = builder.consumerKey;
    consumerSecret = builder.consumerSecret;
    readOnly = builder.readOnly;
    page = builder.askEveryTime ? "/oauth/authorize" : "/oauth/authenticate";
    endpoint = new TokenEndpoint(route, account -> {});
  }

  /** A builder for the app with this API key and secret. */
  public static Builder builder(String consumerKey, String consumerSecret) {
    return new Builder(consumerKey, consumerSecret);
  }

  /**
   * Begins a sign-in that ends at a callback URL, which the app must have registered with X.
   *
   * @deprecated X's end date for OAuth 1.0a is 31 January 2027. Sign in with {@link OAuth2Flow}.
   */
  @Deprecated(since = "1.1.0")
  public PendingSignIn start(String callbackUrl) {
    if (!URI.create(callbackUrl).isAbsolute()) {
      throw new IllegalArgumentException("callbackUrl must be a whole URL, not " + callbackUrl);
    }
    return requestToken(callbackUrl);
  }

  /**
   * Begins a sign-in in which X shows the user a PIN, for an app that has no web server.
   *
   * @deprecated X's end date for OAuth 1.0a is 31 January 2027. Sign in with {@link OAuth2Flow}.
   */
  @Deprecated(since = "1.1.0")
  public PendingSignIn startWithPin() {
    return requestToken("oob");
  }

  /**
   * Checks that a callback belongs to the sign-in, and gets the user's token.
   *
   * @param callbackUrl the URL that the browser came back to, or its query
   * @throws CredentialsException if the user declined or the callback is of another sign-in
   */
  public OAuth1Tokens finish(PendingSignIn signIn, String callbackUrl) {
    String secret = signIn.secret(NAME);
    return accessToken(signIn.state(), secret, signIn.proof(callbackUrl, TOKEN, "oauth_verifier"));
  }

  /** Gets the user's token for the PIN that X showed. */
  public OAuth1Tokens finishWithPin(PendingSignIn signIn, String pin) {
    return accessToken(signIn.state(), signIn.secret(NAME), Arguments.secret("pin", pin));
  }

  /** The credentials of a user who has signed in. */
  public Credentials credentials(OAuth1Tokens tokens) {
    return Credentials.oauth1(consumerKey, consumerSecret, tokens.token(), tokens.tokenSecret());
  }

  /** Has X end the token of a user who has signed in. */
  public void revoke(OAuth1Tokens tokens) {
    revoke(tokens.token(), tokens.tokenSecret());
  }

  /** Has X end a user's token that you have kept, or that X's console issued. */
  public void revoke(String token, String tokenSecret) {
    endpoint.post(
        "/1.1/oauth/invalidate_token.json",
        OAuth1Signer.forUser(consumerKey, consumerSecret, token, tokenSecret),
        List.of(),
        "The token may be revoked already.");
  }

  /** Has X end the app's bearer token. This takes the token of the user who owns the app. */
  public void revokeBearerToken(String bearerToken, String ownerToken, String ownerTokenSecret) {
    endpoint.post(
        "/oauth2/invalidate_token",
        OAuth1Signer.forUser(consumerKey, consumerSecret, ownerToken, ownerTokenSecret),
        List.of(Map.entry("access_token", Arguments.secret("bearerToken", bearerToken))),
        "Check that the bearer token is the app's, and the other token its owner's.");
  }

  /** Closes the flow's idle connections. */
  @Override
  public void close() {
    endpoint.route().close();
  }

  private PendingSignIn requestToken(String callback) {
    Map<String, String> response =
        post(
            "/oauth/request_token",
            new OAuth1Signer(
                consumerKey, consumerSecret, "", "", Map.of("oauth_callback", callback)),
            readOnly ? List.of(Map.entry("x_auth_access_type", "read")) : List.of(),
            "Check the app's key and secret, and that it has registered the callback URL.");
    if (!"true".equals(response.get("oauth_callback_confirmed"))) {
      throw new CredentialsException(
          "X did not confirm the callback URL, so the sign-in is not safe to go on with.", null);
    }
    String token = response.getOrDefault(TOKEN, "");
    String query = "?" + TOKEN + "=" + PercentEncoding.encode(token);
    String url = endpoint.route().url(TokenEndpoint.HOST, page + query);
    return new PendingSignIn(NAME, url, token, response.getOrDefault(TOKEN_SECRET, ""));
  }

  private OAuth1Tokens accessToken(String token, String secret, String verifier) {
    Map<String, String> response =
        post(
            "/oauth/access_token",
            new OAuth1Signer(
                consumerKey, consumerSecret, token, secret, Map.of("oauth_verifier", verifier)),
            List.of(),
            "The PIN or the callback is wrong, used or too old: start the sign-in again.");
    return new OAuth1Tokens(
        response.getOrDefault(TOKEN, ""),
        response.getOrDefault(TOKEN_SECRET, ""),
        response.getOrDefault("user_id", ""),
        response.getOrDefault("screen_name", ""));
  }

  /** X answers these with a form, whatever its Content-Type says. */
  private Map<String, String> post(
      String path, OAuth1Signer signer, List<Map.Entry<String, String>> form, String advice) {
    Map<String, String> response = new HashMap<>();
    PercentEncoding.split(endpoint.post(path, signer, form, advice).strip())
        .forEach(pair -> response.put(pair.getKey(), pair.getValue()));
    if (response.getOrDefault(TOKEN, "").isEmpty()
        || response.getOrDefault(TOKEN_SECRET, "").isEmpty()) {
      throw TokenEndpoint.noToken(path);
    }
    return response;
  }

  /** Builds an {@link OAuth1Flow}. */
  public static final class Builder extends ConnectionBuilder<Builder> {
    private final String consumerKey;
    private final String consumerSecret;
    private boolean readOnly;
    private boolean askEveryTime = true;

    private Builder(String consumerKey, String consumerSecret) {
      this.consumerKey = Arguments.secret("consumerKey", consumerKey);
      this.consumerSecret = Arguments.secret("consumerSecret", consumerSecret);
    }

    /** Whether to ask for reading only, though the app may write. The default is false. */
    public Builder readOnly(boolean readOnly) {
      this.readOnly = readOnly;
      return this;
    }

    /**
     * Whether X asks again a user who has already allowed the app. The default is true; false is
     * "Log in with X", which the app must have turned on.
     */
    public Builder askEveryTime(boolean askEveryTime) {
      this.askEveryTime = askEveryTime;
      return this;
    }

    /** The flow. */
    public OAuth1Flow build() {
      return new OAuth1Flow(this, route(HttpClients.HEADERS));
    }
  }
}
