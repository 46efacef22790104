package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.http.Checks;
import dev.xsdk.core.internal.http.Outgoing;
import dev.xsdk.core.internal.http.Percent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okio.ByteString;

/** Signs requests as RFC 5849 says, with HMAC-SHA1. */
public final class OAuth1Signer extends Identity implements Grant {
  private final Map<String, String> fixed;
  private final ByteString signingKey;
  private final List<String> secrets;

  /**
   * A signer for any step of a sign-in.
   *
   * @param token empty before there is one
   * @param extra more protocol parameters, such as {@code oauth_callback}
   */
  public OAuth1Signer(
      String consumerKey,
      String consumerSecret,
      String token,
      String tokenSecret,
      Map<String, String> extra) {
    super(AuthScheme.OAUTH1_USER, consumerKey, token);
    fixed = new TreeMap<>(extra);
    fixed.put("oauth_consumer_key", consumerKey);
    fixed.put("oauth_signature_method", "HMAC-SHA1");
    fixed.put("oauth_version", "1.0");
    if (!token.isEmpty()) {
      fixed.put("oauth_token", token);
    }
    signingKey =
        ByteString.encodeUtf8(Percent.encode(consumerSecret) + "&" + Percent.encode(tokenSecret));
    secrets = List.of(consumerKey, consumerSecret, token, tokenSecret);
  }

  public static OAuth1Signer forUser(
      String consumerKey, String consumerSecret, String token, String tokenSecret) {
    return new OAuth1Signer(
        Checks.secret("consumerKey", consumerKey),
        Checks.secret("consumerSecret", consumerSecret),
        Checks.secret("token", token),
        Checks.secret("tokenSecret", tokenSecret),
        Map.of());
  }

  @Override
  public Grant grant(TokenEndpoint endpoint) {
    return this;
  }

  @Override
  public List<String> secrets() {
    return secrets;
  }

  @Override
  public String authorization(Outgoing request, Instant now) {
    return authorization(request, now, UUID.randomUUID().toString().replace("-", ""));
  }

  String authorization(Outgoing request, Instant now, String nonce) {
    Map<String, String> oauth = new TreeMap<>(fixed);
    oauth.put("oauth_nonce", nonce);
    oauth.put("oauth_timestamp", Long.toString(now.getEpochSecond()));
    String pairs =
        Stream.concat(request.signed().stream(), oauth.entrySet().stream())
            .map(pair -> Map.entry(Percent.encode(pair.getKey()), Percent.encode(pair.getValue())))
            .sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry::getValue))
            .map(pair -> pair.getKey() + "=" + pair.getValue())
            .collect(Collectors.joining("&"));
    String url = request.url().newBuilder().query(null).toString();
    String base = request.method() + "&" + Percent.encode(url) + "&" + Percent.encode(pairs);
    oauth.put("oauth_signature", ByteString.encodeUtf8(base).hmacSha1(signingKey).base64());
    return oauth.entrySet().stream()
        .map(pair -> pair.getKey() + "=\"" + Percent.encode(pair.getValue()) + "\"")
        .collect(Collectors.joining(", ", "OAuth ", ""));
  }
}
