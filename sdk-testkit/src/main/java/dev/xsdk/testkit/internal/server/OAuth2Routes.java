package dev.xsdk.testkit.internal.server;

import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Tokens;
import dev.xsdk.testkit.internal.wire.Forms;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import okhttp3.HttpUrl;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** OAuth 2: consent with PKCE, exchange of a code or an OAuth 1.0a token, refresh, revocation. */
public final class OAuth2Routes {
  private static final Duration CODE_LIFETIME = Duration.ofSeconds(30);

  /** The scopes that X gives in exchange for an OAuth 1.0a token's permissions. */
  private static final String READ =
      "tweet.read users.read follows.read mute.read block.read list.read like.read timeline.read"
          + " broadcast.read offline.access";

  private static final String WRITE =
      "tweet.write tweet.moderate.write follows.write like.write list.write mute.write block.write"
          + " media.write broadcast.write dm.read dm.write";

  private static final String UNUSED_BY_OPERATIONS =
      "users.email users.write calls.read calls.write calls.join developer.read developer.write"
          + " media.library.read media.library.write saved_search.read saved_search.write"
          + " settings.read settings.write ads.read ads.write";

  /** The parameters that an authorization URL must have. */
  private static final String REQUIRED =
      "response_type client_id redirect_uri scope state code_challenge code_challenge_method";

  private record Code(Map<String, String> asked, Account account, Instant expiresAt) {}

  private final FakeState state;
  private final Tokens tokens;
  private final Map<String, Code> codes = new HashMap<>();

  OAuth2Routes(FakeState state) {
    this.state = state;
    this.tokens = state.tokens;
  }

  /** Acts as the user on the consent page, where null refuses. Gives the callback URL. */
  public String consent(HttpUrl page, @Nullable Account account) {
    Map<String, String> asked = Forms.parse(page.encodedQuery());
    for (String name : REQUIRED.split(" ", -1)) {
      if (value(asked, name).isEmpty()) {
        throw new IllegalArgumentException("The authorization URL has no " + name);
      }
    }
    if (!List.of(Tokens.CLIENT_ID, Tokens.PUBLIC_CLIENT_ID).contains(value(asked, "client_id"))) {
      throw new IllegalArgumentException(
          "The client_id must be FakeAuth.clientId() or FakeAuth.publicClientId()");
    }
    checkScopes(scopes(value(asked, "scope")));
    if (!value(asked, "response_type").equals("code")
        || !value(asked, "code_challenge_method").matches("(?i)S256|plain")
        || value(asked, "state").length() > 500) {
      throw new IllegalArgumentException(
          "X takes response_type=code, a code_challenge_method of S256 or plain, and a state of up to 500 characters");
    }
    String callback = value(asked, "redirect_uri");
    if (account == null) {
      return withQuery(callback, "error", "access_denied", "state", value(asked, "state"));
    }
    String code = tokens.newValue("code");
    codes.put(code, new Code(asked, account, state.time.now().plus(CODE_LIFETIME)));
    return withQuery(callback, "state", value(asked, "state"), "code", code);
  }

  /** Refuses a scope that X does not have. */
  public static void checkScopes(Set<String> asked) {
    Set<String> known = new TreeSet<>(OperationMatcher.scopes());
    known.addAll(scopes(UNUSED_BY_OPERATIONS + " " + READ + " " + WRITE));
    for (String scope : asked) {
      if (!known.contains(scope)) {
        throw new IllegalArgumentException("X has no scope \"" + scope + "\". It has " + known);
      }
    }
  }

  Response token(ParsedRequest in) {
    String client = client(in);
    Tokens.Grant grant =
        switch (in.param("grant_type")) {
          case "authorization_code" -> exchange(in, client);
          case "urn:ietf:params:oauth:grant-type:token-exchange" -> exchangeToken(in, client);
          case "refresh_token" -> refresh(in, client);
          default ->
              throw Refusal.oauth(400, "invalid_request", "Missing or unsupported grant_type.");
        };
    return Response.ok(
        "token_type", "bearer",
        "expires_in", Tokens.LIFETIME.toSeconds(),
        "access_token", grant.accessToken(),
        "scope", String.join(" ", grant.scopes()),
        "refresh_token", grant.refreshToken());
  }

