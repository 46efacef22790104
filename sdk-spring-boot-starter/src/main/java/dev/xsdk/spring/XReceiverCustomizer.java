package dev.xsdk.spring;

import dev.xsdk.events.XReceiver;

/**
 * A bean that adds typed handlers or settings to the auto-configured receiver of events. Its
 * handlers run before the app's {@code @EventListener} methods.
 *
 * <pre>
 * &#64;Bean
 * XReceiverCustomizer mentions() {
 *   return builder -&gt; builder.onMention(mention -&gt; System.out.println(mention.tweet().text()));
 * }
 * </pre>
 *
 * @since 1.1.0
 */
@FunctionalInterface
public interface XReceiverCustomizer {
  /** Called once, just before the receiver is built. */
  void customize(XReceiver.Builder builder);
}
