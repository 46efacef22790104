package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.http.RateLimitHeaders;
import dev.xsdk.core.internal.store.FallbackRateLimitStore;
import dev.xsdk.core.internal.store.SharedWindows;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** What a client and its per-user clients know of X's rate limits, and of X's clock. */
final class RateLimiter {
  private final RateLimitStore store;
  private final TimeSource time;
  private final String anonymousKey;
  private final ResetGate gate = new ResetGate();
  private final RequestPacer pacer;
  private volatile Duration serverAhead = Duration.ZERO;

  RateLimiter(ClientSettings settings) {
    this.store = settings.windows();
    this.time = settings.route().time();
    this.anonymousKey = StoredHash.of(String.join("\n", settings.secrets()));
    this.pacer = new RequestPacer(time);
  }

  /** The present by X's clock, as far as its responses have shown that. */
  Instant serverNow() {
    return time.now().plus(serverAhead);
  }

  /**
   * How long a refused call may wait before it asks the store again; null for no limit. A shared
   * window may be spent only by a dead process's requests, which expire long before a daily reset.
   */
  @Nullable Duration askAgainAfter() {
    return store instanceof FallbackRateLimitStore ? SharedWindows.TICKET_LIFE : null;
  }

  /** The windows of a call; {@code credentials} is null for one without any, such as a feed's. */
  Windows windowsOf(Endpoint<?> endpoint, @Nullable AbstractCredentials credentials) {
    // X counts by route, which several of our operations can share.
    String route = ":" + endpoint.method() + ":" + endpoint.path();
    String user = credentials == null ? anonymousKey : credentials.key();
    String app = credentials == null ? anonymousKey : credentials.appKey();
    return new Windows(
        List.of(
            "short:" + user + route,
            "user-day:" + user + route,
            SharedWindows.APP_WINDOW + app + route),
        endpoint.minInterval());
  }

  /** The three windows that one call counts in. One thread uses it at a time. */
  final class Windows {
    /** In the order of {@link RateLimit.Window}. */
    private final List<String> keys;

    private final @Nullable Duration minInterval;
    private final List<ResetGate.Window> passed = new ArrayList<>(0);
    private RequestPacer.@Nullable Turn turn;
    private boolean intervalWaited;
    private @Nullable Long atGateSince;

    private Windows(List<String> keys, @Nullable Duration minInterval) {
      this.keys = keys;
      this.minInterval = minInterval;
    }

    /** For a paced operation, what to wait for until the calls ahead have gone; else null. */
    @Nullable CompletableFuture<Void> awaitTurn() {
      if (minInterval != null && turn == null) {
        turn = pacer.join(keys.get(0), minInterval);
        intervalWaited = false;
      }
      return turn == null || turn.first.isDone() ? null : turn.first;
    }

    /** What is left of the pause after the request before this one. Given once in each turn. */
    Duration takeInterval() {
      Duration left = turn == null || intervalWaited ? Duration.ZERO : turn.remaining();
      intervalWaited = true;
      return left;
    }

    /**
     * What to wait for until a window that has reset is known again; null if the call may go.
     *
     * @param maxWait a call that has waited this long is sent, and X may refuse it
     */
    @Nullable CompletableFuture<Void> awaitGate(Duration maxWait) {
      CompletableFuture<Void> wait = gate.enter(keys, serverNow(), passed);
      if (wait != null) {
        long now = System.nanoTime();
        atGateSince = atGateSince == null ? now : atGateSince;
        long left = maxWait.toNanos() - (now - atGateSince);
        if (left > 0) {
          return wait.completeOnTimeout(null, left, TimeUnit.NANOSECONDS);
        }
        wait.cancel(false);
      }
      atGateSince = null;
      return null;
    }

    /** Reserves a request in each window, or gives the time until which one of them is spent. */
    @Nullable Instant reserve() {
      Instant now = serverNow();
      Instant spentUntil = store.reserve(keys, now).orElse(null);
      if (spentUntil != null) {
        // It may be another process that saw the window spent.
        RateLimit spent = RateLimit.of(RateLimit.Window.SHORT, 0, 0, spentUntil);
        gate.leave(passed, Map.of(keys.get(0), spent), false, now);
      }
      return spentUntil;
    }

    void sending() {
      if (turn != null) {
        turn.sending();
      }
    }

    /** Ends the reservation and records the headers. A failing store must not fail the call. */
    void settle(Headers headers, boolean succeeded) {
      Map<String, RateLimit> reports = new HashMap<>();
      for (RateLimit limit : RateLimitHeaders.windows(headers)) {
        int index =
            switch (limit.window()) {
              case SHORT -> 0;
              case USER_DAILY -> 1;
              case APP_DAILY -> 2;
            };
        reports.put(keys.get(index), limit);
      }
      if (!reports.isEmpty()) {
        Instant local = time.now();
        serverAhead = Duration.between(local, RateLimitHeaders.serverNow(headers::get, local));
      }
      Instant now = serverNow();
      try {
        store.settle(keys, reports, now);
      } catch (RuntimeException e) {
        CallListeners.warn("Could not record a rate limit", e);
      }
      gate.leave(passed, reports, succeeded, now);
    }

    /** Lets the calls behind this one go, whatever has become of its attempt. */
    void release() {
      if (!passed.isEmpty()) {
        gate.leave(passed, Map.of(), false, serverNow());
      }
      if (turn != null) {
        turn.end();
        turn = null;
      }
    }
  }
}
