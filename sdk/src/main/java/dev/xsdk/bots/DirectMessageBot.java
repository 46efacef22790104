package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.bots.internal.Routes;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.DirectMessageEvent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Routes the Direct Messages that one account receives, and answers them. It is thread-safe.
 *
 * <p>A message takes the first route that matches: its quick reply's whole metadata, the longest
 * prefix of that, its first word as a command, then {@code otherwise}. The bot's own messages, and
 * those of other accounts on the same webhook, are ignored.
 *
 * <pre>{@code
 * DirectMessageBot bot = DirectMessageBot.builder(client, userId)
 *     .onCommand("echo", turn -> turn.reply("You said: " + turn.arguments()))
 *     .onQuickReply("hours", turn -> turn.reply("Nine to five."))
 *     .otherwise(turn -> turn.reply("Try: echo hello"))
 *     .build();
 * XReceiver receiver = XReceiver.builder().consumerSecret(secret).onDirectMessage(bot).build();
 * }</pre>
 *
 * @deprecated X set 9 December 2026 as the end of legacy Direct Messages. {@code
 *     dev.xsdk.chat.ChatBot}, in x-sdk-chat, has the same routes.
 */
@Deprecated(since = "1.1.0")
public final class DirectMessageBot implements WebhookHandler<DirectMessageEvent> {
  private final XClient client;
  private final String userId;
  private final ReplySender replySender;
  private final Routes<BotTurn> routes;

  private DirectMessageBot(Builder builder) {
    client = builder.client;
    userId = builder.userId;
    replySender = new ReplySender(client, builder.seen);
    routes = builder.routes.copy();
  }

  /**
   * Starts a bot.
   *
   * @param client signed in as the bot's account. Quick replies, buttons, indicators and the
   *     welcome message need OAuth 1.0a and access to v1.1.
   * @param userId that account's numeric id
   */
  public static Builder builder(XClient client, String userId) {
    return new Builder(client, userId);
  }

  /** Runs the route that a message takes, if it is for this bot. */
  @Override
  public void handle(DirectMessageEvent message) throws Exception {
    // If the sender is subscribed too, X delivers the message once for each side.
    if (message.senderId().equals(userId)
        || !message.recipientId().equals(userId)
        || !message.forUserId().orElse(userId).equals(userId)) {
      return;
    }
    Routes.Match<BotTurn> route = routes.match(message.quickReplyMetadata(), message.text());
    route.handler().handle(new BotTurn(replySender, message, route.arguments()));
  }

  /**
   * Sends a message outside a turn, such as an agent's later answer.
   *
   * @return the id of the message
   */
  public String send(String recipientId, BotMessage message) {
    return replySender.send(recipientId, message);
  }

  /**
   * Makes this the message that greets whoever opens a conversation. Calling it again replaces the
   * content, so it can run at every start. Other welcome messages stay, but stop being the default.
   *
   * @return the id of the welcome message
   */
  public String setWelcomeMessage(BotMessage message) {
    return WelcomeMessages.setDefault(client.v1().welcomeMessages(), message.toMessageData());
  }

  /** Collects routes. Giving one twice throws an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final XClient client;
    private final String userId;
    private final Routes<BotTurn> routes = new Routes<>();
    private @Nullable SeenEvents seen;

    private Builder(XClient client, String userId) {
      if (!userId.matches("[0-9]{1,19}")) {
        throw new IllegalArgumentException(
            "A bot needs its account's numeric id, which users().me() gives, not a user name.");
      }
      this.client = Objects.requireNonNull(client, "client");
      this.userId = userId;
    }

    /** Takes messages whose first word is this, in any case and with or without a slash. */
    public Builder onCommand(String word, WebhookHandler<BotTurn> handler) {
      routes.onCommand(word, handler);
      return this;
    }

    /** Takes the quick reply that has exactly this metadata. */
    public Builder onQuickReply(String metadata, WebhookHandler<BotTurn> handler) {
      routes.onQuickReply(metadata, handler);
      return this;
    }

    /** Takes quick replies whose metadata starts so. The rest is the turn's arguments. */
    public Builder onQuickReplyPrefix(String prefix, WebhookHandler<BotTurn> handler) {
      routes.onQuickReplyPrefix(prefix, handler);
      return this;
    }

    /** Takes what no route does. By default that goes unanswered. */
    public Builder otherwise(WebhookHandler<BotTurn> handler) {
      routes.otherwise(handler);
      return this;
    }

    /** Where sent replies are remembered. By default they are in the client's state store. */
    public Builder seenEvents(SeenEvents store) {
      seen = Objects.requireNonNull(store, "store");
      return this;
    }

    /** The bot. */
    public DirectMessageBot build() {
      return new DirectMessageBot(this);
    }
  }
}
