package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.Lease;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The right to send one answer to a Direct Message. It has two parts: a lock, which ends soon after
 * a crash, and a note of the send, which outlasts X's retries of the delivery.
 */
abstract class ReplyClaim {
  private static final Duration RETENTION = Duration.ofDays(2);

  /**
   * A claim in the store of seen events or, without one, in the client's state store.
   *
   * @return null if the answer has been sent
   * @throws XException if another attempt is sending it
   */
  static @Nullable ReplyClaim take(XClient client, @Nullable SeenEvents seen, String key) {
    return seen == null
        ? InStateStore.take(client, "bot:" + key)
        : new InSeenEvents(client, seen, key).take();
  }

  /** Checks the lock, and notes the send. False if an earlier attempt has noted one. */
  abstract boolean noteSend();

  /** Frees the lock, and keeps the note only if X may have the answer. This never throws. */
  abstract void end(boolean mayBeSent);

  private static XException inProgress() {
    return new XException(
        FailureKind.TEMPORARY, "Another attempt is still sending this answer.", null);
  }

  private static final class InStateStore extends ReplyClaim {
    private final StoredRecord note;
    private final StoreLock lock;
    private final JsonObject send = JsonObject.empty().with("send", UUID.randomUUID().toString());

    private InStateStore(StoredRecord note, StoreLock lock) {
      this.note = note;
      this.lock = lock;
    }

    static @Nullable ReplyClaim take(XClient client, String key) {
      StoredRecord note = new StoredRecord(client.stateStore(), key, RETENTION);
      StoreLock lock = note.tryLock(client.transport());
      if (lock == null) {
        throw inProgress();
      }
      boolean isDue = false;
      try {
        // Only the note's presence counts. Those of release 1.1.0 are not JSON.
        isDue = client.stateStore().get(key).isEmpty();
        return isDue ? new InStateStore(note, lock) : null;
      } finally {
        if (!isDue) {
          lock.close();
        }
      }
    }

    @Override
    boolean noteSend() {
      lock.check();
      return note.write(send);
    }

    @Override
    void end(boolean mayBeSent) {
      lock.closeAfter(mayBeSent ? () -> {} : note::remove);
    }
  }

  private static final class InSeenEvents extends ReplyClaim {
    private static final Duration TERM = Duration.ofMinutes(2);

    private final SeenEvents seen;
    private final String key;
    private final String note;
    private final String owner = UUID.randomUUID().toString();
    private final Lease lease;

    InSeenEvents(XClient client, SeenEvents seen, String key) {
      this.seen = seen;
      this.key = key;
      this.note = key + ":intent";
      this.lease =
          new Lease(
              client.transport().leases(),
              key,
              TERM,
              () -> seen.claim(key, owner, TERM) == SeenEvents.Claim.ACQUIRED,
              client.transport()::isClosed);
    }

    @Nullable ReplyClaim take() {
      SeenEvents.Claim claim;
      try {
        claim = seen.claim(key, owner, TERM);
      } catch (RuntimeException mayHaveTakenEffect) {
        end(false);
        throw mayHaveTakenEffect;
      }
      if (claim == SeenEvents.Claim.IN_PROGRESS) {
        throw inProgress();
      } else if (claim == SeenEvents.Claim.DONE) {
        return null;
      }
      lease.keep();
      return this;
    }

    @Override
    boolean noteSend() {
      if (!lease.renew()) {
        throw inProgress();
      }
      return seen.claim(note, owner, RETENTION) == SeenEvents.Claim.ACQUIRED;
    }

    @Override
    void end(boolean mayBeSent) {
      CompletableFuture<Void> unused =
          lease.end(
              () -> {
                if (mayBeSent) {
                  seen.complete(key, RETENTION);
                }
                seen.release(note, owner);
                seen.release(key, owner);
              });
    }
  }
}
