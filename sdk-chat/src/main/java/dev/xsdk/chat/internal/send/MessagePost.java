package dev.xsdk.chat.internal.send;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.internal.calls.Attempts;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.EventPages;
import dev.xsdk.chat.internal.calls.OwnMessages;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.chat.internal.wire.EventThrift.MessageFailureEvent;
import dev.xsdk.chat.internal.wire.FailureType;
import dev.xsdk.core.Request;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.v2.model.ChatEventPage;
import dev.xsdk.v2.model.ChatResultReply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Posts one message to X, and finds out whether it arrived if the response is lost. Every attempt
 * has the same message id, and X's apps show an id once, so no retry can show the message twice.
 */
final class MessagePost {
  /** X bills each event, so a search for a message that may have arrived is kept short. */
  private static final int PAGE_SIZE = 10;

  private static final int MAX_EVENTS = 100;
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

  final ConversationId conversation;
  final String id;

  /** Runs just before each attempt, and throws to prevent it. */
  Runnable beforeSend = () -> {};

  /** Whether an attempt's response was lost. */
  boolean mayHaveArrived;

  private final String me;
  private final OwnMessages own;
  private @Nullable Attempts attempts;

  MessagePost(String me, ConversationId conversation, String id, OwnMessages own) {
    this.me = me;
    this.conversation = conversation;
    this.id = id;
    this.own = own;
  }

  /** The retry policy's deadline counts from the first attempt, through any change of key. */
  <R extends Request<R, ChatResultReply>> SendResult post(
      R request, boolean encrypted, CallScope scope) {
    Instant start = scope.now();
    attempts = attempts != null ? attempts : new Attempts(scope);
    while (true) {
      try {
        return resultOf(
            attempts.scope().execute(Requests.beforeSend(request, beforeSend)), encrypted);
      } catch (OutcomeUnknownException e) {
        mayHaveArrived = true;
        boolean mayRetry = attempts.awaitNext();
        Optional<SendResult> found = find(start, attempts.scope());
        if (found.isPresent()) {
          return found.get();
        }
        if (!mayRetry || attempts.isPastDeadline()) {
          throw e;
        }
      } catch (XException e) {
        // X may have refused this attempt because it has the earlier one.
        return (mayHaveArrived ? find(start, attempts.scope()) : Optional.<SendResult>empty())
            .orElseThrow(() -> e);
      }
    }
  }

  /** Looks for this message among the conversation's events since a time. */
  Optional<SendResult> find(Instant since, CallScope scope) {
    Instant earliest = since.minus(CLOCK_SKEW);
    try {
      for (ChatEventPage page :
          EventPages.search(EventPages.request(scope, conversation, me), PAGE_SIZE, MAX_EVENTS)) {
        List<Event> events =
            page.data().stream()
                .flatMap(item -> Event.tryParse(item.encodedEvent()).stream())
                .toList();
        for (Event event : events) {
          if (event.isMessage() && event.id().equals(id)) {
            return Optional.of(
                new SendResult(id, conversation, event.sequenceId(), !event.isPlaintext()));
          }
        }
        if (events.stream().flatMap(e -> e.createdAt().stream()).anyMatch(earliest::isAfter)) {
          break;
        }
      }
    } catch (XException cannotSearch) {
      // X's own guide sends the same id again without searching at all.
    }
    return Optional.empty();
  }

  private SendResult resultOf(ChatResultReply response, boolean encrypted) {
    Optional<Event> event = response.data().encodedMessageEvent().flatMap(Event::tryParse);
    if (event.isPresent() && event.get().kind() == MessageEventDetail.MESSAGE_FAILURE_EVENT) {
      long number = event.get().body().number(MessageFailureEvent.FAILURE_TYPE).orElse(0L);
      FailureType type = FailureType.of(number);
      String message = "X refused the message to conversation %s with %s (failure %s). %s";
      throw new ChatException(
          Reason.valueOf(type.name()),
          message.formatted(conversation, type, number, type.advice),
          null);
    }
    if (event.isEmpty() && !response.errors().isEmpty()) {
      String why = response.errors().get(0).title().orElse("it gave no reason");
      throw new ChatException(
          Reason.GENERIC_ERROR,
          "X refused the message to conversation " + conversation + ": " + why,
          null);
    }
    String sequenceId = event.map(Event::sequenceId).or(response.data()::sequenceId).orElse("");
    event.ifPresent(sent -> own.add(conversation, sent.previousSequence(), sent.sequence()));
    return new SendResult(id, conversation, sequenceId, encrypted);
  }
}
