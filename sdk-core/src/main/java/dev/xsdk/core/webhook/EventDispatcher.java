package dev.xsdk.core.webhook;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.webhook.FinalFailure;
import dev.xsdk.core.internal.webhook.RepeatKeys;
import dev.xsdk.core.webhook.ReceiverSettings.Route;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a verified body into events and runs each one's handlers once, now or from a queue. */
final class EventDispatcher<E> {
  private static final System.Logger LOG = System.getLogger(WebhookReceiver.class.getName());
  private static final WebhookResponse FAILED =
      WebhookResponse.error(500, "A handler failed. Send it again.");
  private static final WebhookResponse QUEUE_FULL =
      WebhookResponse.error(503, "The receiver's queue is full or closed. Send it again.");

  private static final Backoff PAUSES =
      Backoff.doubling(Duration.ofMillis(10), Duration.ofSeconds(1));

  final EventClaims claims;
  final ReceiverSettings<E> settings;
  private final @Nullable ThreadPoolExecutor workers;

  EventDispatcher(ReceiverSettings<E> settings) {
    this.settings = settings;
    claims = new EventClaims(settings.seen(), settings.lease());
    workers =
        settings.threads() == 0
            ? null
            : new ThreadPoolExecutor(
                settings.threads(),
                settings.threads(),
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(settings.capacity()),
                work -> new Worker(this, work));
  }

  WebhookResponse deliver(byte[] body) {
    List<? extends E> events;
    try {
      events = settings.parser().apply(body);
    } catch (DecodeException e) {
      LOG.log(Level.WARNING, "A delivery had a good signature but could not be read.", e);
      return WebhookResponse.error(400, "The body is not a JSON delivery within the limits.");
    }
    WebhookResponse response = WebhookResponse.OK;
    // One event's failure does not hold back the others; the retry skips those that succeeded.
    for (E event : events) {
      WebhookResponse outcome = dispatch(event);
      response = response.status() == 200 ? outcome : response;
    }
    return response;
  }

  /**
   * Dispatches an event that nobody will send again. So where a sender would get 503 and retry,
   * this waits and retries, for up to one lease term. It keeps real time, as leases do.
   */
  void deliverWithoutRetry(E event, BooleanSupplier closed) {
    long deadline = System.nanoTime() + settings.lease().toNanos();
    String reason = "the receiver is closed.";
    try {
      for (int tries = 1; !closed.getAsBoolean(); tries++) {
        if (dispatch(event).status() != 503) {
          return;
        }
        if (System.nanoTime() - deadline > 0) {
          reason =
              "for a whole leaseTerm it was in progress elsewhere, the store of seen events was"
                  + " down, or the receiver's queue was full.";
          break;
        }
        Thread.sleep(PAUSES.after(tries).toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      reason = "its thread was interrupted.";
    }
    report(event, new XException("An event from a stream was not handled: " + reason));
  }

  private WebhookResponse dispatch(E event) {
    List<Route<E>> routes = settings.routesFor(event);
    if (routes.isEmpty()) {
      return WebhookResponse.OK;
    }
    List<RepeatKeys> linked = routes.stream().map(route -> route.repeats().apply(event)).toList();
    EventClaim claim;
    try {
      EventClaims.Held own = claims.take(settings.key().apply(event));
      if (own == null) {
        return repeat(event);
      }
      claim = new EventClaim(claims, own, linked, settings.retention());
    } catch (EventClaims.Unavailable e) {
      return e.response();
    }
    List<Route<E>> due =
        IntStream.range(0, routes.size())
            .filter(i -> !claim.isRepeat(linked.get(i)))
            .mapToObj(routes::get)
            .toList();
    if (due.isEmpty()) {
      claim.finish(true);
      return repeat(event);
    }
    return start(new Job<>(this, event, due, claim));
  }

  private WebhookResponse repeat(E event) {
    settings.callListeners(listener -> listener.onRepeat(event));
    return WebhookResponse.OK;
  }

  private void report(E event, Throwable failure) {
    settings.callListeners(listener -> listener.onFailure(event, failure));
    BiConsumer<? super E, Throwable> listener = settings.onFailure();
    if (listener != null) {
      try {
        listener.accept(event, failure);
        return;
      } catch (RuntimeException e) {
        LOG.log(Level.ERROR, "The onFailure listener failed.", e);
      }
    }
    LOG.log(Level.ERROR, "Event " + settings.key().apply(event) + " was not handled.", failure);
  }

  private WebhookResponse start(Job<E> job) {
    if (workers == null) {
      return job.handle() ? WebhookResponse.OK : FAILED;
    }
    try {
      workers.execute(job);
      return WebhookResponse.OK;
    } catch (RejectedExecutionException full) {
      job.claim.finish(false);
      return QUEUE_FULL;
    }
  }

  void drain() {
    if (workers == null) {
      return;
    }
    workers.shutdown();
    if (Thread.currentThread() instanceof Worker worker && worker.owner.equals(this)) {
      return; // A handler cannot wait for itself. The queue drains once it returns.
    }
    boolean interrupted = false;
    try {
      if (workers.awaitTermination(settings.drainTimeout().toMillis(), TimeUnit.MILLISECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    for (Runnable left : workers.shutdownNow()) {
      ((Job<?>) left).abandon();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Worker extends Thread {
    private final EventDispatcher<?> owner;

    Worker(EventDispatcher<?> owner, Runnable work) {
      super(work, "x-sdk-webhook-worker");
      this.owner = owner;
      setDaemon(true);
    }
  }

  private record Job<E>(
      EventDispatcher<E> dispatcher, E event, List<Route<E>> routes, EventClaim claim)
      implements Runnable {

    @Override
    public void run() {
      if (claim.isStillHeld()) {
        handle();
      } else {
        claim.finish(false);
      }
    }

    boolean handle() {
      long began = System.nanoTime();
      try {
        for (Route<E> route : routes) {
          route.handler().handle(event);
        }
      } catch (FinalFailure failure) {
        claim.finish(true);
        dispatcher.report(event, Objects.requireNonNull(failure.getCause()));
        return true;
      } catch (Throwable failure) {
        claim.finish(false);
        dispatcher.report(event, failure);
        if (failure instanceof InterruptedException) {
          Thread.currentThread().interrupt();
        }
        return false;
      }
      claim.finish(true);
      Duration took = Duration.ofNanos(System.nanoTime() - began);
      dispatcher.settings.callListeners(listener -> listener.onHandled(event, took));
      return true;
    }

    void abandon() {
      claim.finish(false);
      dispatcher.report(
          event, new XException("The receiver closed before this acknowledged event was handled."));
    }
  }
}
