package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatKeyStore;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.XChat;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.events.model.ChatActivity;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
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
      description =
          "The port to listen on (default: 8080 with --url). Without --live, it chooses a webhook.")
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

  /**
   * Runs a bot until {@code meanwhile} returns. It uses the activity stream, unless it is given a
   * webhook: {@code --url} with {@code --live}, or {@code --port} without.
   */
  void serve(Example example, XClient client, XChat chat, ChatBot bot, Runnable meanwhile) {
    if (example.isLive() ? url == null : port == null) {
      CompletableFuture<Void> done = CompletableFuture.runAsync(meanwhile, Inbox::startDaemon);
      // Closing the client makes run() return.
      done = done.whenComplete((result, failure) -> client.close());
      bot.run();
      done.join();
      return;
    }
    XReceiver receiver = receiver(example, client).onActivity(ChatActivity.class, bot).build();
    try (WebhookServer server = WebhookServer.start(receiver, port != null ? port : 8080)) {
      String address = example.isLive() && url != null ? url : server.url();
      client.webhooks().ensure(address).events(chat.userId(), EventFamily.MESSAGES).execute();
      if (example.isLive()) {
        example.out().println("Listening on " + server.url());
      }
      bot.catchUp();
      meanwhile.run();
    }
  }

  /** Lets a sample user wait for the bot, as a person would. */
  static void await(BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(1));
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(deadline)) {
        throw new IllegalStateException("The bot did not answer within a minute.");
      }
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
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
