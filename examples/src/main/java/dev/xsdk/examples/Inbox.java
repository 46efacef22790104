package dev.xsdk.examples;

import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.DirectMessageEvent;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import java.util.Set;

/** Gets an account's Direct Messages to a handler: a receiver, a server and a subscription. */
final class Inbox {
  static final Set<String> OPTIONS = Set.of("--url", "--port");
  static final String LIVE_USAGE = "[--live --url PUBLIC_HTTPS_URL [--port 8080]]";

  private Inbox() {}

  /** With {@code --live}, a proxy or a tunnel must lead from {@code --url} to {@code --port}. */
  static WebhookServer open(Example example, WebhookHandler<DirectMessageEvent> handler) {
    boolean live = example.isLive();
    String secret =
        live ? System.getenv("X_CONSUMER_SECRET") : example.fake().auth().consumerSecret();
    if (secret == null) {
      throw new IllegalStateException("Set X_CONSUMER_SECRET, which X signs deliveries with.");
    }
    XReceiver receiver =
        XReceiver.builder().consumerSecret(secret).onDirectMessage(handler).build();
    WebhookServer server =
        WebhookServer.start(receiver, example.count("--port").orElse(live ? 8080 : 0));
    try {
      String url = live ? publicUrl(example) : server.url();
      example.client().webhooks().ensure(url).accountActivity().execute();
      return server;
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /** The signed-in account's id. It checks the options first, since the call is billed. */
  static String accountId(Example example) {
    if (example.isLive()) {
      example.client().webhooks().ensure(publicUrl(example));
    }
    return example.client().users().me().execute().data().id();
  }

  private static String publicUrl(Example example) {
    return example
        .option("--url")
        .orElseThrow(() -> new IllegalArgumentException("--live needs --url"));
  }
}
