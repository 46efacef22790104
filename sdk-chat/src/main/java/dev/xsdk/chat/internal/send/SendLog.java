package dev.xsdk.chat.internal.send;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.internal.state.LockWait;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Sends a message that has an idempotency key once, across crashes and instances. The intent to
 * send is stored before the message is sent. The message's id follows from the key, so even a lost
 * store leads only to a copy that the recipient's app drops.
 */
final class SendLog {
  private final MessagePost post;
  private final Duration retention;
  private final CallScope scope;

  /** The lock while the message is being sent, and then the result. */
  private final StoredRecord record;

  /** When the first attempt began. Unlike the lock, this outlasts a crash. */
  private final StoredRecord intent;

  SendLog(MessagePost post, Duration retention, CallScope scope) {
    this.post = post;
    this.retention = retention;
    this.scope = scope;
    StateStore store = scope.client().stateStore();
    this.record = new StoredRecord(store, "chat:sent:" + post.id, retention);
    this.intent = new StoredRecord(store, "chat:sending:" + post.id, retention);
  }

  /** Gives the earlier result, or calls {@code send} under the lock. */
  SendResult sendOnce(Supplier<SendResult> send) {
    Transport transport = scope.client().transport();
    LockWait wait = new LockWait(transport, record, scope.retryPolicy().deadline());
    Optional<Instant> earlier = Optional.empty();
    do {
      JsonObject last = record.read();
      if (last.containsKey("sent")) {
        String sequenceId = last.string("sent").orElse("");
        return new SendResult(post.id, post.conversation, sequenceId, !last.containsKey("plain"));
      }
      earlier = earlier.or(() -> since(last));
      JsonObject started =
          JsonObject.empty().with("since", earlier.orElse(scope.now()).toEpochMilli());
      try (StoreLock lock = record.tryClaim(transport, started)) {
        if (lock != null) {
          return sendUnderLock(lock, started, earlier, send);
        }
      } catch (StoreLock.Lost takenOver) {
        // The new holder sends it, and records the result.
      }
    } while (wait.pause());
    String why =
        "Another attempt is still sending message %s. It is safe to execute this one again.";
    throw new XException(FailureKind.TEMPORARY, why.formatted(post.id), null);
  }

  /**
   * @param claimed when an earlier attempt began, if the lock's key showed one
   */
  private SendResult sendUnderLock(
      StoreLock lock, JsonObject started, Optional<Instant> claimed, Supplier<SendResult> send) {
    Optional<Instant> earlier = intent.write(started) ? claimed : since(intent.read());
    post.beforeSend = lock::check;
    SendResult sent;
    try {
      sent = earlier.flatMap(since -> post.find(since, scope)).orElseGet(send);
    } catch (StoreLock.Lost e) {
      throw e;
    } catch (XException e) {
      if (earlier.isPresent() || e.failureKind() == FailureKind.OUTCOME_UNKNOWN) {
        // Release 1.1.0 looks for an earlier attempt only in this key.
        lock.finish(started, retention);
      } else {
        removeIntent();
      }
      throw e;
    }
    JsonObject done = JsonObject.empty().with("sent", sent.sequenceId());
    lock.finish(sent.isEncrypted() ? done : done.with("plain", true), retention);
    return sent;
  }

  private void removeIntent() {
    try {
      intent.remove();
    } catch (StoreException e) {
      // An intent that stays only makes the next attempt search the conversation first.
      ChatLog.warn("Could not record that message " + post.id + " was not sent: " + e.getMessage());
    }
  }

  private static Optional<Instant> since(JsonObject stored) {
    return stored.integer("since").map(Instant::ofEpochMilli);
  }

  /** The message id for a key, in the form of a random UUID, as X's apps make them. */
  static String idOf(Author me, ConversationId conversation, String idempotencyKey) {
    // A plain hash would let X or the store test guesses at the key, which may hold the text.
    ByteBuffer bits = ByteBuffer.wrap(me.signing().pseudonym(conversation + "\n" + idempotencyKey));
    long high = (bits.getLong() & ~0xF000L) | 0x4000L;
    long low = (bits.getLong() >>> 2) | Long.MIN_VALUE;
    return new UUID(high, low).toString();
  }
}
