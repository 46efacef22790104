package dev.xsdk.chat.internal.bot;

import dev.xsdk.XClient;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.read.Inbox;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.polling.internal.PollSchedule;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Fetches what is new in the listed conversations, and delivers it oldest first. A failure holds up
 * only its own conversation, unless it concerns the whole account or app.
 */
final class CatchUpPass {
  /** Once this many events have been fetched, they are delivered before any more are. */
  private static final int BATCH = 1000;

  private static final int FULL_PAGE = 100;

  /** One conversation's progress. */
  private static final class Progress {
    final ConversationId conversation;
    final Position position;
    final CallScope scope;

    /** Whether its later events must wait for an earlier one. */
    boolean isHeld;

    /** The sequence id that its position can be moved to. */
    long reached = -1;

    Progress(ConversationId conversation, Position position, CallScope scope) {
      this.conversation = conversation;
      this.position = position;
      this.scope = scope;
    }
  }

  private record Fetched(Progress progress, Event event) {}

  private final XClient client;
  private final String me;
  private final Backlog backlog;
  private final MissedMessages missed;
  private final Instant notBefore;
  private final List<Fetched> batch = new ArrayList<>();
  private final Set<ConversationId> seen = new HashSet<>();
  private final Set<ConversationId> behind = new HashSet<>();
  private boolean hasDelivered;
  private @Nullable RuntimeException failure;

  CatchUpPass(
      XClient client, String me, Backlog backlog, MissedMessages missed, Instant notBefore) {
    this.client = client;
    this.me = me;
    this.backlog = backlog;
    this.missed = missed;
    this.notBefore = notBefore;
  }

  /** The conversations that still have something to handle. */
  Set<ConversationId> behind() {
    return behind;
  }

  boolean hasDelivered() {
    return hasDelivered;
  }

  /** The first failure, if there was any. */
  @Nullable RuntimeException failure() {
    return failure;
  }

  /** Takes the listings in X's order, and works from their old end. */
  void run(List<Inbox.PendingRequest> requests, List<Inbox.Listed> conversations) {
    for (int i = requests.size() - 1; i >= 0; i--) {
      Inbox.PendingRequest request = requests.get(i);
      fetch(request.conversation(), -1, (start, scope) -> backlog.fetch(request, start, scope));
    }
    for (int i = conversations.size() - 1; i >= 0; i--) {
      ConversationId conversation = conversations.get(i).conversation();
      long newest = conversations.get(i).row().newestEventId().map(Event::number).orElse(-1L);
      fetch(conversation, newest, (start, scope) -> backlog.fetch(conversation, start, scope));
    }
    deliverBatch();
  }

  /**
   * @param newest the sequence id of the conversation's newest message; -1 if it is not known
   */
  private void fetch(
      ConversationId conversation,
      long newest,
      BiFunction<Backlog.Start, CallScope, List<Event>> source) {
    if (!seen.add(conversation)) {
      return;
    }
    Position position = new Position(client, me, conversation);
    if (newest >= 0 && newest <= position.sequence()) {
      return;
    }
    Progress progress = new Progress(conversation, position, new CallScope(client));
    try {
      source
          .apply(new Backlog.Start(position.sequence(), notBefore), progress.scope)
          .forEach(event -> batch.add(new Fetched(progress, event)));
    } catch (XException e) {
      if (e instanceof ApiException && e.failureKind() == FailureKind.REQUEST) {
        ChatLog.warn(
            "X does not serve the events of conversation " + conversation + ": " + e.getMessage());
      } else {
        fail(progress, e);
      }
    }
    if (batch.size() >= BATCH || (!batch.isEmpty() && isBudgetLow())) {
      deliverBatch();
    }
  }

  /** What is left of a budget should go on answers, and not on events that then go unanswered. */
  private boolean isBudgetLow() {
    return !client
        .transport()
        .affordable()
        .test(Requests.callOf(client.chat().events(me).maxResults(FULL_PAGE)));
  }

  private void deliverBatch() {
    batch.sort(Comparator.comparingLong(fetched -> fetched.event().sequence()));
    for (Fetched fetched : batch) {
      if (PollSchedule.isStopped(client.transport())) {
        throw new CallCancelledException("The bot was stopped while it caught up.", null);
      }
      if (!fetched.progress().isHeld) {
        client
            .transport()
            .underWay()
            .runHandler(() -> deliver(fetched.progress(), fetched.event()));
      }
    }
    batch.forEach(fetched -> fetched.progress().position.advanceTo(fetched.progress().reached));
    batch.clear();
  }

  private void deliver(Progress progress, Event event) {
    MissedMessages.Result result;
    try {
      result = missed.deliver(event, progress.conversation, progress.scope);
    } catch (XException e) {
      fail(progress, e);
      return;
    }
    switch (result.status()) {
      case HELD, SET_ASIDE -> {
        behind.add(progress.conversation);
        progress.isHeld = result.status() == MissedMessages.Status.HELD;
        failure = failure != null ? failure : result.failure();
      }
      case DELIVERED, PASSED_OVER -> {
        if (!behind.contains(progress.conversation)) {
          progress.reached = event.sequence();
        }
      }
    }
    if (result.status() == MissedMessages.Status.DELIVERED) {
      hasDelivered = true;
      progress.position.advanceTo(progress.reached);
    }
  }

  private static boolean concernsEveryConversation(XException e) {
    return e.failureKind() == FailureKind.ACCOUNT
        || e.failureKind() == FailureKind.APP
        || e instanceof BudgetExceededException;
  }

  private void fail(Progress progress, XException e) {
    if (concernsEveryConversation(e)) {
      throw e;
    }
    behind.add(progress.conversation);
    progress.isHeld = true;
    failure = failure != null ? failure : e;
  }
}
