package dev.xsdk.chat.internal.bot;

import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.read.HandledMessages;
import dev.xsdk.chat.internal.read.Inbox;
import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.ChatConversationsRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Finds the conversations in which a bot may have missed something, from X's two listings. Those
 * are free, and events are read only where a listing shows one past the bot's {@link Position}.
 */
public final class CatchUp {
  /** Older messages are left out, since the record that they were handled may have expired. */
  static final Duration MAX_AGE = HandledMessages.RETENTION.minusDays(1);

  /** Each listing overlaps the last by this much, in case X's list lags or its clock differs. */
  private static final Duration OVERLAP = Duration.ofMinutes(5);

  /**
   * A pass that handles something is followed by another, so that the next call has nothing to
   * read. It reads the bot's own new events that the position could not move past, such as an
   * answer that follows a read receipt.
   */
  private static final int MAX_PASSES = 3;

  private static final Duration MAX_WAIT_FOR_LOCK = Duration.ofMinutes(5);

  final IncomingMessages incoming;
  final WebhookHandler<ChatMessage> handler;

  /** The events of conversations that have fallen behind, so that a retry need not pay again. */
  final Map<ConversationId, List<Event>> unfinished = new ConcurrentHashMap<>();

  private final FailedStart failedStart;

  public CatchUp(IncomingMessages incoming, WebhookHandler<ChatMessage> handler) {
    this.incoming = incoming;
    this.handler = handler;
    this.failedStart = new FailedStart(incoming);
  }

  /** Catches up, and throws the first failure once all the other conversations are done. */
  public void run() {
    RuntimeException failure = runAndReport(() -> {}).firstFailure;
    if (failure != null) {
      throw failure;
    }
  }

  /**
   * Throws only what concerns every conversation. The result has the other failures.
   *
   * @param first work that is part of this catch-up, and comes before it
   */
  CatchUpPass runAndReport(Runnable first) {
    Instant began = incoming.client().transport().time().now();
    try {
      first.run();
      return runPasses();
    } catch (RuntimeException e) {
      failedStart.save(began);
      throw e;
    }
  }

  private CatchUpPass runPasses() {
    // Keys that cannot be used should fail the call before any event is paid for.
    String me = incoming.account().author().userId();
    StoredRecord record =
        new StoredRecord(incoming.client().stateStore(), "chat:catch-up:" + me, null);
    String busy = "Another instance of the bot is still catching up.";
    // Without the lock, instances that start together would each pay for the same events.
    try (StoreLock unused = record.lock(incoming.client().transport(), MAX_WAIT_FOR_LOCK, busy)) {
      for (int passes = 1; ; passes++) {
        CatchUpPass pass = pass(record, me);
        if (!pass.hasDelivered || !pass.behind.isEmpty() || passes == MAX_PASSES) {
          return pass;
        }
      }
    }
  }

  private CatchUpPass pass(StoredRecord record, String me) {
    JsonObject saved = record.read();
    CallScope scope = new CallScope(incoming.client());
    Instant began = scope.now();
    // Requests come first, so that one that is accepted meanwhile is among the conversations.
    List<Inbox.Entry> requests = Inbox.requests(scope.chat(), me);
    Instant byXsClock = began.minus(incoming.client().transport().clockSkew());
    Instant listedAt = byXsClock.isBefore(began) ? byXsClock : began;
    Instant nextListing = listedAt.minus(OVERLAP);
    // The local clock may be wrong, so it says only how long ago the first call failed.
    Optional<Instant> failedAt = saved.isEmpty() ? failedStart.find() : Optional.empty();
    Duration delay = Duration.between(failedAt.filter(began::isAfter).orElse(began), began);
    Instant start = time(saved, "start").orElse(nextListing.minus(delay));
    Instant listFrom = time(saved, "listFrom").orElse(start);
    Instant oldest = listedAt.minus(MAX_AGE);
    if (listFrom.isBefore(oldest)) {
      ChatLog.warn("The bot has been away too long, and leaves out messages from before " + oldest);
      listFrom = oldest;
    }
    ChatConversationsRequest active = scope.chat().conversations().startTime(listFrom);
    List<Inbox.Entry> listed =
        Stream.concat(Inbox.conversations(active, me), requests.stream()).toList();
    CatchUpPass pass = new CatchUpPass(this, start.isAfter(oldest) ? start : oldest);
    if (saved.isEmpty() && failedAt.isEmpty()) {
      // A conversation that is not listed has no message since the start, and needs no position.
      for (Inbox.Entry entry : listed) {
        new Position(incoming, entry.conversation()).advanceTo(new Backlog(incoming).newest(entry));
      }
    } else {
      pass.run(listed);
    }
    if (pass.behind.isEmpty()) {
      record.write(
          JsonObject.empty()
              .with("start", start.toEpochMilli())
              .with("listFrom", nextListing.toEpochMilli()));
    }
    return pass;
  }

  private static Optional<Instant> time(JsonObject saved, String name) {
    return saved.integer(name).map(Instant::ofEpochMilli);
  }
}
