package dev.xsdk.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The webhook endpoint.
 *
 * @param path Where in this app to receive X's webhook requests, such as /webhooks/x.
 * @param url The public HTTPS address of that path, to register with X once the app has started.
 */
@ConfigurationProperties("x.webhook")
record WebhookProperties(@Nullable String path, @Nullable String url) {
  String checkedPath() {
    return PropertyValues.route("x.webhook.path", path);
  }
}
