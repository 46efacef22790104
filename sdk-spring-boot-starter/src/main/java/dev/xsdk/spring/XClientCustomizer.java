package dev.xsdk.spring;

import dev.xsdk.XClient;

/**
 * A bean that changes the auto-configured client, after the properties have been applied.
 *
 * <pre>
 * &#64;Bean
 * XClientCustomizer ownHttp(OkHttpClient http) {
 *   return builder -&gt; builder.httpClient(http);
 * }
 * </pre>
 *
 * @since 1.1.0
 */
@FunctionalInterface
public interface XClientCustomizer {
  /** Called once, just before the client is built. */
  void customize(XClient.Builder builder);
}
