package dev.xsdk.testkit.internal.state;

import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The one app's keys, and the valid tokens. They work only with a fake. */
public final class Tokens {
  public static final String CONSUMER_KEY = "fakex-consumer-key";
  public static final String CONSUMER_SECRET = "fakex-consumer-secret";
  public static final String CLIENT_ID = "fakex-client-id";
  public static final String CLIENT_SECRET = "fakex-client-secret";
  public static final String PUBLIC_CLIENT_ID = "fakex-public-client-id";
  public static final Duration LIFETIME = Duration.ofHours(2);

  private static final String BUILT_IN = "fakex-oauth2-for-";

  /** An OAuth 1.0a access token. */
  public record OAuth1Token(String token, String secret, Account account, boolean readOnly) {}

  /** An OAuth 2 grant; {@code clientId} is null if either client may refresh it. */
  public record Grant(
      String accessToken,
      @Nullable String refreshToken,
      Instant expiresAt,
      Account account,
      Set<String> scopes,
      @Nullable String clientId) {}

  public final Map<String, OAuth1Token> oauth1 = new HashMap<>();
  public final Map<String, Grant> byAccessToken = new HashMap<>();
  public final Map<String, Grant> byRefreshToken = new HashMap<>();
  public long refreshes;
  public long exchanges;

  private final TimeSource time;
  private final Map<String, OAuth1Token> builtIn = new HashMap<>();
  private String bearer = "fakex-bearer-token";
  private long issued;

  Tokens(TimeSource time) {
    this.time = time;
  }

  public String bearer() {
    return bearer;
  }

  public void revokeBearer() {
    bearer = newValue("bearer-token");
  }

  public String newValue(String kind) {
    issued++;
    return "fakex-" + kind + "-" + issued;
  }

  /** The OAuth 1.0a token that an account has without signing in. */
  public OAuth1Token builtInOAuth1(Account account) {
    OAuth1Token token = builtIn.get(account.id);
    if (token == null || !oauth1.containsKey(token.token)) {
      token = issueOAuth1(account, false);
      builtIn.put(account.id, token);
    }
    return token;
  }

  /**
   * The OAuth 2 access token that an account has without signing in. It never expires, so that the
   * fake's own clients add no refresh to what a test counts. It ends with the OAuth 1.0a one.
   */
  public String builtInOAuth2(Account account) {
    return BUILT_IN + builtInOAuth1(account).token;
  }

  /** The account whose {@link #builtInOAuth2} this is. */
  public @Nullable Account ownerOfBuiltIn(String accessToken) {
    OAuth1Token token =
        accessToken.startsWith(BUILT_IN)
            ? oauth1.get(accessToken.substring(BUILT_IN.length()))
            : null;
    return token != null && token.equals(builtIn.get(token.account.id)) ? token.account : null;
  }

  /** X keeps one pair for each user and app, so a new sign-in or exchange ends the others. */
  public void endGrants(Account account, Predicate<Grant> which) {
    for (Map<String, Grant> grants : List.of(byAccessToken, byRefreshToken)) {
      grants.values().removeIf(grant -> grant.account.equals(account) && which.test(grant));
    }
  }

  /** Ends every token of an account, as when its owner withdraws the app's access. */
  public void revoke(Account account) {
    endGrants(account, grant -> true);
    oauth1.values().removeIf(token -> token.account.equals(account));
  }

  public OAuth1Token issueOAuth1(Account account, boolean readOnly) {
    String value = account.id + "-" + newValue("token");
    OAuth1Token token = new OAuth1Token(value, newValue("token-secret"), account, readOnly);
    oauth1.put(token.token, token);
    return token;
  }

  public Grant grant(Account account, Set<String> scopes, @Nullable String clientId) {
    String refresh = scopes.contains("offline.access") ? newValue("refresh-token") : null;
    String access = newValue("access-token");
    Grant grant = new Grant(access, refresh, time.now().plus(LIFETIME), account, scopes, clientId);
    byAccessToken.put(grant.accessToken, grant);
    if (refresh != null) {
      byRefreshToken.put(refresh, grant);
    }
    return grant;
  }
}
