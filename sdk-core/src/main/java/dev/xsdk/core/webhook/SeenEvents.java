package dev.xsdk.core.webhook;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;

/**
 * Remembers which events are being handled and which have been, so that each is handled once.
 * Receivers on several machines share one store.
 *
 * <p>A key is free, claimed by one owner until a lease ends, or done until its retention ends. Each
 * method is one atomic step on one key. An implementation is thread-safe, and throws an unchecked
 * exception when it cannot answer; it never guesses. Keys and owners have at most 200 characters
 * and hold no secret.
 *
 * <pre>{@code
 * SeenEvents seen = stores.seenEvents();
 * if (seen.claim(key, owner, Duration.ofMinutes(2)) == SeenEvents.Claim.ACQUIRED) {
 *   try {
 *     work();
 *     seen.complete(key, Duration.ofDays(2));
 *   } finally {
 *     seen.release(key, owner);
 *   }
 * }
 * }</pre>
 */
public interface SeenEvents {
  /** A store in this process that remembers the last 100,000 events. */
  static SeenEvents inMemory() {
    return inMemory(MemorySeenEvents.DEFAULT_CAPACITY, TimeSource.system());
  }

  /**
   * A store in this process. Past its capacity it forgets the event that was completed first. It
   * holds as many claims again, and throws rather than forget a live one.
   */
  static SeenEvents inMemory(int capacity, TimeSource time) {
    return new MemorySeenEvents((int) Arguments.atLeast("capacity", capacity, 1), time);
  }

  /**
   * Takes a free key for the length of a lease. If the same owner holds it already, the lease
   * starts again.
   *
   * @param owner names this attempt, and no other on any machine
   */
  Claim claim(String key, String owner, Duration lease);

  /** Marks a key as done for the length of the retention, whoever holds it, or if nobody does. */
  void complete(String key, Duration retention);

  /** Frees a key that this owner holds. A key that is done, or another's, stays as it is. */
  void release(String key, String owner);

  /** The answer to a claim. */
  enum Claim {
    /** The caller holds the key, and must complete or release it. */
    ACQUIRED,
    /** Another owner holds the key, and may yet fail. */
    IN_PROGRESS,
    /** The event has been handled. */
    DONE
  }
}
