package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatKeyStore;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.events.model.ChatActivity;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Gets an account's Chat messages to a bot: its keys, and the activity stream or a webhook. */
final class Inbox {
  @Option(
      names = "--url",
      paramLabel = "URL",
      description =
          "With --live, a public HTTPS address that leads to --port (default: none, and the activity stream is used).")
  @Nullable String url;

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = Program.Count.class,
      description = "The port to listen on (default: 8080 with --live, or else a free one).")
  @Nullable Integer port;

  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description =
          "With --live, where the account's Chat keys are kept (default: chat-keys.json).")
  Path keys = Path.of("chat-keys.json");

  /** The account's chat, with its keys registered. */
  XChat chat(Example example, XClient client) {
    XChat.Builder builder = XChat.builder(client);
    if (example.isLive()) {
      if (url != null) {
        // The options are checked first, since the calls that follow are billed.
        var unused = client.webhooks().ensure(url);
        receiver(example, client);
      }
      builder.keyStore(ChatKeyStore.inFile(keys));
    } else {
      builder.keys(ChatKeys.generate());
    }
    XChat chat = builder.build();
    chat.register();
    return chat;
  }

  boolean usesStream(Example example) {
    return example.isLive() && url == null;
  }

  /** With {@code --live}, a proxy or a tunnel must lead from {@code --url} to {@code --port}. */
  WebhookServer open(
      Example example, XClient client, XChat chat, WebhookHandler<ChatActivity> bot) {
    boolean live = example.isLive();
    XReceiver receiver = receiver(example, client).onActivity(ChatActivity.class, bot).build();
    WebhookServer server = WebhookServer.start(receiver, port != null ? port : live ? 8080 : 0);
    try {
      String address = live && url != null ? url : server.url();
      client.webhooks().ensure(address).events(chat.userId(), EventFamily.MESSAGES).execute();
      return server;
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /** X signs a delivery with the client secret. An app that has none gets the older signature. */
  private static XReceiver.Builder receiver(Example example, XClient client) {
    XReceiver.Builder receiver = client.events().receiver();
    if (!example.isLive()) {
      return receiver.clientSecret(example.fake().auth().clientSecret());
    }
    String clientSecret = System.getenv().getOrDefault("X_CLIENT_SECRET", "");
    String consumerSecret = System.getenv().getOrDefault("X_CONSUMER_SECRET", "");
    if (clientSecret.isBlank() && consumerSecret.isBlank()) {
      throw new IllegalStateException("Set X_CLIENT_SECRET, which X signs deliveries with.");
    }
    return clientSecret.isBlank()
        ? receiver.consumerSecret(consumerSecret)
        : receiver.clientSecret(clientSecret);
  }
}
