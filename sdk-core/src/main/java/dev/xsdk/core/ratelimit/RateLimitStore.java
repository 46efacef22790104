package dev.xsdk.core.ratelimit;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Counts what is left of each rate-limit window, so that calls that share the store do not send
 * into a spent one. Implementations are thread-safe, make each method atomic, and take the time
 * from their arguments. They may block.
 *
 * <p>A key names one window of one operation and one user or app, and holds no secret. It has:
 *
 * <ul>
 *   <li>{@code pending}, the requests that are reserved and not yet settled;
 *   <li>once X has reported the window, and until its reset: {@code reported}, the lowest count
 *       that X gave for it, and {@code available}, the requests that may still be reserved.
 * </ul>
 *
 * <p>A shared store should forget a key that has been idle since its reset, in case a process died
 * with requests pending.
 */
public interface RateLimitStore {
  /** A new store for one process. */
  static RateLimitStore inMemory() {
    return new MemoryRateLimitStore();
  }

  /**
   * Takes one request from every one of the windows, or from none. Taking adds 1 to {@code pending}
   * and takes 1 from {@code available}. A window that is unknown, or whose reset is not after
   * {@code now}, always has room.
   *
   * @return empty if the request was taken; else the latest reset among the windows with no room
   */
  Optional<Instant> reserve(List<String> keys, Instant now);

  /**
   * Ends a reservation, whether or not the request was sent. For each key, in this order:
   *
   * <ol>
   *   <li>{@code pending} falls by 1, but not below 0.
   *   <li>A report whose reset is after {@code now} and after the known one replaces the window,
   *       with {@code available = reported - pending}. One with the same reset lowers {@code
   *       reported} and {@code available} to its count. Any other is late, and is ignored.
   *   <li>{@code available} rises to {@code reported - pending} if it is below that, which gives
   *       back the requests that X did not count.
   * </ol>
   *
   * @param reports what the response said, by key; empty if there was none
   */
  void settle(List<String> keys, Map<String, RateLimit> reports, Instant now);
}
