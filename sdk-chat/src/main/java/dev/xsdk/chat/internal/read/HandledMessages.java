package dev.xsdk.chat.internal.read;

import dev.xsdk.chat.ChatMessage;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;

/**
 * Runs a handler once for each message, across restarts and instances. A receiver drops repeats by
 * X's id for the delivery, which a replay can change, so this goes by the signed message id.
 */
public record HandledMessages(IncomingMessages incoming) {
  /** How long a message is remembered. */
  public static final Duration RETENTION = Duration.ofDays(30);

  /** What became of a message. */
  public enum Outcome {
    HANDLED,
    /** It had been handled as a live event. */
    REPEAT,
    /** It had been handled by catching up, so its live event is no replay. */
    CAUGHT_UP,
    /** Another thread or instance is handling it now. */
    BUSY
  }

  /** What is the same for every copy of a message. Plaintext cannot pass for a signed message. */
  public static String identity(ChatMessage message) {
    return identity(message, message.id());
  }

  /** If the handler throws, the message counts as not handled. */
  public Outcome runOnce(
      ChatMessage message, WebhookHandler<? super ChatMessage> handler, boolean isCatchingUp)
      throws Exception {
    StoredRecord record = record(identity(message));
    JsonObject last = record.read();
    if (last.containsKey("done")) {
      return last.containsKey("caughtUp") ? Outcome.CAUGHT_UP : Outcome.REPEAT;
    }
    try (StoreLock lock = record.tryClaim(incoming.client().transport(), JsonObject.empty())) {
      if (lock == null) {
        return Outcome.BUSY;
      }
      handler.handle(message);
      JsonObject done = JsonObject.empty().with("done", true);
      lock.finish(isCatchingUp ? done.with("caughtUp", true) : done, RETENTION);
      return Outcome.HANDLED;
    }
  }

  /** Whether a message with this id, from the same sender and conversation, has been handled. */
  public boolean hasHandled(ChatMessage sibling, String id) {
    return record(identity(sibling, id)).read().containsKey("done");
  }

  private static String identity(ChatMessage message, String id) {
    String proof = message.isEncrypted() ? "signed" : "plain";
    return String.join(",", message.conversationId(), message.senderId(), proof, id);
  }

  private StoredRecord record(String identity) {
    return incoming.record("received", StoredHash.of(identity), RETENTION);
  }
}
