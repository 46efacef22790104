package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.bots.BotMessage;
import dev.xsdk.bots.BotTurn;
import dev.xsdk.bots.DirectMessageBot;
import dev.xsdk.core.error.XException;
import dev.xsdk.events.DirectMessageEvent;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.RichTexts;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Relays Direct Messages to an agent's console, and the agent's lines back. Each customer gets a
 * number, and the line {@code 2 On its way} answers customer 2.
 */
public final class SupportBridge {
  private static final String USAGE =
      "Usage: SupportBridge [--agent FILE, or - for the keyboard] " + Inbox.LIVE_USAGE;
  private static final Pattern ANSWER = Pattern.compile("#?([1-9][0-9]{0,8})\\s+(.+)");
  private static final String SAMPLE_AGENT =
      "1 It left today & arrives on Friday.\n2 Yes, we do.\n";

  private final CopyOnWriteArrayList<String> customers = new CopyOnWriteArrayList<>();
  private final PrintStream console;
  private final DirectMessageBot bot;

  private SupportBridge(Example example) {
    console = example.out();
    bot =
        DirectMessageBot.builder(example.client(), Inbox.accountId(example))
            .otherwise(this::show)
            .build();
  }

  /** Runs until the agent's input ends: against FakeX with sample customers, or {@code --live}. */
  public static void main(String[] args) {
    Set<String> options = new HashSet<>(Inbox.OPTIONS);
    options.add("--agent");
    Example.main(args, USAGE, options, SupportBridge::run);
  }

  static void run(Example example) throws IOException {
    SupportBridge bridge = new SupportBridge(example);
    try (BufferedReader agent = agent(example);
        WebhookServer server = Inbox.open(example, bridge.bot)) {
      example.out().println("Listening on " + server.url() + ". Answer with: NUMBER TEXT");
      List<FakeUser> samples = example.isLive() ? List.of() : askSampleQuestions(example.fake());
      agent.lines().filter(line -> !line.isBlank()).forEach(bridge::answer);
      for (FakeUser customer : samples) {
        customer.messagesWith(example.fake().me()).stream()
            .filter(message -> !message.messageCreate().senderId().equals(customer.id()))
            .map(message -> Example.printable(RichTexts.message(message).text()))
            .forEach(
                text -> example.out().println("@" + customer.username() + " received: " + text));
      }
    }
  }

  private void show(BotTurn turn) {
    DirectMessageEvent message = turn.message();
    customers.addIfAbsent(message.senderId());
    String line =
        "#%d @%s: %s"
            .formatted(
                customers.indexOf(message.senderId()) + 1,
                message.sender().map(User::username).orElse(message.senderId()),
                message.text());
    // Indented, so that a customer cannot write a line that looks like another's.
    console.println(Example.printable(line).replace("\n", "\n    "));
    turn.markRead();
  }

  private void answer(String line) {
    Matcher answer = ANSWER.matcher(line.strip());
    if (!answer.matches() || Integer.parseInt(answer.group(1)) > customers.size()) {
      console.println("Not sent. Start with a customer's number: " + Example.printable(line));
      return;
    }
    try {
      bot.send(
          customers.get(Integer.parseInt(answer.group(1)) - 1), BotMessage.of(answer.group(2)));
      console.println("Sent to #" + answer.group(1) + ".");
    } catch (XException | IllegalArgumentException e) {
      console.println("Failed for #" + answer.group(1) + ": " + e.getMessage());
    }
  }

  private static BufferedReader agent(Example example) throws IOException {
    if (example.option("--agent").isEmpty() && !example.isLive()) {
      return new BufferedReader(new StringReader(SAMPLE_AGENT));
    }
    String source = example.option("--agent").orElse("-");
    if (!source.equals("-") && !Files.isRegularFile(Path.of(source))) {
      throw new IllegalArgumentException("There is no file " + source);
    }
    return new BufferedReader(
        new InputStreamReader(
            source.equals("-") ? System.in : Files.newInputStream(Path.of(source)), UTF_8));
  }

  private static List<FakeUser> askSampleQuestions(FakeX x) {
    List<FakeUser> samples = List.of(x.user("sample_buyer"), x.user("sample_shopper"));
    samples.get(0).sendDirectMessage(x.me(), "Where is my order?");
    samples.get(1).sendDirectMessage(x.me(), "Hello!\nDo you ship abroad?");
    x.webhooks().awaitDeliveries();
    return samples;
  }
}
