package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.bots.BotMessage;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.ChatTurn;
import dev.xsdk.chat.InboxEntry;
import dev.xsdk.chat.SentMessage;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.error.XException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The console of {@link SupportBridge}: shows customers' messages, and runs the agent's lines. */
final class AgentDesk {
  static final String HELP =
      "NUMBER TEXT, /menu NUMBER TEXT | OPTION | BUTTON=https://URL, /edit NUMBER TEXT, /delete NUMBER or /inbox";

  private static final Pattern LINE =
      Pattern.compile("(?:/(menu|edit|delete)\\s+)?#?([1-9][0-9]{0,8})(?:\\s+(.+))?");
  private static final Pattern BUTTON = Pattern.compile("(.+?)=(https?://.+)");
  private static final int INBOX_SIZE = 20;

  private final CopyOnWriteArrayList<String> conversations = new CopyOnWriteArrayList<>();
  private final Map<String, String> names = new ConcurrentHashMap<>();
  private final Map<String, SentMessage> lastSent = new HashMap<>();
  private final XClient client;
  private final XChat chat;
  private final Consumer<String> out;

  AgentDesk(XClient client, XChat chat, Consumer<String> out) {
    this.client = client;
    this.chat = chat;
    this.out = out;
  }

  /** The route for a customer's message, edit or deletion. */
  void receive(ChatTurn turn) {
    if (!turn.message().isGroup()) {
      turn.accept();
      show(turn.message());
      turn.markRead();
    }
  }

  /** Runs one of the agent's lines. A failure is shown, and the desk goes on. */
  void run(String line) {
    Matcher parts = LINE.matcher(line);
    try {
      if (line.equals("/inbox")) {
        Stream.concat(chat.messageRequests().stream(), chat.conversations())
            .limit(INBOX_SIZE)
            .forEach(this::list);
      } else if (!parts.matches() || Integer.parseInt(parts.group(2)) > conversations.size()) {
        print("Not sent. Start with a customer's number: " + line);
      } else {
        String conversation = conversations.get(Integer.parseInt(parts.group(2)) - 1);
        String command = Objects.toString(parts.group(1), "");
        send(command, conversation, Objects.toString(parts.group(3), ""));
        String done = command.equals("delete") ? "Deleted the last answer to" : "Sent to";
        print(done + " #" + parts.group(2) + ".");
      }
    } catch (XException | IllegalArgumentException e) {
      print("Failed: " + e.getMessage());
    }
  }

  private void send(String command, String conversation, String text) {
    switch (command) {
      case "edit" -> lastSent.put(conversation, chat.edit(last(conversation), text).execute());
      case "menu" -> lastSent.put(conversation, chat.send(conversation, menu(text)).execute());
      case "delete" -> {
        chat.delete(last(conversation));
        lastSent.remove(conversation);
      }
      default -> lastSent.put(conversation, chat.send(conversation, text).execute());
    }
  }

  private SentMessage last(String conversation) {
    return Optional.ofNullable(lastSent.get(conversation))
        .orElseThrow(() -> new IllegalArgumentException("There is no answer to change."));
  }

  private static BotMessage menu(String line) {
    List<String> parts = Stream.of(line.split("\\|", -1)).map(String::strip).toList();
    BotMessage.Builder menu = BotMessage.builder(parts.get(0));
    for (String part : parts.subList(1, parts.size())) {
      Matcher button = BUTTON.matcher(part);
      if (button.matches()) {
        menu.button(button.group(1), button.group(2));
      } else {
        menu.option(part, part);
      }
    }
    return menu.build();
  }

  /** Lists a conversation with its last few unread messages, which X bills. */
  private void list(InboxEntry entry) {
    String name =
        entry.isGroup()
            ? entry.name().orElse("A group") + " (" + entry.memberIds().size() + " members)"
            : nameOf(
                entry.memberIds().stream()
                    .filter(id -> !id.equals(chat.userId()))
                    .findFirst()
                    .orElse(chat.userId()));
    String state = entry.isMessageRequest() ? ", a request" : entry.isUnread() ? ", unread" : "";
    print("#" + numberOf(entry.conversationId()) + " " + name + state);
    if (entry.isUnread()) {
      String lastRead = entry.lastReadSequenceId().orElse("0");
      chat.history(entry.conversationId())
          .includeUnencrypted()
          .since(lastRead)
          .limit(3)
          .forEach(this::show);
    }
  }

  private void show(ChatMessage message) {
    print(
        "#%d %s%s%s%s: %s%s"
            .formatted(
                numberOf(message.conversationId()),
                nameOf(message.senderId()),
                message.isEncrypted() ? "" : " (not encrypted)",
                message.kind() == ChatMessage.Kind.EDIT ? " (edit)" : "",
                message.lifetime().map(time -> " (lasts " + time.toMinutes() + " min)").orElse(""),
                message.kind() == ChatMessage.Kind.DELETION
                    ? "[deleted a message]"
                    : message.text(),
                message.files().isEmpty() ? "" : " [with a file]"));
  }

  private int numberOf(String conversation) {
    conversations.addIfAbsent(conversation);
    return conversations.indexOf(conversation) + 1;
  }

  /** Chat's events name only ids, and X bills the lookup, so each name is asked for once. */
  private String nameOf(String userId) {
    try {
      return names.computeIfAbsent(
          userId, id -> "@" + client.users().get(id).execute().data().username());
    } catch (XException e) {
      return "user " + userId;
    }
  }

  /** Later lines are indented, so that a customer cannot write one that looks like another's. */
  private void print(String text) {
    out.accept(text.replace("\n", "\n    "));
  }
}
