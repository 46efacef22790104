package dev.xsdk.core.state;

import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the small records that let a job go on after a restart, such as a poller's position or the
 * fact that a post was sent. It is a map of text to text with compare-and-set and expiry.
 *
 * <p>Each method is one atomic step on one key, and a change is durable when the method returns. An
 * implementation is thread-safe, and throws {@link dev.xsdk.core.error.StoreException} when it
 * cannot answer; it never guesses. A key that has expired is absent. The SDK's keys have at most
 * 500 characters and its values at most a million, and neither holds a credential.
 *
 * <pre>{@code
 * if (stores.stateStore().compareAndSet("greeted:" + userId, null, "yes", Duration.ofDays(30))) {
 *   chat.send(userId, "Welcome!").execute();
 * }
 * }</pre>
 *
 * @since 1.1.0
 */
public interface StateStore {
  /** A new store that lasts as long as the process and holds up to a million keys. */
  static StateStore inMemory() {
    return inMemory(TimeSource.system());
  }

  /** As {@link #inMemory()}, with keys that expire by the given clock. */
  static StateStore inMemory(TimeSource time) {
    return new MemoryStateStore(time);
  }

  /** The key's value, if it has one. */
  Optional<String> get(String key);

  /**
   * Stores a value, but only if the key now holds {@code expected}.
   *
   * @param expected null if the key must be absent
   * @param lifetime how long from now the key lasts; null for ever
   * @return whether the value was stored
   */
  boolean compareAndSet(
      String key, @Nullable String expected, String value, @Nullable Duration lifetime);

  /**
   * Removes a key, but only if it now holds {@code expected}.
   *
   * @return whether it was removed
   */
  boolean remove(String key, String expected);
}
