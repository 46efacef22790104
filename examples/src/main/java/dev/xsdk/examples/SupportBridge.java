package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.XChat;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeUser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Relays Chat messages to an agent's console, and the agent's lines back. Each customer gets a
 * number, and the line {@code 2 On its way} answers customer 2. What customers wrote while it was
 * not running is shown at its next start.
 */
@Command(
    description = {
      "Relays Chat messages to an agent's console, and the agent's lines back.",
      "With --live, it needs an OAuth 2 sign-in and X_BEARER_TOKEN, and for --url X_CLIENT_SECRET."
    })
public final class SupportBridge extends ChatExample {
  private static final String SAMPLE_AGENT =
      "1 It left today & arrives on Friday.\n2 Yes, we do.\n";

  @Option(
      names = "--agent",
      paramLabel = "FILE",
      description =
          "The agent's lines, or - for the keyboard (default: samples, or - with --live).")
  @Nullable String agentFile;

  @Option(
      names = "--db",
      paramLabel = "FILE",
      description =
          "The SQLite file for its state (default: support-bridge.db with --live, or else none).")
  @Nullable Path db;

  public static void main(String[] args) {
    new SupportBridge().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    Path file = db == null && live ? Path.of("support-bridge.db") : db;
    // It is left open: closing a reader waits for a thread that is reading the keyboard.
    BufferedReader agent = agent();
    try (JdbcStores stores = file == null ? null : JdbcStores.sqlite(file);
        XClient client =
            (stores == null ? clientBuilder() : clientBuilder().stores(stores)).build()) {
      XChat chat = chat(client);
      AgentDesk desk = new AgentDesk(client, chat, this::print);
      ChatBot bot =
          ChatBot.builder(chat)
              .otherwise(desk::receive)
              .onEdit(desk::receive)
              .onDeletion(desk::receive)
              .build();
      String link = XChat.messageLink(chat.userId());
      print("Customers write at " + link + ". Answer with: " + AgentDesk.HELP);
      Runnable console =
          () -> agent.lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(desk::run);
      serve(client, chat, bot, live ? console : withSamples(bot, console));
    }
  }

  /** Plays a stranger who writes before the bridge starts, and a customer who writes after. */
  private Runnable withSamples(ChatBot bot, Runnable console) {
    bot.catchUp(); // The first call starts from now.
    FakeUser buyer = fake().user("sample_buyer");
    FakeUser shopper = fake().user("sample_shopper");
    ChatMessage missed = buyer.chat().sendRequest(fake().me(), "Where is my order?");
    return () -> {
      await(() -> buyer.chat().isRead(missed));
      ChatMessage later = shopper.chat().send(fake().me(), "Hello!\nDo you ship abroad?");
      await(() -> shopper.chat().isRead(later));
      console.run();
      List.of(buyer, shopper).forEach(this::showWhatArrived);
    };
  }

  private void showWhatArrived(FakeUser customer) {
    for (ChatMessage message : customer.chat().messagesWith(fake().me())) {
      if (!message.isOwn()) {
        print("@" + customer.username() + " received: " + describe(message));
      }
    }
  }

  private BufferedReader agent() throws IOException {
    if (agentFile == null && !live) {
      return new BufferedReader(new StringReader(SAMPLE_AGENT));
    }
    String source = agentFile != null ? agentFile : "-";
    if (!source.equals("-") && !Files.isRegularFile(Path.of(source))) {
      throw new IllegalArgumentException("There is no file " + source);
    }
    return new BufferedReader(
        source.equals("-")
            ? new InputStreamReader(System.in, UTF_8)
            : new StringReader(new String(Files.readAllBytes(Path.of(source)), UTF_8)));
  }
}
