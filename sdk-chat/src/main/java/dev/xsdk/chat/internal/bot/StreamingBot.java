package dev.xsdk.chat.internal.bot;

import dev.xsdk.XClient;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamListener;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.core.stream.StreamStatus;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.polling.internal.PollSchedule;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs a bot on the activity stream, and catches up whenever the stream may have missed something.
 * All the work is done on the caller's thread, in the stream's order, so no field needs a lock.
 */
public final class StreamingBot {
  private static final Backoff RETRIES =
      Backoff.doubling(Duration.ofSeconds(1), Duration.ofMinutes(5)).withJitter();

  /**
   * A new subscription may not work at once, and X's listing may lag. So the stream is trusted to
   * deliver every message only after a catch-up that began this long after the last interruption.
   */
  private static final Duration SETTLING = Duration.ofMinutes(1);

  /** Between catch-ups when all is well. They read no events, but find any that the stream lost. */
  private static final Duration QUIET = Duration.ofMinutes(5);

  /** The stream has a queue of its own, and waits while this one is full. */
  private final BlockingQueue<Runnable> tasks = new ArrayBlockingQueue<>(16);

  private final XClient client;
  private final CatchUp catchUp;
  private final LiveEvents live;
  private final StreamOptions options;
  private volatile boolean stopped;
  private @Nullable StreamHandle stream;
  private Set<ConversationId> behind = new HashSet<>();
  private Instant interruptedAt;
  private Instant due;
  private boolean isConnected;
  private boolean isStreamTrusted;
  private int failures;

  public StreamingBot(CatchUp catchUp, LiveEvents live, StreamOptions options) {
    this.client = live.incoming().client();
    this.catchUp = catchUp;
    this.live = live;
    this.options = options;
    this.interruptedAt = now();
    this.due = interruptedAt;
  }

  /** Returns once the thread is interrupted or the client is closed. */
  public void run() {
    Runnable unregister = client.transport().onClose(this::stop);
    try {
      while (!isStopped()) {
        Duration wait = Duration.between(now(), due);
        // This waits in real time, since a virtual clock would end every wait at once.
        Runnable task =
            wait.isNegative() || wait.isZero()
                ? null
                : tasks.poll(wait.toMillis(), TimeUnit.MILLISECONDS);
        if (task == null) {
          catchUp();
        } else {
          task.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (XException e) {
      if (!isStopped()) {
        throw e;
      }
    } finally {
      stop();
      unregister.run();
      if (stream != null) {
        stream.close();
      }
    }
  }

  private boolean isStopped() {
    return stopped || PollSchedule.isStopped(client.transport());
  }

  private void stop() {
    stopped = true;
    // Frees the stream's thread if the queue is full, and wakes the bot's if it is empty.
    tasks.clear();
    boolean unused = tasks.offer(() -> {});
  }

  private void catchUp() {
    Instant start = now();
    try {
      CatchUpPass pass = catchUp.runAndReport(this::subscribeUnlessListening);
      if (stream == null) {
        stream = client.streams().activity().listen(options, new Listener());
      }
      behind = pass.behind;
      isStreamTrusted = isConnected && !start.isBefore(interruptedAt.plus(SETTLING));
      if (pass.firstFailure != null) {
        ChatLog.warn("The bot could not handle a message, and will try again.", pass.firstFailure);
      }
      failures = behind.isEmpty() ? 0 : failures + 1;
      due = now().plus(failures > 0 ? RETRIES.after(failures) : isStreamTrusted ? QUIET : SETTLING);
    } catch (XException e) {
      // A bot that cannot subscribe or list its inbox would lose messages silently.
      if (!canBeWaitedOut(e)) {
        throw e;
      }
      ChatLog.warn("The bot could not catch up, and will try again: " + e.getMessage());
      isStreamTrusted = false;
      due = now().plus(RETRIES.after(++failures));
    }
  }

  private void subscribeUnlessListening() {
    if (stream == null) {
      String me = live.incoming().account().author().userId();
      client.events().ensure(me, EventFamily.MESSAGES).execute();
    }
  }

  private void deliver(ChatActivity activity) {
    ConversationId conversation =
        live.incoming().peek(activity).map(Event::conversation).orElse(null);
    if (behind.contains(conversation) && live.incoming().isReceived(activity)) {
      // The conversation's earlier messages come first.
      catchUp();
    }
    if (!behind.contains(conversation)) {
      client.transport().underWay().runHandler(() -> handle(activity, conversation));
    }
  }

  private void handle(ChatActivity activity, @Nullable ConversationId conversation) {
    try {
      live.deliver(activity, catchUp.handler, isStreamTrusted);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (Exception e) {
      if (e instanceof XException x
          && x.failureKind() != FailureKind.REQUEST
          && !canBeWaitedOut(x)) {
        throw x;
      }
      ChatLog.warn("The bot could not handle a message, and will try again.", e);
      if (conversation != null) {
        behind.add(conversation);
      }
      mayHaveMissed(RETRIES.after(failures + 1));
    }
  }

  private void onStatus(StreamStatus status) {
    isConnected = status.state() == StreamState.CONNECTED;
    switch (status.state()) {
      case CONNECTED -> mayHaveMissed(Duration.ZERO);
      case FAILED -> {
        XException cause = status.cause().orElseThrow();
        if (!canBeWaitedOut(cause)) {
          throw cause;
        }
        // The next catch-up opens a new stream.
        stream = null;
        mayHaveMissed(SETTLING);
      }
      default -> mayHaveMissed(SETTLING);
    }
  }

  /** Stops trusting the stream, and catches up within the given time. */
  private void mayHaveMissed(Duration within) {
    isStreamTrusted = false;
    interruptedAt = now();
    Instant latest = interruptedAt.plus(within);
    due = latest.isBefore(due) ? latest : due;
  }

  /** An answer whose outcome is unknown is safe to repeat, since it has an idempotency key. */
  private static boolean canBeWaitedOut(XException e) {
    return PollSchedule.canBeWaitedOut(e) || e.failureKind() == FailureKind.OUTCOME_UNKNOWN;
  }

  private Instant now() {
    return client.transport().time().now();
  }

  /** Passes what the stream reports to the bot's thread. */
  private final class Listener implements StreamListener<ActivityEnvelope> {
    @Override
    public void onEvent(ActivityEnvelope line) {
      if (line.data() instanceof ChatActivity activity) {
        submit(() -> deliver(activity));
      }
    }

    @Override
    public void onStatus(StreamStatus status) {
      submit(() -> StreamingBot.this.onStatus(status));
    }

    @Override
    public void onGap(StreamGap gap) {
      submit(() -> mayHaveMissed(RETRIES.first()));
    }

    @Override
    public void onError(Throwable error) {
      submit(() -> mayHaveMissed(RETRIES.first()));
    }

    private void submit(Runnable task) {
      try {
        if (!stopped) {
          tasks.put(task);
        }
      } catch (InterruptedException streamClosed) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
