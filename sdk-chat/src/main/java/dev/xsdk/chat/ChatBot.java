package dev.xsdk.chat;

import dev.xsdk.bots.BotMessage;
import dev.xsdk.bots.internal.Routes;
import dev.xsdk.chat.SkippedEvent.Reason;
import dev.xsdk.chat.internal.bot.CatchUp;
import dev.xsdk.chat.internal.bot.LiveEvents;
import dev.xsdk.chat.internal.bot.RoutesTaken;
import dev.xsdk.chat.internal.bot.StreamingBot;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.send.Draft;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.internal.state.StoredRecord;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Routes the Chat messages that one account receives, and answers them. It is thread-safe.
 *
 * <pre>{@code
 * ChatBot.builder(chat)
 *     .greeting("Hello! Try: echo hi")
 *     .onCommand("echo", turn -> turn.reply("You said: " + turn.arguments()))
 *     .build()
 *     .run();
 * }</pre>
 *
 * <p>A message takes the first route that matches: its quick reply's whole metadata, the longest
 * prefix of that, its first word as a command, then {@code otherwise}. The bot's own messages, and
 * those for other accounts, are ignored.
 *
 * <p>If a handler throws, its message is delivered again later. {@link #run()} and {@link
 * #catchUp()} make one exception: X's refusal of the kind {@link FailureKind#REQUEST}, as of an
 * answer to a user who has blocked the bot. That can never work, so the message counts as handled
 * and goes to {@link XChat.Builder#onSkipped}.
 *
 * @since 1.1.0
 */
public final class ChatBot implements WebhookHandler<ChatActivity> {
  private final XChat chat;
  private final Routes<ChatTurn> routes;
  private final WebhookHandler<ChatTurn> onReaction;
  private final WebhookHandler<ChatTurn> onDeletion;
  private final @Nullable WebhookHandler<ChatTurn> onEdit;
  private final @Nullable BotMessage greeting;
  private final LiveEvents live;
  private final CatchUp catchUp;

  private ChatBot(Builder builder) {
    chat = builder.chat;
    routes = builder.routes.copy();
    onReaction = builder.onReaction;
    onDeletion = Objects.requireNonNullElse(builder.onDeletion, turn -> {});
    onEdit = builder.onEdit;
    greeting = builder.greeting;
    live = new LiveEvents(chat.incoming, builder.onDeletion != null);
    catchUp = new CatchUp(chat.incoming, message -> route(message, /* skipsRefusals= */ true));
  }

  /** Starts a bot for a chat's account. */
  public static Builder builder(XChat chat) {
    return new Builder(chat);
  }

  /**
   * Runs the bot on this thread, on the activity stream, until the thread is interrupted or the
   * client is closed. It subscribes to the account's messages, and {@linkplain #catchUp() catches
   * up} at the start, after each gap in the stream, and after a handler fails. It waits out an
   * outage, a rate limit, and a spent budget that resets. The client needs the app's bearer token
   * too.
   *
   * @throws XException if the account needs its owner, the app is set up wrongly, or X refuses the
   *     subscription or a listing. What was not handled is caught up on at the next start.
   * @since 1.2.0
   */
  public void run() {
    run(StreamOptions.standard());
  }

  /**
   * As {@link #run()}, with options for the stream, such as a lease for several instances.
   *
   * @since 1.2.0
   */
  public void run(StreamOptions options) {
    new StreamingBot(catchUp, live, Objects.requireNonNull(options, "options")).run();
  }

  /**
   * Handles the messages and message requests that the bot has missed, oldest first, and returns.
   * The first call for an account starts from now, even if it fails, and none goes back more than
   * 29 days. Positions are kept in the client's state store. If nothing is new, no events are read
   * or billed.
   *
   * <p>If a message fails, the other conversations are still done, and then the first failure is
   * thrown. The next call tries that message again, before the later ones of its conversation. When
   * the handler's own code has failed on it three times, the later ones no longer wait, and after a
   * day it is given up and reported as skipped.
   *
   * @since 1.2.0
   */
  public void catchUp() {
    catchUp.run();
  }

  /**
   * Verifies and decrypts a live event, and runs the route that its message takes. It throws
   * whatever the handler throws, so that the receiver has the event delivered again.
   */
  @Override
  public void handle(ChatActivity activity) throws Exception {
    live.deliver(activity, message -> route(message, /* skipsRefusals= */ false), false);
  }

  private void route(ChatMessage message, boolean skipsRefusals) throws Exception {
    switch (message.kind()) {
      case TEXT, EDIT -> routeText(message, skipsRefusals);
      case REACTION -> take(onReaction, new ChatTurn(chat, message, message.text()), skipsRefusals);
      case DELETION -> take(onDeletion, new ChatTurn(chat, message, ""), skipsRefusals);
      default -> {}
    }
  }

  private void routeText(ChatMessage message, boolean skipsRefusals) throws Exception {
    Routes.Match<ChatTurn> match = routes.match(message.quickReplyMetadata(), message.text());
    try (RoutesTaken taken = new RoutesTaken(chat.incoming, message, message.decrypted())) {
      if (taken.isEditOfAnotherSender()) {
        skip(message, Reason.UNVERIFIED, "It edits a message that another user wrote.");
      } else if (onEdit != null && taken.isEditOfHandledMessage()) {
        take(onEdit, new ChatTurn(chat, message, message.text()), skipsRefusals);
      } else if (!taken.includes(match.route())) {
        ChatTurn turn = new ChatTurn(chat, message, match.arguments());
        greetOnce(turn);
        take(match.handler(), turn, skipsRefusals);
        taken.add(match.route());
      }
    }
  }

  private void take(WebhookHandler<ChatTurn> route, ChatTurn turn, boolean skipsRefusals)
      throws Exception {
    try {
      route.handle(turn);
    } catch (ApiException | ChatException e) {
      if (!skipsRefusals || e.failureKind() != FailureKind.REQUEST) {
        throw e;
      }
      skip(turn.message(), Reason.HANDLER_FAILED, String.valueOf(e.getMessage()));
    }
  }

  private void skip(ChatMessage message, Reason reason, String why) {
    Event event = message.decrypted().event();
    chat.incoming.skip(new BadEventException(reason, why), event.conversation(), event);
  }

  private void greetOnce(ChatTurn turn) {
    if (greeting == null || turn.message().isGroup()) {
      return;
    }
    StoredRecord greeted = chat.incoming.record("greeted", turn.message().senderId(), null);
    if (greeted.read().isEmpty()) {
      try {
        turn.greet(greeting);
      } catch (XException e) {
        if (e.failureKind() == FailureKind.ACCOUNT || e.failureKind() == FailureKind.APP) {
          throw e;
        }
        // The user's message is still routed, and their next one brings another try.
        ChatLog.warn("A greeting was not sent: " + e.getMessage());
        return;
      }
      greeted.write(JsonObject.empty());
    }
  }

  /** Collects routes. Giving one twice throws an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final XChat chat;
    private final Routes<ChatTurn> routes = new Routes<>();
    private WebhookHandler<ChatTurn> onReaction = turn -> {};
    private @Nullable WebhookHandler<ChatTurn> onDeletion;
    private @Nullable WebhookHandler<ChatTurn> onEdit;
    private @Nullable BotMessage greeting;

    private Builder(XChat chat) {
      this.chat = Objects.requireNonNull(chat, "chat");
    }

    /**
     * Greets each user once, when their first one-to-one message arrives and before it is routed.
     * This accepts their message request. If X does not take the greeting, that is logged, the
     * message is still routed, and the user's next one brings another try.
     */
    public Builder greeting(BotMessage message) {
      Draft.checkSendable(message);
      greeting = message;
      return this;
    }

    /** As {@link #greeting(BotMessage)}, with only text. */
    public Builder greeting(String text) {
      return greeting(BotMessage.of(text));
    }

    /** Takes messages whose first word is this, in any case and with or without a slash. */
    public Builder onCommand(String word, WebhookHandler<ChatTurn> handler) {
      routes.onCommand(word, handler);
      return this;
    }

    /** Takes the quick reply that has exactly this metadata. */
    public Builder onQuickReply(String metadata, WebhookHandler<ChatTurn> handler) {
      routes.onQuickReply(metadata, handler);
      return this;
    }

    /** Takes quick replies whose metadata starts so. The rest is the turn's arguments. */
    public Builder onQuickReplyPrefix(String prefix, WebhookHandler<ChatTurn> handler) {
      routes.onQuickReplyPrefix(prefix, handler);
      return this;
    }

    /** Takes each reaction that is added. The emoji is the turn's arguments. */
    public Builder onReaction(WebhookHandler<ChatTurn> handler) {
      onReaction = Objects.requireNonNull(handler, "handler");
      return this;
    }

    /**
     * Takes each edit of a message that the bot has handled. The new text is the turn's arguments.
     * Without this route, an edit is routed as a message, unless the message has taken that route
     * already. Either way, an edit whose original the bot never saw is routed as a message.
     *
     * @since 1.2.0
     */
    public Builder onEdit(WebhookHandler<ChatTurn> handler) {
      onEdit = Objects.requireNonNull(handler, "handler");
      return this;
    }

    /**
     * Takes each deletion for everyone. X documents no live event for one, so the bot finds it by
     * catching up, once its conversation has a later message. That reads, and bills, more events.
     *
     * @since 1.2.0
     */
    public Builder onDeletion(WebhookHandler<ChatTurn> handler) {
      onDeletion = Objects.requireNonNull(handler, "handler");
      return this;
    }

    /** Takes the messages that no route does. By default they go unanswered. */
    public Builder otherwise(WebhookHandler<ChatTurn> handler) {
      routes.otherwise(handler);
      return this;
    }

    /** The bot. */
    public ChatBot build() {
      return new ChatBot(this);
    }
  }
}
