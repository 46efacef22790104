package dev.xsdk.chat.internal.bot;

import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.SkipReporter;
import dev.xsdk.chat.internal.keys.ChatAccount;
import dev.xsdk.chat.internal.read.HandledMessages;
import dev.xsdk.chat.internal.read.MessageReader;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Delivers one missed event to a bot, and decides what a failure of the bot's own code means. */
public final class MissedMessages {
  /** What became of an event. */
  enum Status {
    DELIVERED,
    /** It needs no handling: it is no message from another user, or was handled or given up. */
    PASSED_OVER,
    /** It must be tried again before its conversation's later messages. */
    HELD,
    /** It must be tried again, but has failed too often for later messages to wait. */
    SET_ASIDE
  }

  record Result(Status status, @Nullable RuntimeException failure) {}

  private static final int FAILURES_BEFORE_SETTING_ASIDE = 3;

  /** As long as X itself replays a webhook's delivery. */
  private static final Duration GIVE_UP_AFTER = Duration.ofDays(1);

  private final ChatAccount account;
  private final MessageReader reader;
  private final HandledMessages handled;
  private final SkipReporter skips;
  private final WebhookHandler<ChatMessage> handler;

  public MissedMessages(
      ChatAccount account,
      MessageReader reader,
      HandledMessages handled,
      SkipReporter skips,
      WebhookHandler<ChatMessage> handler) {
    this.account = account;
    this.reader = reader;
    this.handled = handled;
    this.skips = skips;
    this.handler = handler;
  }

  /**
   * @throws XException if a call or the store fails, in the handler or before it
   */
  Result deliver(Event event, ConversationId conversation, CallScope scope) {
    ChatMessage message = open(event, conversation, scope);
    if (message == null) {
      return new Result(Status.PASSED_OVER, null);
    }
    try {
      return new Result(
          switch (handled.runOnce(message, handler, true)) {
            case HANDLED -> Status.DELIVERED;
            case BUSY -> Status.HELD;
            case REPEAT, CAUGHT_UP -> Status.PASSED_OVER;
          },
          null);
    } catch (XException e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallCancelledException("The bot was interrupted.", e);
    } catch (Exception e) {
      return countFailure(event, message, e, scope);
    }
  }

  private @Nullable ChatMessage open(Event event, ConversationId conversation, CallScope scope) {
    try {
      return event.isMessage() && event.senderId().equals(account.userId())
          ? null
          : reader
              .read(event, conversation, MessageReader.Source.HANDLER, scope)
              .filter(message -> !message.isOwn())
              .orElse(null);
    } catch (BadEventException fault) {
      skips.report(fault, conversation, event);
      return null;
    }
  }

  /** The failure may pass, as a database's outage does, or this one message may always cause it. */
  private Result countFailure(Event event, ChatMessage message, Exception cause, CallScope scope) {
    String key =
        "chat:failed:" + account.userId() + ":" + StoredHash.of(HandledMessages.identity(message));
    StoredRecord record =
        new StoredRecord(scope.client().stateStore(), key, HandledMessages.RETENTION);
    JsonObject last = record.read();
    long count = last.integer("count").orElse(0L) + 1;
    Instant first = last.integer("first").map(Instant::ofEpochMilli).orElse(scope.now());
    if (count > FAILURES_BEFORE_SETTING_ASIDE && first.plus(GIVE_UP_AFTER).isBefore(scope.now())) {
      String why =
          "Its handler has failed since "
              + first
              + ", last with "
              + cause.getClass().getName()
              + ".";
      skips.report(
          new BadEventException(BadEventException.Kind.HANDLER_FAILED, why),
          event.conversation(),
          event);
      return new Result(Status.PASSED_OVER, null);
    }
    record.write(JsonObject.empty().with("count", count).with("first", first.toEpochMilli()));
    return new Result(
        count < FAILURES_BEFORE_SETTING_ASIDE ? Status.HELD : Status.SET_ASIDE,
        cause instanceof RuntimeException unchecked
            ? unchecked
            : new XException(
                FailureKind.TEMPORARY, "The handler of " + message + " failed.", cause));
  }
}
