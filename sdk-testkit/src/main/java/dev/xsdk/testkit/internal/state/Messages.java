package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.length;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Direct Messages, their conversations, and welcome messages. */
public final class Messages {
  private static final int CAPACITY = 100_000;

  /**
   * An account's welcome messages and its rules, by id, in v1.1's shapes, and each message's data
   * as it was given.
   */
  public record Welcomes(
      NavigableMap<String, JsonObject> messages,
      NavigableMap<String, JsonObject> rules,
      Map<String, JsonObject> typed) {
    Welcomes() {
      this(new TreeMap<>(IdGenerator.ORDER), new TreeMap<>(IdGenerator.ORDER), new HashMap<>());
    }
  }

  public final NavigableMap<String, Message> byId = new TreeMap<>(IdGenerator.ORDER);

  /** The members of each group conversation. */
  public final Map<String, Set<String>> groups = new HashMap<>();

  private final FakeState state;
  private final Map<String, Welcomes> welcomes = new HashMap<>();

  Messages(FakeState state) {
    this.state = state;
  }

  public static String conversationId(String one, String other) {
    return IdGenerator.ORDER.compare(one, other) < 0 ? one + "-" + other : other + "-" + one;
  }

  public Welcomes welcomes(Account account) {
    return welcomes.computeIfAbsent(account.id, id -> new Welcomes());
  }

  /** What an account can see, newest first. */
  public Stream<Message> visibleTo(Account account) {
    return byId.descendingMap().values().stream().filter(m -> m.members().contains(account.id));
  }

  /** The conversation of two accounts as the first sees it, newest first. */
  public Stream<Message> between(Account account, Account other) {
    return in(conversationId(account.id, other.id), account);
  }

  /** A conversation as one account sees it, newest first. */
  public Stream<Message> in(String conversationId, Account account) {
    return visibleTo(account).filter(message -> message.conversationId().equals(conversationId));
  }

  /** Sends v1.1 {@code message_data}. */
  public Message send(Account sender, Account recipient, JsonObject data) {
    if (recipient.blocked.contains(sender.id)
        || recipient.blockedFromMessaging.contains(sender.id)) {
      throw Refusal.forbidden("You do not have permission to DM one or more participants.");
    }
    String welcomeId =
        between(sender, recipient)
            .findFirst()
            .filter(last -> last.sender().equals(recipient) && isWelcome(last))
            .map(Message::welcomeId)
            .orElse(null);
    Message message = direct(sender, recipient, data, welcomeId);
    state.hooks.messaged(message, recipient);
    return message;
  }

  public Message sendToGroup(Account sender, String id, Set<String> members, JsonObject data) {
    Message message = store(sender, null, id, members, data, null);
    groups.put(id, members);
    return message;
  }

  /** Shows the owner's default welcome message to a visitor, if the conversation is empty. */
  public Optional<Message> welcome(Account owner, Account visitor) {
    Welcomes own = welcomes(owner);
    if (own.rules.isEmpty() || between(visitor, owner).findAny().isPresent()) {
      return Optional.empty();
    }
    String id = text(own.rules.lastEntry().getValue(), "welcome_message_id");
    return Optional.ofNullable(own.typed.get(id)).map(data -> direct(owner, visitor, data, id));
  }

  /** Checks {@code message_data} against X's limits, and gives it as X would send it back. */
  public JsonObject accept(Account sender, JsonObject data) {
    String typed = text(data, "text");
    List<String> keys = mediaKeys(sender, data);
    limit("text", length(typed), keys.isEmpty() ? 1 : 0, 10_000);
    if (data.containsKey("quick_reply")) {
      checkOptions(data.object("quick_reply"));
    }
    if (data.containsKey("ctas")) {
      checkButtons(data.objects("ctas"));
    }
    JsonObject delivered = new DeliveredTweetText(state, typed, true).json();
    JsonObject media = keys.isEmpty() ? null : state.media.get(keys.get(0));
    return fields(data)
        .put("text", delivered.get("text"))
        .put("entities", V1Json.entities(state, delivered))
        .put(
            "attachment", media == null ? null : obj("type", "media", "media", V1Json.media(media)))
        .json();
  }

  private boolean isWelcome(Message message) {
    return message.welcomeId() != null
        && welcomes(message.sender()).messages.containsKey(message.welcomeId());
  }

  private Message direct(
      Account sender, Account recipient, JsonObject data, @Nullable String welcomeId) {
    Set<String> members = Set.copyOf(List.of(sender.id, recipient.id));
    return store(
        sender, recipient, conversationId(sender.id, recipient.id), members, data, welcomeId);
  }

  private Message store(
      Account sender,
      @Nullable Account recipient,
      String conversationId,
      Set<String> members,
      JsonObject data,
      @Nullable String welcomeId) {
    Message message =
        new Message(
            state.ids.next(),
            state.time.now(),
            conversationId,
            new HashSet<>(members),
            sender,
            recipient,
            new DeliveredTweetText(state, text(data, "text"), true).json(),
            accept(sender, data),
            mediaKeys(sender, data),
            welcomeId);
    byId.put(message.id(), message);
    if (byId.size() > CAPACITY) {
      byId.pollFirstEntry();
    }
    return message;
  }

  private List<String> mediaKeys(Account sender, JsonObject data) {
    JsonObject media = data.object("attachment").object("media");
    return media.isEmpty()
        ? List.of()
        : state.uploads.attach(
            sender, List.of(media.string("id_str").orElse(text(media, "id"))), true);
  }

  private static void checkOptions(JsonObject quickReply) {
    List<JsonObject> options = quickReply.objects("options");
    require(text(quickReply, "type").equals("options"), "quick_reply.type must be options");
    limit("quick_reply.options", options.size(), 1, 20);
    for (JsonObject option : options) {
      limit("label", length(text(option, "label")), 1, 36);
      limit("description", length(text(option, "description")), 0, 72);
      limit("metadata", length(text(option, "metadata")), 0, 1000);
      require(!text(option, "label").matches("(?s).*https?://.*"), "a label cannot hold a URL");
      require(
          option.containsKey("description") == options.get(0).containsKey("description"),
          "all options or none must have a description");
    }
  }

  private static void checkButtons(List<JsonObject> buttons) {
    limit("ctas", buttons.size(), 1, 3);
    for (JsonObject button : buttons) {
      require(text(button, "type").equals("web_url"), "a button's type must be web_url");
      limit("label", length(text(button, "label")), 1, 36);
      require(text(button, "url").matches("https?://.+"), "a button's url must be http or https");
    }
  }

  private static void limit(String what, int size, int min, int max) {
    require(size >= min && size <= max, what + " must have a length from " + min + " to " + max);
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw Refusal.invalid("message_data", "", "Invalid message: " + rule);
    }
  }
}
