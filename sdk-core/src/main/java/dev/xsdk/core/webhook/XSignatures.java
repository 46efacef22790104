package dev.xsdk.core.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * X's webhook signatures, for those who handle deliveries without a {@link WebhookReceiver}.
 *
 * <pre>{@code
 * String answer = XSignatures.crcResponse(consumerSecret, crcToken);
 * boolean fromX = XSignatures.verify(consumerSecret, rawBody, signatureHeader);
 * }</pre>
 */
public final class XSignatures {
  /** The header that is keyed with the app's consumer secret. */
  public static final SignatureScheme CONSUMER_SECRET =
      SignatureScheme.builder("x-twitter-webhooks-signature").prefix("sha256=").build();

  /** The header that is keyed with the app's OAuth 2.0 client secret. */
  public static final SignatureScheme CLIENT_SECRET =
      SignatureScheme.builder("x-twitter-webhooks-signature-oauth2").prefix("sha256=").build();

  private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9+/=_-]{1,1024}");

  private XSignatures() {}

  /**
   * The {@code response_token} that answers X's challenge: {@code sha256=} and a Base64 HMAC.
   *
   * @throws IllegalArgumentException if the secret is empty, or the token is not 1 to 1,024
   *     characters of Base64 or Base64url. Challenges and events share one key, so an answer to any
   *     other token could be the signature of a forged event.
   */
  public static String crcResponse(String secret, String token) {
    if (!TOKEN.matcher(token).matches()) {
      throw new IllegalArgumentException(
          "The crc_token must be 1 to 1,024 characters of Base64 or Base64url.");
    }
    return sign(secret, token.getBytes(UTF_8));
  }

  /** The header value that X would send with this body, for tests of a receiver. */
  public static String sign(String secret, byte[] body) {
    return CONSUMER_SECRET.signature(secret, "", body);
  }

  /**
   * Whether the value of either signature header is the signature of these raw bytes. It compares
   * in constant time, and gives false for a missing or malformed header.
   *
   * @throws IllegalArgumentException if the secret is empty
   */
  public static boolean verify(String secret, byte[] body, @Nullable String header) {
    return verifyAny(List.of(secret), body, header);
  }

  /** As {@link #verify}, accepting any of several secrets while one replaces another. */
  public static boolean verifyAny(
      Collection<String> secrets, byte[] body, @Nullable String header) {
    return CONSUMER_SECRET.matches(secrets, "", body, header);
  }
}
