package dev.xsdk.chat.internal.bot;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.SkippedEvent;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.read.HandledMessages;
import dev.xsdk.chat.internal.read.HandledMessages.Outcome;
import dev.xsdk.chat.internal.read.Inbox;
import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.polling.internal.PollSchedule;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fetches what is new in the listed conversations, and delivers it oldest first. A failure holds up
 * only its own conversation, unless it concerns the whole account or app.
 */
final class CatchUpPass {
  /** Once this many events have been fetched, they are delivered before any more are. */
  private static final int BATCH = 1000;

  private static final int FULL_PAGE = 100;

  /** Once a handler's own code has failed this often on a message, later ones no longer wait. */
  private static final int FAILURES_THAT_HOLD = 3;

  /** As long as X itself replays a webhook's delivery. */
  private static final Duration GIVE_UP_AFTER = Duration.ofDays(1);

  private record Fetched(
      ConversationId conversation, Position position, CallScope scope, Event event) {}

  /** The conversations that still have something to handle. Their positions stay before it. */
  final Set<ConversationId> behind = new HashSet<>();

  boolean hasDelivered;
  @Nullable RuntimeException firstFailure;

  /** The conversations in {@link #behind} whose later events must wait. */
  private final Set<ConversationId> held = new HashSet<>();

  /** A request that is accepted between the two listings is in both. */
  private final Set<ConversationId> seen = new HashSet<>();

  private final List<Fetched> batch = new ArrayList<>();
  private final CatchUp bot;
  private final IncomingMessages incoming;
  private final XClient client;
  private final Instant notBefore;

  CatchUpPass(CatchUp bot, Instant notBefore) {
    this.bot = bot;
    this.incoming = bot.incoming;
    this.client = incoming.client();
    this.notBefore = notBefore;
  }

  /** Takes the listings in X's order, and works from their old end. */
  void run(List<Inbox.Entry> listed) {
    for (int i = listed.size() - 1; i >= 0; i--) {
      if (seen.add(listed.get(i).conversation())) {
        fetch(listed.get(i));
      }
      if (batch.size() >= BATCH || (!batch.isEmpty() && (i == 0 || isBudgetLow()))) {
        batch.sort(Comparator.comparingLong(fetched -> fetched.event().sequence()));
        batch.forEach(this::deliverUnlessHeld);
        batch.clear();
        bot.unfinished.keySet().removeIf(one -> seen.contains(one) && !behind.contains(one));
      }
    }
  }

  private void fetch(Inbox.Entry entry) {
    ConversationId conversation = entry.conversation();
    Position position = new Position(incoming, conversation);
    List<Event> events = new ArrayList<>(bot.unfinished.getOrDefault(conversation, List.of()));
    events.removeIf(new Backlog.Start(position.sequence(), notBefore)::isAfter);
    long read = events.stream().mapToLong(Event::sequence).reduce(position.sequence(), Math::max);
    long newest = Backlog.newestListed(entry);
    Backlog backlog = new Backlog(incoming);
    try {
      if (newest < 0 || newest > incoming.own().lastAfter(conversation, read)) {
        events.addAll(backlog.fetch(entry, new Backlog.Start(read, notBefore)));
      }
      bot.unfinished.compute(conversation, (id, earlier) -> events.isEmpty() ? null : events);
      events.forEach(event -> batch.add(new Fetched(conversation, position, backlog.scope, event)));
    } catch (XException e) {
      if (e instanceof ApiException && e.failureKind() == FailureKind.REQUEST) {
        ChatLog.warn("X does not serve conversation " + conversation + ": " + e.getMessage());
      } else {
        failed(conversation, e);
      }
    }
  }

  /** What is left of a budget should go on answers, and not on events that then go unanswered. */
  private boolean isBudgetLow() {
    Call<?> fullPage =
        Requests.callOf(client.chat().events(incoming.account().userId()).maxResults(FULL_PAGE));
    return !client.transport().affordable().test(fullPage);
  }

  private void deliverUnlessHeld(Fetched fetched) {
    if (PollSchedule.isStopped(client.transport())) {
      throw new CallCancelledException("The bot was stopped while it caught up.", null);
    }
    ConversationId conversation = fetched.conversation();
    try {
      if (!held.contains(conversation)) {
        client.transport().underWay().runHandler(() -> deliver(fetched));
      }
      if (!behind.contains(conversation)) {
        fetched.position().advanceTo(fetched.event().sequence());
      }
    } catch (XException e) {
      failed(conversation, e);
    }
  }

  private void deliver(Fetched fetched) {
    ChatMessage message = incoming.open(fetched.event(), fetched.conversation(), fetched.scope());
    if (message == null) {
      return;
    }
    try {
      Outcome outcome = incoming.handled().runOnce(message, bot.handler, true);
      hasDelivered |= outcome == Outcome.HANDLED;
      if (outcome == Outcome.BUSY) {
        fallBehind(fetched.conversation(), true, null);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallCancelledException("The bot was interrupted.", e);
    } catch (Exception e) {
      if (e instanceof XException known && known.failureKind() != FailureKind.REQUEST) {
        throw known;
      }
      handlerFailed(fetched, message, e);
    }
  }

  /**
   * The failure may be temporary, like a database's outage, or this one message may always cause
   * it.
   */
  private void handlerFailed(Fetched fetched, ChatMessage message, Exception cause) {
    String name = StoredHash.of(HandledMessages.identity(message));
    StoredRecord record = incoming.record("failed", name, HandledMessages.RETENTION);
    JsonObject last = record.read();
    Instant now = fetched.scope().now();
    long count = last.integer("count").orElse(0L) + 1;
    Instant first = last.integer("first").map(Instant::ofEpochMilli).orElse(now);
    if (count > FAILURES_THAT_HOLD && first.plus(GIVE_UP_AFTER).isBefore(now)) {
      String why =
          "Its handler has failed for a day, last with " + cause.getClass().getName() + ".";
      BadEventException fault = new BadEventException(SkippedEvent.Reason.HANDLER_FAILED, why);
      incoming.skip(fault, fetched.conversation(), fetched.event());
      return;
    }
    record.write(JsonObject.empty().with("count", count).with("first", first.toEpochMilli()));
    RuntimeException failure =
        cause instanceof RuntimeException unchecked
            ? unchecked
            : new XException(
                FailureKind.TEMPORARY, "The handler of " + message + " failed.", cause);
    fallBehind(fetched.conversation(), count < FAILURES_THAT_HOLD, failure);
  }

  private void failed(ConversationId conversation, XException e) {
    FailureKind kind = e.failureKind();
    if (kind == FailureKind.ACCOUNT
        || kind == FailureKind.APP
        || e instanceof BudgetExceededException) {
      throw e;
    }
    fallBehind(conversation, true, e);
  }

  private void fallBehind(
      ConversationId conversation, boolean hold, @Nullable RuntimeException why) {
    behind.add(conversation);
    if (hold) {
      held.add(conversation);
    }
    firstFailure = firstFailure != null ? firstFailure : why;
  }
}
