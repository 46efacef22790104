package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.http.PercentEncoding;
import dev.xsdk.core.internal.http.UnsignedRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okio.ByteString;

/** Signs requests as RFC 5849 says, with HMAC-SHA1. */
public final class OAuth1Signer extends AbstractCredentials implements Authorizer {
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
        ByteString.encodeUtf8(
            PercentEncoding.encode(consumerSecret) + "&" + PercentEncoding.encode(tokenSecret));
    secrets = List.of(consumerKey, consumerSecret, token, tokenSecret);
    learnedUserId = TokenOwner.idInOAuth1Token(token).orElse(null);
  }

  public static OAuth1Signer forUser(
      String consumerKey, String consumerSecret, String token, String tokenSecret) {
    return new OAuth1Signer(
        Arguments.secret("consumerKey", consumerKey),
        Arguments.secret("consumerSecret", consumerSecret),
        Arguments.secret("token", token),
        Arguments.secret("tokenSecret", tokenSecret),
        Map.of());
  }

  @Override
  public Authorizer grant(TokenEndpoint endpoint) {
    return this;
  }

  @Override
  public List<String> secrets() {
    return secrets;
  }

  @Override
  public String authorization(UnsignedRequest request, Instant now) {
    return authorization(request, now, UUID.randomUUID().toString().replace("-", ""));
  }

  String authorization(UnsignedRequest request, Instant now, String nonce) {
    Map<String, String> oauth = new TreeMap<>(fixed);
    oauth.put("oauth_nonce", nonce);
    oauth.put("oauth_timestamp", Long.toString(now.getEpochSecond()));
    String pairs =
        Stream.concat(request.signed().stream(), oauth.entrySet().stream())
            .map(
                pair ->
                    Map.entry(
                        PercentEncoding.encode(pair.getKey()),
                        PercentEncoding.encode(pair.getValue())))
            .sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry::getValue))
            .map(pair -> pair.getKey() + "=" + pair.getValue())
            .collect(Collectors.joining("&"));
    String url = request.url().newBuilder().query(null).toString();
    String base =
        request.method() + "&" + PercentEncoding.encode(url) + "&" + PercentEncoding.encode(pairs);
    oauth.put("oauth_signature", ByteString.encodeUtf8(base).hmacSha1(signingKey).base64());
    return oauth.entrySet().stream()
        .map(pair -> pair.getKey() + "=\"" + PercentEncoding.encode(pair.getValue()) + "\"")
        .collect(Collectors.joining(", ", "OAuth ", ""));
  }
}
