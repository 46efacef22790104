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
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Relays Chat messages to an agent's console, and the agent's lines back. Each customer gets a
 * number, and the line {@code 2 On its way} answers customer 2. What customers wrote while it was
 * not running is shown at its next start.
 */
@Command(
    name = "SupportBridge",
    description = {
      "Relays Chat messages to an agent's console, and the agent's lines back.",
      "With --live, it needs an OAuth 2 sign-in and X_BEARER_TOKEN, and for --url X_CLIENT_SECRET."
    })
public final class SupportBridge extends Example {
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

  @Mixin Inbox inbox = new Inbox();

  // Words on the command line are accepted and ignored.
  @Parameters(hidden = true)
  List<String> ignored = new ArrayList<>();

  SupportBridge() {}

  /** Runs until the agent's input ends: against FakeX with sample customers, or {@code --live}. */
  public static void main(String[] args) {
    new SupportBridge().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    Path file = db == null && isLive() ? Path.of("support-bridge.db") : db;
    // It is left open: closing a reader waits for a thread that is reading the keyboard.
    BufferedReader agent = agent();
    try (JdbcStores stores = file == null ? null : JdbcStores.sqlite(file);
        XClient client =
            (stores == null ? clientBuilder() : clientBuilder().stores(stores)).build()) {
      XChat chat = inbox.chat(this, client);
      AgentDesk desk = new AgentDesk(client, chat, out());
      ChatBot bot =
          ChatBot.builder(chat)
              .otherwise(desk::receive)
              .onEdit(desk::receive)
              .onDeletion(desk::receive)
              .build();
      String link = XChat.messageLink(chat.userId());
      out().println("Customers write at " + link + ". Answer with: " + AgentDesk.HELP);
      Runnable console =
          () -> agent.lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(desk::run);
      inbox.serve(this, client, chat, bot, isLive() ? console : withSamples(bot, console));
    }
  }

  /**
   * Plays a stranger who writes before the bridge runs, and a customer who writes while it does.
   */
  private Runnable withSamples(ChatBot bot, Runnable console) {
    bot.catchUp(); // The first call starts from now.
    FakeUser buyer = fake().user("sample_buyer");
    FakeUser shopper = fake().user("sample_shopper");
    ChatMessage missed = buyer.chat().sendRequest(fake().me(), "Where is my order?");
    return () -> {
      Inbox.await(() -> buyer.chat().isRead(missed));
      ChatMessage live = shopper.chat().send(fake().me(), "Hello!\nDo you ship abroad?");
      Inbox.await(() -> shopper.chat().isRead(live));
      console.run();
      List.of(buyer, shopper).forEach(this::showWhatArrived);
    };
  }

  private void showWhatArrived(FakeUser customer) {
    for (ChatMessage message : customer.chat().messagesWith(fake().me())) {
      List<String> choices =
          Stream.concat(
                  message.options().stream().map(ChatMessage.Option::label),
                  message.links().stream().map(ChatMessage.Link::url))
              .toList();
      if (!message.isOwn()) {
        String text = message.text() + (choices.isEmpty() ? "" : " " + choices);
        out().println(printable("@" + customer.username() + " received: " + text));
      }
    }
  }

  private BufferedReader agent() throws IOException {
    if (agentFile == null && !isLive()) {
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
