package dev.xsdk.internal.subscriptions;

import dev.xsdk.core.internal.check.Arguments;
import java.net.URI;
import java.net.URISyntaxException;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** X's rules for a webhook's URL. Messages leave the URL out, since its path may be a secret. */
public final class WebhookUrls {
  private static final int MAX_LENGTH = 200;

  private WebhookUrls() {}

  public static void check(String url, @Nullable String baseUrl) {
    if (url.length() > MAX_LENGTH) {
      throw refused("has " + url.length() + " characters, and X allows " + MAX_LENGTH);
    }
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException e) {
      throw refused("is malformed at index " + e.getIndex() + ": " + e.getReason());
    }
    HttpUrl parsed = HttpUrl.parse(url);
    if (parsed == null || uri.getHost() == null) {
      throw refused("must start with https:// and a host name");
    }
    if (Arguments.isLoopback(parsed)) {
      if (baseUrl != null && Arguments.isLoopback(HttpUrl.get(baseUrl))) {
        return;
      }
      throw refused(
          "is on this machine, which X cannot reach. Put a public HTTPS address before it");
    }
    if (!parsed.isHttps()) {
      throw refused("must use https");
    }
    if (uri.getPort() != -1) {
      throw refused("names port " + uri.getPort() + ", and X allows none. Serve it on 443");
    }
  }

  private static IllegalArgumentException refused(String why) {
    return new IllegalArgumentException("The webhook's URL " + why + ".");
  }
}
