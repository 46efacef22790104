package dev.xsdk.testkit.internal.server;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.testkit.internal.routes.Caller;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Tokens;
import dev.xsdk.testkit.internal.wire.Forms;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okio.ByteString;

/**
 * Checks credentials as X does. It verifies signatures with its own code, not the client's signer.
 */
final class Authenticator {
  private static final Pattern FIELD = Pattern.compile("(\\w+)=\"([^\"]*)\"");
  private static final int REMEMBERED_NONCES = 10_000;

  private final FakeState state;
  private final Set<String> nonces = Collections.newSetFromMap(Lru.map(REMEMBERED_NONCES));

  Authenticator(FakeState state) {
    this.state = state;
  }

  Caller authenticate(ParsedRequest in, Endpoint<?> endpoint) {
    if (endpoint.authSchemes().isEmpty()) {
      return Caller.APP;
    }
    String header = in.authorization();
    if (header.startsWith("OAuth ")) {
      Tokens.OAuth1Token token = signer(in);
      checkScheme(in, endpoint, AuthScheme.OAUTH1_USER);
      if (token.readOnly() && !in.method().equals("GET")) {
        throw Refusal.problem(
            403, "oauth1-permissions", "Forbidden", "This OAuth 1.0a token may only read.");
      }
      return new Caller(token.account(), null);
    }
    String bearer = header.startsWith("Bearer ") ? header.substring("Bearer ".length()) : "";
    if (bearer.equals(state.tokens.bearer())) {
      checkScheme(in, endpoint, AuthScheme.APP_BEARER);
      return Caller.APP;
    }
    Account owner = state.tokens.ownerOfBuiltIn(bearer);
    if (owner != null) {
      checkScheme(in, endpoint, AuthScheme.OAUTH2_USER);
      return new Caller(owner, null);
    }
    Tokens.Grant grant = state.tokens.byAccessToken.get(bearer);
    if (grant == null || !state.time.now().isBefore(grant.expiresAt())) {
      throw unauthorized(in, 89, "Invalid or expired token.");
    }
    checkScheme(in, endpoint, AuthScheme.OAUTH2_USER);
    if (!grant.scopes().containsAll(endpoint.scopes())) {
      throw Refusal.forbidden("Forbidden");
    }
    return new Caller(grant.account(), grant.scopes());
  }

  /** The OAuth 1.0a access token that signed a request. */
  Tokens.OAuth1Token signer(ParsedRequest in) {
    Tokens.OAuth1Token token =
        state.tokens.oauth1.get(oauthFields(in).getOrDefault("oauth_token", ""));
    if (token == null) {
      throw unauthorized(in, 89, "Invalid or expired token.");
    }
    verify(in, token.secret());
    return token;
  }

  void verify(ParsedRequest in, String tokenSecret) {
    Map<String, String> oauth = oauthFields(in);
    String signature = oauth.remove("oauth_signature");
    oauth.remove("realm");
    String key = Forms.encode(Tokens.CONSUMER_SECRET) + "&" + Forms.encode(tokenSecret);
    if (!Tokens.CONSUMER_KEY.equals(oauth.get("oauth_consumer_key"))
        || baseStrings(in, oauth)
            .map(base -> ByteString.encodeUtf8(base).hmacSha1(ByteString.encodeUtf8(key)).base64())
            .noneMatch(expected -> expected.equals(signature))
        || !nonces.add(oauth.get("oauth_timestamp") + " " + oauth.get("oauth_nonce"))) {
      throw unauthorized(in, 32, "Could not authenticate you.");
    }
  }

  /**
   * What the client may have signed. One whose requests are diverted to the fake signs X's own
   * address. One that repeats an {@code oauth_} field outside the header may sign it only once, as
   * X's own SDK does.
   */
  private static Stream<String> baseStrings(ParsedRequest in, Map<String, String> oauth) {
    List<String> pairs =
        Stream.of(oauth, in.query(), in.form())
            .flatMap(fields -> fields.entrySet().stream())
            .map(field -> Map.entry(Forms.encode(field.getKey()), Forms.encode(field.getValue())))
            .sorted(
                Map.Entry.<String, String>comparingByKey()
                    .thenComparing(Map.Entry.comparingByValue()))
            .map(field -> field.getKey() + "=" + field.getValue())
            .toList();
    return Stream.concat(
            Stream.of("http://" + in.headers().get("host")),
            ParsedRequest.X_HOSTS.stream().map(host -> "https://" + host))
        .map(origin -> in.method() + "&" + Forms.encode(origin + in.path()) + "&")
        .flatMap(
            start ->
                Stream.of(pairs, new LinkedHashSet<>(pairs))
                    .map(signed -> start + Forms.encode(String.join("&", signed))));
  }

  static Map<String, String> oauthFields(ParsedRequest in) {
    Map<String, String> fields = new HashMap<>();
    FIELD
        .matcher(in.authorization())
        .results()
        .forEach(field -> fields.put(field.group(1), Forms.decode(field.group(2))));
    return fields;
  }

  static boolean hasBasic(ParsedRequest in, String name, String secret) {
    return in.authorization()
        .equals("Basic " + ByteString.encodeUtf8(name + ":" + secret).base64());
  }

  private static void checkScheme(ParsedRequest in, Endpoint<?> endpoint, AuthScheme scheme) {
    if (endpoint.authSchemes().contains(scheme)) {
      return;
    }
    if (in.isLegacy()) {
      throw Refusal.coded(403, 220, "Your credentials do not allow access to this resource.");
    }
    List<String> supported = endpoint.authSchemes().stream().map(Authenticator::name).toList();
    String detail =
        "Authenticating with %s is forbidden for this endpoint.  Supported authentication types are %s."
            .formatted(name(scheme), supported);
    throw Refusal.problem(403, "unsupported-authentication", "Unsupported Authentication", detail);
  }

  private static String name(AuthScheme scheme) {
    return switch (scheme) {
      case APP_BEARER -> "OAuth 2.0 Application-Only";
      case OAUTH2_USER -> "OAuth 2.0 User Context";
      case OAUTH1_USER -> "OAuth 1.0a User Context";
    };
  }

  private static Refusal unauthorized(ParsedRequest in, int code, String message) {
    return in.isLegacy()
        ? Refusal.coded(401, code, message)
        : Refusal.problem(401, null, "Unauthorized", "Unauthorized");
  }
}
