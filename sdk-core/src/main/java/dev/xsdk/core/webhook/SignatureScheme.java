package dev.xsdk.core.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.internal.check.Arguments;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import okio.Buffer;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * How a sender signs its deliveries with HMAC-SHA256: the header, its prefix and encoding, and
 * which bytes are signed.
 *
 * <p>The signed bytes are the raw body, preceded by {@code <timestamp>.} and {@code <nonce>.} where
 * the scheme has those.
 *
 * <pre>{@code
 * SignatureScheme scheme = SignatureScheme.builder("X-Sample-Signature")
 *     .prefix("sha256=").hex()
 *     .timestamp("X-Sample-Timestamp", Duration.ofMinutes(5))
 *     .nonce("X-Sample-Nonce")
 *     .build();
 * }</pre>
 */
public final class SignatureScheme {
  // Neither may hold a dot, or a forger could move the start of the body.
  private static final Pattern MILLIS = Pattern.compile("[0-9]{1,15}");
  private static final Pattern NONCE = Pattern.compile("[A-Za-z0-9_-]{1,128}");

  private final String header;
  private final String prefix;
  private final boolean hex;
  private final @Nullable String timestampHeader;
  private final Duration tolerance;
  private final @Nullable String nonceHeader;

  private SignatureScheme(Builder builder) {
    header = builder.header;
    prefix = builder.prefix;
    hex = builder.hex;
    timestampHeader = builder.timestampHeader;
    tolerance = builder.tolerance;
    nonceHeader = builder.nonceHeader;
  }

  /** Starts a scheme whose header holds the Base64 HMAC of the body, with no prefix. */
  public static Builder builder(String header) {
    return new Builder(header);
  }

  /** The name of the header that holds the signature. */
  public String header() {
    return header;
  }

  /**
   * The headers that a sender would add to a body, for tests of a receiver.
   *
   * @param time when it is sent; unused by a scheme without a timestamp
   * @param nonce unused by a scheme without one
   */
  public Map<String, String> sign(String secret, byte[] body, Instant time, String nonce) {
    Map<String, String> headers = new LinkedHashMap<>();
    if (timestampHeader != null) {
      headers.put(timestampHeader, Long.toString(time.toEpochMilli()));
    }
    if (nonceHeader != null) {
      headers.put(nonceHeader, nonce);
    }
    headers.put(header, signature(secret, preamble(headers::get), body));
    return Map.copyOf(headers);
  }

  /**
   * Whether one of the secrets signed this body, recently enough. Signatures are compared in
   * constant time. A missing or malformed header gives false. Repeated nonces are not noticed here;
   * a {@link WebhookReceiver} refuses them.
   *
   * @param headers gives the value of a header by its name, or null
   * @throws IllegalArgumentException if a secret is empty
   */
  public boolean verify(
      Collection<String> secrets,
      byte[] body,
      Function<String, @Nullable String> headers,
      Instant now) {
    return (nonceHeader == null || nonce(headers).isPresent())
        && isFresh(headers, now)
        && matches(secrets, preamble(headers), body, headers.apply(header));
  }

  boolean matches(
      Collection<String> secrets, String preamble, byte[] body, @Nullable String received) {
    if (received == null || !received.startsWith(prefix)) {
      return false;
    }
    String digits = received.substring(prefix.length());
    byte[] given = (prefix + (hex ? digits.toLowerCase(Locale.ROOT) : digits)).getBytes(UTF_8);
    boolean matched = false;
    for (String secret : secrets) {
      matched |= MessageDigest.isEqual(signature(secret, preamble, body).getBytes(UTF_8), given);
    }
    return matched;
  }

  String signature(String secret, String preamble, byte[] body) {
    ByteString key = ByteString.encodeUtf8(checkSecret(secret));
    ByteString digest = new Buffer().writeUtf8(preamble).write(body).hmacSha256(key);
    return prefix + (hex ? digest.hex() : digest.base64());
  }

  Optional<String> nonce(Function<String, @Nullable String> headers) {
    return Optional.ofNullable(nonceHeader).map(headers).filter(NONCE.asMatchPredicate());
  }

  /** A delivery dated ahead stays fresh for twice the tolerance, both ends included. */
  Duration nonceLife() {
    return tolerance.multipliedBy(2).plusSeconds(1);
  }

  static String checkSecret(String secret) {
    return Arguments.setSecret("The webhook secret", secret);
  }

  private boolean isFresh(Function<String, @Nullable String> headers, Instant now) {
    if (timestampHeader == null) {
      return true;
    }
    String sent = headers.apply(timestampHeader);
    return sent != null
        && MILLIS.matcher(sent).matches()
        && Math.abs(Long.parseLong(sent) - now.toEpochMilli()) <= tolerance.toMillis();
  }

  private String preamble(Function<String, @Nullable String> headers) {
    return (timestampHeader == null ? "" : headers.apply(timestampHeader) + ".")
        + (nonceHeader == null ? "" : headers.apply(nonceHeader) + ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SignatureScheme that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return header
        + ": "
        + prefix
        + (hex ? "<hex>" : "<base64>")
        + (timestampHeader == null ? "" : ", " + timestampHeader + " within " + tolerance)
        + (nonceHeader == null ? "" : ", " + nonceHeader + " used once");
  }

  /** Collects the parts of a scheme. */
  public static final class Builder {
    private final String header;
    private String prefix = "";
    private boolean hex;
    private @Nullable String timestampHeader;
    private Duration tolerance = Duration.ZERO;
    private @Nullable String nonceHeader;

    private Builder(String header) {
      this.header = Objects.requireNonNull(header, "header");
    }

    /** What comes before the signature in the header, such as {@code sha256=}. */
    public Builder prefix(String prefix) {
      this.prefix = Objects.requireNonNull(prefix, "prefix");
      return this;
    }

    /** The signature is in hexadecimal digits of either case, not in Base64. */
    public Builder hex() {
      hex = true;
      return this;
    }

    /** Signs a header of epoch milliseconds, which may be this far from the receiver's clock. */
    public Builder timestamp(String header, Duration tolerance) {
      this.tolerance = ReceiverSettings.positive(tolerance, "tolerance");
      timestampHeader = Objects.requireNonNull(header, "header");
      return this;
    }

    /** Signs a header that may be used once: up to 128 letters, digits, dashes or underscores. */
    public Builder nonce(String header) {
      nonceHeader = Objects.requireNonNull(header, "header");
      return this;
    }

    /**
     * The scheme.
     *
     * @throws IllegalStateException if it has a nonce and no timestamp
     */
    public SignatureScheme build() {
      if (nonceHeader != null && timestampHeader == null) {
        throw new IllegalStateException(
            "A nonce needs a timestamp; without one it would have to be remembered for ever.");
      }
      return new SignatureScheme(this);
    }
  }
}
