package dev.xsdk.core.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.internal.check.PastedText;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.http.PercentEncoding;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.json.JsonObject;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A sign-in that waits for the user. It holds a secret that ties it to the browser that began it.
 * Give it to that browser with {@link #toCookie()}, or keep it in that browser's session. Use it
 * once.
 */
public final class PendingSignIn {
  private static final StoredFormat FORMAT = new StoredFormat("a pending sign-in", 1);

  static final String OAUTH2 = "OAuth2Flow";
  private static final String COOKIE = "x-sign-in-";
  private static final String RANDOM_TEXT = "[A-Za-z0-9_-]{43}";

  /** A browser takes a cookie with this prefix only over HTTPS, and never from a subdomain. */
  private static final String HOST_ONLY = "__Host-";

  private final String flow;
  private final String url;
  private final String state;
  private final String secret;

  /** Whether it came from a cookie that a subdomain or a plain HTTP page could have set. */
  boolean fromPlainCookie;

  PendingSignIn(String flow, String url, String state, String secret) {
    this.flow = flow;
    this.url = url;
    this.state = state;
    this.secret = secret;
  }

  /**
   * Reads what {@link #toJson()} wrote.
   *
   * @throws dev.xsdk.core.error.DecodeException if it is anything else, or of a later version
   */
  public static PendingSignIn fromJson(String json) {
    JsonObject saved = FORMAT.read(json);
    return new PendingSignIn(
        member(saved, "flow"),
        member(saved, "url"),
        member(saved, "state"),
        member(saved, "secret"));
  }

  /**
   * Finds the sign-in that a callback belongs to, among the cookies that {@link #toCookie()} gave
   * this browser. Its {@link #url()} is the callback's.
   *
   * @param cookieHeader the request's {@code Cookie} header; null if it has none
   * @param callbackUrl the URL that the browser came back to, or its query
   * @throws CredentialsException if this browser did not begin that sign-in, or it has expired
   * @since 1.2.0
   */
  public static PendingSignIn fromCookies(@Nullable String cookieHeader, String callbackUrl) {
    String state = parameters(callbackUrl).getOrDefault("state", "");
    // The state names the cookie, so it must not be able to name one that the SDK did not set.
    if (cookieHeader != null && state.matches(RANDOM_TEXT)) {
      List<String> names = List.of(HOST_ONLY + COOKIE + state, COOKIE + state);
      for (String cookie : cookieHeader.split(";", -1)) {
        // The JDK's own client sends values in quotes.
        String[] pair = cookie.strip().replace("\"", "").split("=", 2);
        if (pair.length == 2 && names.contains(pair[0]) && pair[1].matches(RANDOM_TEXT)) {
          PendingSignIn found = new PendingSignIn(OAUTH2, callbackUrl, state, pair[1]);
          found.fromPlainCookie = !pair[0].startsWith(HOST_ONLY);
          return found;
        }
      }
    }
    throw lost();
  }

  static CredentialsException lost() {
    return new CredentialsException(
        FailureKind.ACCOUNT,
        "This browser has no pending sign-in for the callback. It has expired, or began in another"
            + " browser or at another host name than that of the redirect URI. Start again.",
        null);
  }

  private static String member(JsonObject saved, String key) {
    return saved.string(key).filter(text -> !text.isEmpty()).orElseThrow(FORMAT::damaged);
  }

  /** The page of X to send the user to. */
  public String url() {
    return url;
  }

  /**
   * The value of a {@code Set-Cookie} header that keeps this OAuth 2 sign-in in the browser for 15
   * minutes, out of reach of scripts. Each sign-in has its own cookie, so several tabs can be open,
   * and any instance of the app can {@linkplain #fromCookies finish it}.
   *
   * @since 1.2.0
   */
  public String toCookie() {
    String cookie =
        COOKIE + state + "=" + secret(OAUTH2) + "; Max-Age=900; Path=/; HttpOnly; SameSite=Lax";
    return url.contains("&redirect_uri=https%3A") ? HOST_ONLY + cookie + "; Secure" : cookie;
  }

  /** Versioned JSON for a session store, the secret included. */
  public String toJson() {
    return FORMAT.write(
        new TreeMap<>(Map.of("flow", flow, "url", url, "state", state, "secret", secret)));
  }

  @Override
  public String toString() {
    return "PendingSignIn[" + flow + "]";
  }

  /** OAuth 2's state, or OAuth 1.0a's request token. */
  String state() {
    return state;
  }

  /** OAuth 2's code verifier, or OAuth 1.0a's request token secret. */
  String secret(String ofFlow) {
    if (!flow.equals(ofFlow)) {
      throw new IllegalArgumentException(
          "This sign-in was started with " + flow + ", not " + ofFlow);
    }
    return secret;
  }

  /**
   * The proof of consent in a callback URL, once the callback is known to belong to this sign-in.
   */
  String proof(String callbackUrl, String stateName, String proofName) {
    Map<String, String> values = parameters(callbackUrl);
    // OAuth 1.0a reports a refusal by giving the request token another name.
    String returned = values.getOrDefault(stateName, values.getOrDefault("denied", ""));
    if (!MessageDigest.isEqual(state.getBytes(UTF_8), returned.getBytes(UTF_8))) {
      throw new CredentialsException(
          FailureKind.ACCOUNT,
          "The callback's %s is missing or is not that of this sign-in, so it may be forged or stale. Start again."
              .formatted(stateName),
          null);
    }
    String error = values.containsKey("denied") ? "access_denied" : values.get("error");
    if (error != null) {
      throw new CredentialsException(
          FailureKind.ACCOUNT,
          "The user declined the sign-in, or X refused it: " + ErrorBodies.oneLine(error) + ".",
          null);
    }
    String proof = values.getOrDefault(proofName, "");
    if (proof.isEmpty()) {
      throw new CredentialsException(
          "The callback has no " + proofName + ". Pass its whole URL.", null);
    }
    return proof;
  }

  private static Map<String, String> parameters(String callbackUrl) {
    String query = PastedText.unwrap(callbackUrl).split("#", 2)[0];
    Map<String, String> values = new HashMap<>();
    for (Map.Entry<String, String> pair :
        PercentEncoding.split(query.substring(query.indexOf('?') + 1))) {
      values.put(pair.getKey(), pair.getValue());
    }
    return values;
  }
}
