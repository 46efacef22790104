package dev.xsdk.testkit.internal.server;

import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Tokens;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Forms;
import dev.xsdk.testkit.internal.wire.Incoming;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.util.HashMap;
import java.util.Map;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** The three-legged OAuth 1.0a flow, and the app's own token, which the same keys obtain. */
public final class OAuth1Routes {
  private static final class Pending {
    final String secret;
    final String callback;
    final boolean readOnly;
    @Nullable Account account;
    @Nullable String verifier;

    Pending(String secret, String callback, boolean readOnly) {
      this.secret = secret;
      this.callback = callback;
      this.readOnly = readOnly;
    }
  }

  private final Tokens tokens;
  private final Gate gate;
  private final Map<String, Pending> pending = new HashMap<>();
  private int pin = 1_000_000;

  OAuth1Routes(World world, Gate gate) {
    this.tokens = world.tokens;
    this.gate = gate;
  }

  /**
   * Plays the user at the consent page; a null account says no. Gives the callback URL or a PIN.
   */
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
        request.callback.equals("oob") ? Integer.toString(pin) : tokens.fresh("verifier");
    request.account = account;
    request.verifier = verifier;
    return request.callback.equals("oob")
        ? verifier
        : OAuth2Routes.withQuery(
            request.callback, "oauth_token", token, "oauth_verifier", verifier);
  }

  Reply requestToken(Incoming in) {
    gate.verify(in, "");
    String callback = field(in, "oauth_callback");
    if (callback.isEmpty()) {
      throw Refusal.coded(403, 415, "Callback URL not approved for this client application.");
    }
    String token = tokens.fresh("request-token");
    Pending request =
        new Pending(
            tokens.fresh("request-secret"),
            callback,
            in.param("x_auth_access_type").equals("read"));
    pending.put(token, request);
    return form(
        "oauth_token",
        token,
        "oauth_token_secret",
        request.secret,
        "oauth_callback_confirmed",
        "true");
  }

  Reply accessToken(Incoming in) {
    String requestToken = field(in, "oauth_token");
    Pending request = pending.get(requestToken);
    if (request == null
        || request.account == null
        || !field(in, "oauth_verifier").equals(request.verifier)) {
      return Reply.verbatim(
          401, "Error processing your OAuth request: Invalid oauth_verifier parameter");
    }
    Account account = request.account;
    if (in.headers().get("authorization") != null) { // X also takes this step unsigned.
      gate.verify(in, request.secret);
    }
    pending.remove(requestToken);
    Tokens.Signed token = tokens.sign(account, request.readOnly);
    return form(
        "oauth_token",
        token.token(),
        "oauth_token_secret",
        token.secret(),
        "user_id",
        account.id,
        "screen_name",
        account.username);
  }

  Reply revoke(Incoming in) {
    String token = gate.signer(in).token();
    tokens.signed.remove(token);
    return Reply.ok("access_token", token);
  }

  Reply appToken(Incoming in) {
    if (!Gate.hasBasic(in, Tokens.CONSUMER_KEY, Tokens.CONSUMER_SECRET)
        || !in.param("grant_type").equals("client_credentials")) {
      throw Refusal.coded(403, 99, "Unable to verify your credentials");
    }
    return Reply.ok("token_type", "bearer", "access_token", tokens.bearer());
  }

  Reply revokeAppToken(Incoming in) {
    gate.signer(in);
    String token = tokens.bearer();
    if (!in.param("access_token").equals(token)) {
      throw Refusal.coded(403, 99, "Unable to verify your credentials");
    }
    tokens.revokeBearer();
    return Reply.ok("access_token", token);
  }

  private static String field(Incoming in, String name) {
    return Gate.oauthFields(in).getOrDefault(name, in.param(name));
  }

  private static Reply form(String... pairs) {
    return Reply.of(200, "text/html; charset=utf-8", Forms.write(pairs));
  }
}
