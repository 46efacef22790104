package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Lease;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.core.webhook.SeenEvents.Claim;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The right to send one answer to a Direct Message. It has two parts: a lock, which ends soon after
 * a crash, and a note of the send, which outlasts X's retries of the delivery. Each factory gives
 * null if the answer has been sent, and throws if another attempt is sending it.
 *
 * @param isHeld checks the lock
 * @param noteSend false if an earlier attempt has noted a send
 * @param end frees the lock, and keeps the note if it is told that X may have the answer
 */
record ReplyClaim(BooleanSupplier isHeld, BooleanSupplier noteSend, Consumer<Boolean> end) {
  private static final Duration RETENTION = Duration.ofDays(2);
  private static final Duration TERM = Duration.ofMinutes(2);

  static @Nullable ReplyClaim inStateStore(XClient client, String key) {
    StoredRecord note = new StoredRecord(client.stateStore(), key, RETENTION);
    StoreLock lock = note.tryLock(client.transport());
    if (lock == null) {
      throw inProgress();
    }
    boolean isDue = false;
    try {
      // Only the note's presence counts, because those of release 1.1.0 are not JSON.
      isDue = client.stateStore().get(key).isEmpty();
    } finally {
      if (!isDue) {
        lock.close();
      }
    }
    JsonObject send = JsonObject.empty().with("send", client.transport().leases().newHolder());
    return !isDue
        ? null
        : new ReplyClaim(
            lock::renew,
            () -> note.write(send),
            mayBeSent -> lock.closeAfter(mayBeSent ? () -> {} : note::remove));
  }

  static @Nullable ReplyClaim inSeenEvents(Transport client, SeenEvents seen, String key) {
    String note = key + ":intent";
    String owner = client.leases().newHolder();
    BooleanSupplier renew = () -> seen.claim(key, owner, TERM) == Claim.ACQUIRED;
    Lease lease = new Lease(client.leases(), key, TERM, renew, client::isClosed);
    Consumer<Boolean> end =
        mayBeSent -> {
          CompletableFuture<Void> unused = lease.end(() -> settle(seen, key, owner, mayBeSent));
        };
    Claim claim;
    try {
      claim = seen.claim(key, owner, TERM);
    } catch (RuntimeException mayHaveTakenEffect) {
      end.accept(false);
      throw mayHaveTakenEffect;
    }
    if (claim == Claim.IN_PROGRESS) {
      throw inProgress();
    } else if (claim == Claim.DONE) {
      return null;
    }
    lease.keep();
    return new ReplyClaim(
        lease::renew, () -> seen.claim(note, owner, RETENTION) == Claim.ACQUIRED, end);
  }

  static XException inProgress() {
    return new XException(
        FailureKind.TEMPORARY, "Another attempt is still sending this answer.", null);
  }

  private static void settle(SeenEvents seen, String key, String owner, boolean mayBeSent) {
    if (mayBeSent) {
      seen.complete(key, RETENTION);
    }
    seen.release(key + ":intent", owner);
    seen.release(key, owner);
  }
}
