package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.Scopes;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.core.internal.error.QuickRetry;
import dev.xsdk.core.internal.http.ApiExceptions;
import dev.xsdk.core.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An OAuth 2 client's requests for tokens. One without a secret is a public client.
 *
 * @param unsaved the renewed pairs that wait for their store. A client keeps them too, so that they
 *     are found whether the program reuses its flow or its client.
 * @param noted recent tokens with their user ids and refusals, which an app's own store may drop
 */
public record OAuth2App(
    String clientId,
    @Nullable String clientSecret,
    UnsavedTokens unsaved,
    Map<OAuth2Tokens, OAuth2Tokens> noted) {
  private static final String TOKEN = "/2/oauth2/token";
  private static final int MAX_NOTED = 10_000;
  private static final int EXCHANGE_ATTEMPTS = 3;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
  private static final Backoff BACKOFF = Backoff.doubling(Duration.ofSeconds(1), LONGEST_WAIT);

  public OAuth2App(String clientId, @Nullable String clientSecret) {
    this(clientId, clientSecret, new UnsavedTokens(), Lru.map(MAX_NOTED));
  }

  /** Adds the scopes that the SDK needs to learn the user's id and to renew the tokens. */
  public static List<String> withDefaultScopes(String... scopes) {
    List<String> all =
        new ArrayList<>(List.of(Scopes.TWEET_READ, Scopes.USERS_READ, Scopes.OFFLINE_ACCESS));
    all.addAll(Arguments.list("scopes", scopes));
    return all;
  }

  public OAuth2Tokens redeem(
      TokenEndpoint endpoint, String code, String redirectUri, String verifier) {
    String advice =
        "A code works once and for 30 seconds: start the sign-in again. Check the redirect URI too.";
    var form =
        List.of(
            Map.entry("grant_type", "authorization_code"),
            Map.entry("code", code),
            Map.entry("redirect_uri", redirectUri),
            Map.entry("code_verifier", verifier));
    return tokens(endpoint.now(), post(endpoint, TOKEN, null, refusal -> advice, form), null);
  }

  /**
   * Exchanges an OAuth 1.0a token, with the short retries that X asks for. A request that got no
   * response is not repeated: if it reached X late, X would revoke the pair that the retry got.
   */
  public OAuth2Tokens exchange(TokenEndpoint endpoint, String token, String tokenSecret) {
    ApiExceptions.Advice advice =
        refusal ->
            refusal.has("invalid_grant")
                ? "The OAuth 1.0a token is revoked, has another secret, or belongs to another app. The user must sign in with OAuth 2."
                : "";
    var form =
        List.of(
            Map.entry("grant_type", "urn:ietf:params:oauth:grant-type:token-exchange"),
            Map.entry("subject_token", token),
            Map.entry("subject_token_type", "urn:x:params:oauth:token-type:oauth1_token"),
            Map.entry("oauth_token_secret", tokenSecret));
    for (int attempt = 1; ; attempt++) {
      try {
        var issued =
            tokens(endpoint.now(), post(endpoint, TOKEN, null, advice, form), null).toBuilder();
        TokenOwner.idInOAuth1Token(token).ifPresent(issued::userId);
        return rememberNotes(issued.build());
      } catch (ApiException e) {
        Duration wait = endpoint.untilReset(e).orElse(BACKOFF.after(attempt));
        boolean mayPass = QuickRetry.canMend(e) || e instanceof RateLimitException;
        if (!mayPass || attempt == EXCHANGE_ATTEMPTS || wait.compareTo(LONGEST_WAIT) > 0) {
          throw e;
        }
        endpoint.sleep(wait.isNegative() ? Duration.ZERO : wait);
      }
    }
  }

  OAuth2Tokens refresh(TokenEndpoint endpoint, String account, OAuth2Tokens old) {
    String spent = "The refresh token is spent, revoked or expired. The user must sign in again.";
    ApiExceptions.Advice advice = refusal -> refusal.status() == 403 ? "" : spent;
    var form =
        List.of(
            Map.entry("grant_type", "refresh_token"),
            Map.entry("refresh_token", old.refreshToken().orElseThrow()));
    return rememberNotes(tokens(endpoint.now(), post(endpoint, TOKEN, account, advice, form), old));
  }

  /** Has X end both tokens. */
  public void revoke(TokenEndpoint endpoint, OAuth2Tokens tokens) {
    tokens.refreshToken().ifPresent(token -> revoke(endpoint, token));
    revoke(endpoint, tokens.accessToken());
  }

  /** Whether X has refused these tokens to this app. Another app's refusal says nothing. */
  public boolean wasRefused(OAuth2Tokens tokens) {
    return withNotes(tokens).refusedFor().filter(clientId::equals).isPresent();
  }

  /** Keeps the tokens' user id and refusal in memory, and gives the same tokens. */
  public OAuth2Tokens rememberNotes(OAuth2Tokens tokens) {
    noted.put(tokens, tokens);
    return tokens;
  }

  /** The same tokens, with the notes from memory if the store gave none. */
  OAuth2Tokens withNotes(OAuth2Tokens stored) {
    boolean hasNotes = stored.userId().isPresent() || stored.refusedFor().isPresent();
    return hasNotes ? stored : noted.getOrDefault(stored, stored);
  }

  private void revoke(TokenEndpoint endpoint, String token) {
    post(endpoint, "/2/oauth2/revoke", null, refusal -> "", List.of(Map.entry("token", token)));
  }

  /**
   * Posts a form as this client.
   *
   * @param renewed the account, if this is a refresh
   * @param advice for a refusal that is not about the client itself
   */
  private String post(
      TokenEndpoint endpoint,
      String path,
      @Nullable String renewed,
      ApiExceptions.Advice advice,
      List<Map.Entry<String, String>> fields) {
    List<Map.Entry<String, String>> form = new ArrayList<>(fields);
    if (clientSecret == null) {
      form.add(Map.entry("client_id", clientId));
    }
    Authorizer basic = clientSecret == null ? null : new Authorizer.Basic(clientId, clientSecret);
    ApiExceptions.Advice orClient =
        refusal ->
            refusal.has("invalid_client", "unauthorized_client")
                ? clientAdvice()
                : advice.on(refusal);
    Runnable ended = endpoint.underWay();
    try {
      return endpoint.post(path, renewed, basic, form, orClient);
    } finally {
      ended.run();
    }
  }

  private String clientAdvice() {
    return "X refused the app, not the user. Check the OAuth 2 client id"
        + (clientSecret == null ? ", and give the client secret if the app has one" : " and secret")
        + "; they are not the app's API key and secret.";
  }

  /** What a refresh leaves out stays as it was (RFC 6749, sections 5.1 and 6). */
  private static OAuth2Tokens tokens(Instant asked, String text, @Nullable OAuth2Tokens old) {
    JsonObject response = TokenEndpoint.tokenResponse(TOKEN, text);
    OAuth2Tokens.Builder tokens =
        OAuth2Tokens.builder(response.string("access_token").orElseThrow());
    if (old != null) {
      old.refreshToken().ifPresent(tokens.scopes(old.scopes())::refreshToken);
      old.userId().ifPresent(tokens::userId);
    }
    response
        .string("refresh_token")
        .filter(token -> token.matches("[!-~]+"))
        .ifPresent(tokens::refreshToken);
    response
        .string("scope")
        .filter(scope -> !scope.isBlank())
        .map(scope -> List.of(scope.strip().split(" +", -1)))
        .ifPresent(tokens::scopes);
    response
        .string("expires_in")
        .filter(seconds -> seconds.matches("[0-9]{1,10}"))
        .map(seconds -> asked.plusSeconds(Long.parseLong(seconds)))
        .ifPresent(tokens::expiresAt);
    return tokens.build();
  }

  @Override
  public String toString() {
    return clientSecret == null ? "a public client" : "a confidential client";
  }
}
