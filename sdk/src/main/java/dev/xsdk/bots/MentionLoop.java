package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.bots.ReplyRecords.Waiting;
import dev.xsdk.bots.Responder.Postponed;
import dev.xsdk.bots.Responder.Source;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.events.TweetEvent;
import dev.xsdk.polling.Poller;
import dev.xsdk.polling.internal.PollSchedule;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Brings mentions to a {@link Responder}: from a poll, from a receiver and from the waiting list.
 */
final class MentionLoop {
  /**
   * A handled event shows that an outage is over, so waiting mentions are tried at once. Only a
   * few, since X waits for the webhook's response.
   */
  private static final int RETRIES_AFTER_EVENT = 2;

  /** When the budget ends in mid-page, the rest of the page is billed again the next day. */
  private static final int PAGE_SIZE = 20;

  private final ReplySettings settings;
  private final XClient client;
  private final Transport transport;
  private final AtomicBoolean retryingInBackground = new AtomicBoolean();
  private volatile @Nullable String username;

  MentionLoop(ReplySettings settings) {
    this.settings = settings;
    this.client = settings.client();
    this.transport = client.transport();
  }

  ReplyRecords records() {
    return new ReplyRecords(client.stateStore(), client.userId());
  }

  void run() {
    settings.schedule().run(transport, () -> poll(PollSchedule::runsOnAfter) > 0);
  }

  /** Reports a failure that {@code isWaitedOut} accepts, and throws any other. */
  int poll(Predicate<XException> isWaitedOut) {
    AtomicInteger handled = new AtomicInteger();
    try {
      ReplyRecords records = records();
      retryWaiting(records, Integer.MAX_VALUE, handled);
      poller(records.userId()).poll(mention -> polled(records, mention, handled));
    } catch (XException failure) {
      if (!PollSchedule.isStopped(transport)) {
        if (!isWaitedOut.test(failure)) {
          throw failure;
        }
        settings.onFailure().accept(failure);
      }
    }
    return handled.get();
  }

  void received(TweetEvent event) {
    if (!event.isMention() && !event.isReply() && !event.isQuote()) {
      return;
    }
    Mention mention =
        new Mention(event.tweet(), event.isReply() ? event.forUserId().orElse(null) : null, 0);
    try {
      ReplyRecords records = records();
      boolean isOurs = event.forUserId().map(records.userId()::equals).orElse(true);
      if (isOurs && respond(records, Source.RECEIVER, mention)) {
        retryAfterEvent(records);
      }
    } catch (Postponed failure) {
      retryInBackground();
      throw failure;
    } catch (XException failure) {
      // X sends a webhook's event again only for five minutes, and a stream's never.
      event.forUserId().ifPresent(user -> keep(user, mention, failure));
      throw failure;
    }
  }

  boolean retry(ReplyRecords records, Source source, Waiting entry) {
    return respond(records, source, entry.key(), entry.tweetId(), null);
  }

  private Poller<Mention> poller(String userId) {
    String name = Objects.requireNonNullElse(settings.pollerName(), "reply-bot-" + userId);
    var mentions = client.users().mentions(userId).select(settings.fields()).maxResults(PAGE_SIZE);
    return settings.polling().apply(client.poller(name, mentions)).map(Mention::of);
  }

  private void polled(ReplyRecords records, Mention mention, AtomicInteger handled) {
    try {
      handled.addAndGet(respond(records, Source.POLL, mention) ? 1 : 0);
    } catch (Postponed failure) {
      if (failure.endsPoll) {
        throw failure;
      }
      settings.onFailure().accept(failure);
    }
  }

  /**
   * Puts a mention on the waiting list. The event gives the bot's id, as a locked account cannot
   * ask X for it.
   */
  private void keep(String userId, Mention mention, XException failure) {
    try {
      ReplyRecords records = new ReplyRecords(client.stateStore(), userId);
      if (records.waiting(mention.key()).isEmpty()) {
        records.putWaiting(new Waiting(mention.key(), mention.tweet().id(), 0, ""));
      }
      retryInBackground();
    } catch (XException notKept) {
      failure.addSuppressed(notKept);
    }
  }

  private void retryWaiting(ReplyRecords records, int most, AtomicInteger handled) {
    for (Waiting entry : due(records).stream().limit(most).toList()) {
      if (PollSchedule.isStopped(transport)) {
        return;
      }
      try {
        handled.addAndGet(retry(records, Source.WAITING_LIST, entry) ? 1 : 0);
      } catch (Postponed failure) {
        settings.onFailure().accept(failure);
        if (failure.endsPoll) {
          return;
        }
      }
    }
  }

  private void retryAfterEvent(ReplyRecords records) {
    if (!due(records).isEmpty() && retryAndReport(RETRIES_AFTER_EVENT)) {
      retryInBackground();
    }
  }

  /** Gives whether any mention may still be waiting. */
  private boolean retryAndReport(int most) {
    try {
      ReplyRecords records = records();
      retryWaiting(records, most, new AtomicInteger());
      return !due(records).isEmpty();
    } catch (XException failure) {
      settings.onFailure().accept(failure);
      return true;
    }
  }

  /**
   * Tries the waiting mentions on a thread, since a bot with only a receiver makes no polls. It
   * waits in real time, as it would spin on a virtual clock.
   */
  private void retryInBackground() {
    if (retryingInBackground.compareAndSet(false, true)) {
      DaemonThreads.named("x-sdk-reply-bot").newThread(this::retryUntilNoneWaits).start();
    }
  }

  private void retryUntilNoneWaits() {
    int tries = 0;
    do {
      try {
        settings.schedule().pause(transport, TimeSource.system(), ++tries);
      } finally {
        // From here on, a mention that fails starts a new thread, and this one then ends.
        retryingInBackground.set(false);
      }
    } while (!PollSchedule.isStopped(transport)
        && retryAndReport(Integer.MAX_VALUE)
        && retryingInBackground.compareAndSet(false, true));
  }

  private boolean respond(ReplyRecords records, Source source, Mention mention) {
    return !mention.isOwnOrRetweet(records.userId())
        && respond(records, source, mention.key(), mention.tweet().id(), mention);
  }

  private boolean respond(
      ReplyRecords records, Source source, String key, String tweetId, @Nullable Mention given) {
    Responder responder = new Responder(settings, records, this::username, key, tweetId);
    AtomicBoolean handled = new AtomicBoolean();
    transport.underWay().runHandler(() -> handled.set(responder.run(source, given)));
    return handled.get();
  }

  private static List<Waiting> due(ReplyRecords records) {
    return records.waiting().stream().filter(entry -> !entry.isSetAside()).toList();
  }

  private String username() {
    String known = username;
    if (known == null) {
      known = client.users().me().execute().data().username();
      username = known;
    }
    return known;
  }
}
