package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.bots.internal.Indicators;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Lease;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.core.webhook.SeenEvents.Claim;
import dev.xsdk.events.DirectMessageEvent;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v1.model.V1Attachment;
import dev.xsdk.v1.model.V1MessageData;
import dev.xsdk.v2.DirectMessagesSendRequest;
import dev.xsdk.v2.model.DmAttachment;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * Sends what a {@link DirectMessageBot} says, and remembers its answers so that a retried handler
 * repeats none. Each answer has a lock, which expires soon after a crash, and a note that is
 * written just before the send, which outlasts X's retries of the delivery.
 */
final class ReplySender {
  private static final Duration RETENTION = Duration.ofDays(2);
  private static final Duration CLAIM_TERM = Duration.ofMinutes(2);
  private static final String BUSY = "Another attempt is still sending this answer.";

  /** Ends a call whose answer an earlier attempt has sent. */
  private static final class AlreadySent extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final XClient client;
  private final @Nullable SeenEvents sent;

  /** Without a store of seen events, it remembers in the client's state store. */
  ReplySender(XClient client, @Nullable SeenEvents sent) {
    this.client = client;
    this.sent = sent;
  }

  String send(String userId, BotMessage message) {
    return send(userId, message, () -> {});
  }

  /** Uses v2 wherever that can carry the message, since many plans lack v1.1. */
  private String send(String userId, BotMessage message, Runnable check) {
    V1MessageData data = message.toMessageData();
    if (data.quickReply().isPresent() || !data.ctas().isEmpty()) {
      return Requests.beforeSend(client.v1().directMessages().send(userId, data), check)
          .execute()
          .event()
          .id();
    }
    DirectMessagesSendRequest request =
        Requests.beforeSend(client.directMessages().send(userId), check);
    if (!data.text().isBlank()) {
      request = request.text(data.text());
    }
    return data.attachment()
        .flatMap(V1Attachment::media)
        .map(media -> List.of(DmAttachment.builder().mediaId(media.id()).build()))
        .map(request::attachments)
        .orElse(request)
        .execute()
        .data()
        .dmEventId();
  }

  /** An answer is known by its content, so a retried handler can still say something new. */
  void replyOnce(DirectMessageEvent to, BotMessage reply, int timesSaid) {
    String identity = to.key() + "\n" + timesSaid + "\n" + reply.toMessageData().toJson();
    String key = "x1:reply:" + ByteString.encodeUtf8(identity).sha256().hex();
    Consumer<Runnable> send = check -> send(to.senderId(), reply, check);
    try {
      if (sent == null) {
        onceByStateStore("bot:" + key, send);
      } else {
        onceBySeenEvents(sent, key, send);
      }
    } catch (AlreadySent e) {
      // That attempt's process died before it could mark the answer as done.
    }
  }

  /** {@code send} takes the check to run just before each attempt. */
  private void onceByStateStore(String key, Consumer<Runnable> send) {
    StoredRecord note = new StoredRecord(client.stateStore(), key, RETENTION);
    try (StoreLock lock = note.lock(client.transport(), Duration.ZERO, BUSY)) {
      // Only the note's presence counts, because those of release 1.1.0 are not JSON.
      if (client.stateStore().get(key).isPresent()) {
        return;
      }
      JsonObject sending = JsonObject.empty().with("send", client.transport().leases().newHolder());
      try {
        send.accept(check(lock::renew, () -> note.write(sending)));
      } catch (RuntimeException e) {
        if (!mayBeSent(e)) {
          lock.closeAfter(note::remove);
        }
        throw e;
      }
    }
  }

  private void onceBySeenEvents(SeenEvents seen, String key, Consumer<Runnable> send) {
    Transport transport = client.transport();
    String note = key + ":intent";
    String owner = transport.leases().newHolder();
    BooleanSupplier renew = () -> seen.claim(key, owner, CLAIM_TERM) == Claim.ACQUIRED;
    Lease lease = new Lease(transport.leases(), key, CLAIM_TERM, renew, transport::isClosed);
    boolean isDone = false;
    try {
      Claim claim = seen.claim(key, owner, CLAIM_TERM);
      if (claim == Claim.IN_PROGRESS) {
        throw busy();
      } else if (claim == Claim.ACQUIRED) {
        lease.keep();
        isDone = true;
        send.accept(
            check(lease::renew, () -> seen.claim(note, owner, RETENTION) == Claim.ACQUIRED));
      }
    } catch (RuntimeException e) {
      isDone &= mayBeSent(e);
      throw e;
    } finally {
      // A claim that threw may have taken effect, so it is released too.
      boolean completes = isDone;
      CompletableFuture<Void> unused =
          lease.end(
              () -> {
                if (completes) {
                  seen.complete(key, RETENTION);
                }
                seen.release(note, owner);
                seen.release(key, owner);
              });
    }
  }

  /** {@code writeNote} gives false if an earlier attempt has written one. */
  private static Runnable check(BooleanSupplier holdsLock, BooleanSupplier writeNote) {
    return () -> {
      if (!holdsLock.getAsBoolean()) {
        throw busy();
      } else if (!writeNote.getAsBoolean()) {
        throw new AlreadySent();
      }
    };
  }

  private static boolean mayBeSent(RuntimeException failure) {
    return failure instanceof AlreadySent
        || (failure instanceof XException e && e.failureKind() == FailureKind.OUTCOME_UNKNOWN);
  }

  private static XException busy() {
    return new XException(FailureKind.TEMPORARY, BUSY, null);
  }

  void indicateTyping(DirectMessageEvent to) {
    Indicators.send(() -> client.v1().directMessages().indicateTyping(to.senderId()));
  }

  void markRead(DirectMessageEvent message) {
    Indicators.send(() -> client.v1().directMessages().markRead(message.senderId(), message.id()));
  }
}
