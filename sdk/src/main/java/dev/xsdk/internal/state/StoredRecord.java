package dev.xsdk.internal.state;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.json.StoredFormat;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A versioned JSON object under one key of a state store. A write succeeds only if nobody else has
 * written since the last read, so a holder that has lost its lock cannot undo its successor's work.
 */
public final class StoredRecord {
  private static final int VERSION = 1;
  private static final int MAX_NAME = 400;

  private final StateStore store;
  private final String key;
  private final @Nullable Duration lifetime;
  private @Nullable String stored;
  private boolean lockedByAnotherProcess;

  /** The text of a write that threw, which the store may have taken all the same. */
  private @Nullable String unconfirmed;

  /**
   * @param lifetime counted from each write; null for ever
   */
  public StoredRecord(StateStore store, String key, @Nullable Duration lifetime) {
    this.store = store;
    this.key = key;
    this.lifetime = lifetime;
  }

  /** Checks the part of a key that a caller chose. */
  public static String checkName(String what, String name) {
    if (Objects.requireNonNull(name, what).isBlank() || name.length() > MAX_NAME) {
      throw new IllegalArgumentException(
          what + " must have 1 to " + MAX_NAME + " characters, and not only spaces");
    }
    return name;
  }

  /** The lock that guards this record, in a key of its own; null if another holds it. */
  public @Nullable StoreLock tryLock(Transport client) {
    return take(
        new StoreLock(client, store, "lock:" + key, JsonObject.empty(), this::isUnchanged),
        null,
        true);
  }

  /**
   * As {@link #tryLock}, but waits for another holder to finish.
   *
   * @param busy the message of the temporary failure that is thrown if the wait runs out
   */
  public StoreLock lock(Transport client, Duration maxWait, String busy) {
    LockWait wait = new LockWait(client, this, maxWait);
    do {
      StoreLock lock = tryLock(client);
      if (lock != null) {
        return lock;
      }
    } while (wait.pause());
    throw new XException(FailureKind.TEMPORARY, busy, null);
  }

  /**
   * A lock in the record's own key, in place of what was last read, for work that ends by storing a
   * result with {@link StoreLock#finish}. Null if another holds it, or the record has changed since
   * it was read. Closing the lock without a result leaves no record.
   *
   * @param members what readers of the record see in it meanwhile
   */
  public @Nullable StoreLock tryClaim(Transport client, JsonObject members) {
    return take(new StoreLock(client, store, key, members, () -> true), stored, false);
  }

  /** The record, or an empty object if there is none. */
  public JsonObject read() {
    String text = store.get(key).orElse(null);
    stored = text;
    unconfirmed = null;
    return text == null ? JsonObject.empty() : parse(key, text);
  }

  /** False if the record has changed since it was read. */
  public boolean write(JsonObject json) {
    String text = text(json);
    checkUnconfirmedWrite();
    unconfirmed = text;
    boolean written = store.compareAndSet(key, stored, text, lifetime);
    unconfirmed = null;
    if (written) {
      stored = text;
    }
    return written;
  }

  /** Removes the record, unless it has changed since it was read. */
  public void remove() {
    checkUnconfirmedWrite();
    if (stored != null && store.remove(key, stored)) {
      stored = null;
    }
  }

  static String text(JsonObject json) {
    return new StoredFormat("a stored record", VERSION).write(json);
  }

  static JsonObject parse(String key, String text) {
    try {
      return new StoredFormat("the stored record " + key, VERSION).read(text);
    } catch (DecodeException e) {
      throw new StoreException(FailureKind.APP, String.valueOf(e.getMessage()), e);
    }
  }

  /** Whether the last try for the lock found it held by another process. */
  boolean isLockedByAnotherProcess() {
    return lockedByAnotherProcess;
  }

  private @Nullable StoreLock take(StoreLock lock, @Nullable String expected, boolean reread) {
    boolean taken = lock.tryTake(expected, reread);
    lockedByAnotherProcess = lock.isHeldByAnotherProcess();
    return taken ? lock : null;
  }

  private void checkUnconfirmedWrite() {
    if (unconfirmed != null && unconfirmed.equals(store.get(key).orElse(null))) {
      stored = unconfirmed;
    }
  }

  private boolean isUnchanged() {
    String now = store.get(key).orElse(null);
    return Objects.equals(now, stored) || (now != null && now.equals(unconfirmed));
  }
}
