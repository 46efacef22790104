package dev.xsdk.testkit.internal.server;

import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Tokens;
import dev.xsdk.testkit.internal.wire.Forms;
import dev.xsdk.testkit.internal.wire.ParsedRequest;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.HashMap;
import java.util.Map;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** The three-legged OAuth 1.0a flow, and the app's own token, which the same keys obtain. */
public final class OAuth1Routes {
  /** A request token. It has an account and a verifier once the user has agreed. */
  private record Pending(
      String secret,
      String callback,
      boolean readOnly,
      @Nullable Account account,
      @Nullable String verifier) {}

  private final Tokens tokens;
  private final Authenticator authenticator;
  private final Map<String, Pending> pending = new HashMap<>();
  private int pin = 1_000_000;

  OAuth1Routes(FakeState state, Authenticator authenticator) {
    this.tokens = state.tokens;
    this.authenticator = authenticator;
  }

  /** Acts as the user on the consent page, where null refuses. Gives the callback URL or a PIN. */
  public String consent(HttpUrl page, @Nullable Account account) {
    String token = String.valueOf(page.queryParameter("oauth_token"));
    Pending request = pending.get(token);
    if (request == null) {
      throw new IllegalArgumentException(
          "The URL's oauth_token is not an unused request token of this FakeX");
    }
    if (account == null) {
      pending.remove(token);
      return OAuth2Routes.withQuery(request.callback, "denied", token);
    }
    pin++;
    String verifier =
        request.callback.equals("oob") ? Integer.toString(pin) : tokens.newValue("verifier");
    pending.put(
        token, new Pending(request.secret, request.callback, request.readOnly, account, verifier));
    return request.callback.equals("oob")
        ? verifier
        : OAuth2Routes.withQuery(
            request.callback, "oauth_token", token, "oauth_verifier", verifier);
  }

  Response requestToken(ParsedRequest in) {
    authenticator.verify(in, "");
    String callback = field(in, "oauth_callback");
    if (callback.isEmpty()) {
      throw Refusal.coded(403, 415, "Callback URL not approved for this client application.");
    }
    String token = tokens.newValue("request-token");
    String secret = tokens.newValue("request-secret");
    boolean readOnly = in.param("x_auth_access_type").equals("read");
    pending.put(token, new Pending(secret, callback, readOnly, null, null));
    return form(token, secret, "oauth_callback_confirmed", "true");
  }

  Response accessToken(ParsedRequest in) {
    String requestToken = field(in, "oauth_token");
    Pending request = pending.get(requestToken);
    if (request == null
        || request.account == null
        || !field(in, "oauth_verifier").equals(request.verifier)) {
      return Response.verbatim(
          401, "Error processing your OAuth request: Invalid oauth_verifier parameter");
    }
    Account account = request.account;
    if (in.headers().get("authorization") != null) { // X also takes this step unsigned.
      authenticator.verify(in, request.secret);
    }
    pending.remove(requestToken);
    Tokens.OAuth1Token token = tokens.issueOAuth1(account, request.readOnly);
    return form(
        token.token(), token.secret(), "user_id", account.id, "screen_name", account.username);
  }

  Response revoke(ParsedRequest in) {
    String token = authenticator.signer(in).token();
    tokens.oauth1.remove(token);
    return Response.ok("access_token", token);
  }

  Response appToken(ParsedRequest in) {
    if (!Authenticator.hasBasic(in, Tokens.CONSUMER_KEY, Tokens.CONSUMER_SECRET)
        || !in.param("grant_type").equals("client_credentials")) {
      throw Refusal.coded(403, 99, "Unable to verify your credentials");
    }
    return Response.ok("token_type", "bearer", "access_token", tokens.bearer());
  }

  Response revokeAppToken(ParsedRequest in) {
    authenticator.signer(in);
    String token = tokens.bearer();
    if (!in.param("access_token").equals(token)) {
      throw Refusal.coded(403, 99, "Unable to verify your credentials");
    }
    tokens.revokeBearer();
    return Response.ok("access_token", token);
  }

  private static String field(ParsedRequest in, String name) {
    return Authenticator.oauthFields(in).getOrDefault(name, in.param(name));
  }

  private static Response form(String token, String secret, String... more) {
    String pair = Forms.write("oauth_token", token, "oauth_token_secret", secret);
    return Response.of(200, "text/html; charset=utf-8", pair + "&" + Forms.write(more));
  }
}
