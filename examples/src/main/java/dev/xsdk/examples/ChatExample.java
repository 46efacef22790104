package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatKeyStore;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.XChat;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.events.model.ChatActivity;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An example with a Chat bot, which needs keys, and the activity stream or a webhook. */
abstract class ChatExample extends Example {
  @Option(
      names = "--url",
      paramLabel = "URL",
      description =
          "With --live, use a webhook at this public HTTPS address, which leads to --port.")
  @Nullable String url;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The webhook's port (default: 8080). Without --live, it chooses a webhook.")
  @Nullable Integer port;

  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description = "With --live, where the Chat keys are kept (default: chat-keys.json).")
  Path keys = Path.of("chat-keys.json");

  // Words are accepted and ignored, so that scripts which pass some keep working.
  @Parameters(hidden = true)
  String[] ignored = {};

  /** The account's chat, with its keys registered. */
  XChat chat(XClient client) {
    XChat.Builder builder = XChat.builder(client);
    if (live) {
      if (url != null) {
        // The options are checked first, since the calls that follow are billed.
        var unused = client.webhooks().ensure(url);
        receiver(client);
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
  void serve(XClient client, XChat chat, ChatBot bot, Runnable meanwhile) {
    if (live ? url == null : port == null) {
      CompletableFuture<Void> done =
          CompletableFuture.runAsync(meanwhile, ChatExample::startDaemon);
      // Closing the client makes run() return.
      done = done.whenComplete((result, failure) -> client.close());
      bot.run();
      done.join();
      return;
    }
    XReceiver receiver = receiver(client).onActivity(ChatActivity.class, bot).build();
    try (WebhookServer server = WebhookServer.start(receiver, port != null ? port : 8080)) {
      String address = live && url != null ? url : server.url();
      client.webhooks().ensure(address).events(chat.userId(), EventFamily.MESSAGES).execute();
      if (live) {
        print("Listening on " + server.url());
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

  /** A message as a sample user sees it, with its file, options and links. */
  static String describe(ChatMessage message) {
    List<String> choices =
        Stream.concat(
                message.options().stream().map(ChatMessage.Option::label),
                message.links().stream().map(ChatMessage.Link::url))
            .toList();
    return message.text()
        + (message.isEncrypted() ? "" : " (not encrypted)")
        + (message.files().isEmpty() ? "" : " (" + message.files().get(0).name() + ")")
        + (choices.isEmpty() ? "" : " " + choices);
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  /** X signs a delivery with the client secret. An app that has none gets the older signature. */
  private XReceiver.Builder receiver(XClient client) {
    XReceiver.Builder receiver = client.events().receiver();
    if (!live) {
      return receiver.clientSecret(fake().auth().clientSecret());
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
