package dev.xsdk.core.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.internal.check.PastedText;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.http.PercentEncoding;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.json.JsonObject;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A sign-in that waits for the user. It holds a secret: keep it on the server, in the session of
 * the browser that started it, and use it once.
 */
public final class PendingSignIn {
  private static final StoredFormat FORMAT = new StoredFormat("a pending sign-in", 1);

  private final String flow;
  private final String url;
  private final String state;
  private final String secret;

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

  private static String member(JsonObject saved, String key) {
    return saved.string(key).filter(text -> !text.isEmpty()).orElseThrow(FORMAT::damaged);
  }

  /** The page of X to send the user to. */
  public String url() {
    return url;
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
    String query = PastedText.unwrap(callbackUrl).split("#", 2)[0];
    Map<String, String> values = new HashMap<>();
    for (Map.Entry<String, String> pair :
        PercentEncoding.split(query.substring(query.indexOf('?') + 1))) {
      values.put(pair.getKey(), pair.getValue());
    }
    // OAuth 1.0a reports a refusal by giving the request token another name.
    String returned = values.getOrDefault(stateName, values.getOrDefault("denied", ""));
    if (!MessageDigest.isEqual(state.getBytes(UTF_8), returned.getBytes(UTF_8))) {
      throw new CredentialsException(
          "The callback's "
              + stateName
              + " is missing or is not that of this sign-in, so it may be forged or stale. Start again.",
          null);
    }
    String error = values.containsKey("denied") ? "access_denied" : values.get("error");
    if (error != null) {
      throw new CredentialsException(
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
}