  Response revoke(ParsedRequest in) {
    client(in);
    tokens.byAccessToken.remove(in.param("token"));
    Tokens.Grant grant = tokens.byRefreshToken.remove(in.param("token"));
    if (grant != null) {
      tokens.byAccessToken.remove(grant.accessToken());
    }
    return Response.ok("revoked", true);
  }

  static String withQuery(String url, String... pairs) {
    return url + (url.contains("?") ? "&" : "?") + Forms.write(pairs);
  }

  private Tokens.Grant exchange(ParsedRequest in, String client) {
    Code code = codes.remove(in.param("code"));
    if (code == null
        || state.time.now().isAfter(code.expiresAt)
        || !value(code.asked, "client_id").equals(client)) {
      throw invalid("Value passed for the authorization code was invalid.");
    }
    if (!value(code.asked, "redirect_uri").equals(in.param("redirect_uri"))) {
      throw invalid(
          "Value passed for the redirect uri did not match the uri of the authorization code.");
    }
    String proof = in.param("code_verifier");
    if (value(code.asked, "code_challenge_method").equalsIgnoreCase("S256")) {
      proof = ByteString.encodeUtf8(proof).sha256().base64Url().replace("=", "");
    }
    if (!proof.equals(value(code.asked, "code_challenge"))) {
      throw invalid("Value passed for the code verifier did not match the code challenge.");
    }
    tokens.endGrants(code.account, grant -> client.equals(grant.clientId()));
    return tokens.grant(code.account, scopes(value(code.asked, "scope")), client);
  }

  private Tokens.Grant exchangeToken(ParsedRequest in, String client) {
    if (!in.param("subject_token_type").equals("urn:x:params:oauth:token-type:oauth1_token")
        || in.param("subject_token").isEmpty()
        || in.param("oauth_token_secret").isEmpty()) {
      throw invalid("A token exchange needs subject_token, its type and oauth_token_secret.");
    }
    Tokens.OAuth1Token old = tokens.oauth1.get(in.param("subject_token"));
    if (old == null || !old.secret().equals(in.param("oauth_token_secret"))) {
      throw Refusal.oauth(400, "invalid_grant", "The token was not accepted.");
    }
    Set<String> scopes = scopes(old.readOnly() ? READ : READ + " " + WRITE);
    if (!in.param("scope").isEmpty()) {
      Set<String> asked = scopes(in.param("scope") + " offline.access");
      if (!scopes.containsAll(asked)) {
        throw Refusal.oauth(400, "invalid_scope", "The token does not cover that scope.");
      }
      scopes = asked;
    }
    tokens.endGrants(old.account(), grant -> true);
    tokens.exchanges++;
    return tokens.grant(old.account(), scopes, client);
  }

  private static Set<String> scopes(String names) {
    return new LinkedHashSet<>(List.of(names.strip().split(" +", -1)));
  }

  private Tokens.Grant refresh(ParsedRequest in, String client) {
    Tokens.Grant old = tokens.byRefreshToken.get(in.param("refresh_token"));
    if (old == null || (old.clientId() != null && !client.equals(old.clientId()))) {
      throw invalid("Value passed for the token was invalid.");
    }
    tokens.byRefreshToken.remove(in.param("refresh_token"));
    tokens.byAccessToken.remove(old.accessToken());
    tokens.refreshes++;
    return tokens.grant(old.account(), old.scopes(), client);
  }

  private static String client(ParsedRequest in) {
    if (Authenticator.hasBasic(in, Tokens.CLIENT_ID, Tokens.CLIENT_SECRET)) {
      return Tokens.CLIENT_ID;
    }
    if (in.param("client_id").equals(Tokens.PUBLIC_CLIENT_ID)) {
      return Tokens.PUBLIC_CLIENT_ID;
    }
    throw Refusal.oauth(401, "unauthorized_client", "Missing valid authorization header");
  }

  private static String value(Map<String, String> asked, String name) {
    return asked.getOrDefault(name, "");
  }

  private static Refusal invalid(String description) {
    return Refusal.oauth(400, "invalid_request", description);
  }
}
