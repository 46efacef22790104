package dev.xsdk.chat.internal.keys;

import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;
import java.util.Optional;
import okio.ByteString;

/**
 * Remembers permanently that a conversation has been encrypted, so that neither a restart nor a
 * server that hides keys can take it back to plaintext or to an older key. It stores no key.
 */
public record EncryptionRecords(StateStore store, ChatAccount account) {
  /**
   * What is known of a conversation's encryption.
   *
   * @param firstSequenceId the lowest of any key change seen
   * @param keyVersion the highest that verified; -1 for none
   * @param signatureVersion the highest that a verified key change had
   */
  public record Encryption(long firstSequenceId, long keyVersion, long signatureVersion) {
    /** Whether X numbers an event before the conversation's first key. No signature covers that. */
    public boolean beganAfter(Event event) {
      return event.sequence() >= 0 && event.sequence() < firstSequenceId;
    }

    Encryption merge(Encryption later) {
      return new Encryption(
          Math.min(firstSequenceId, later.firstSequenceId),
          Math.max(keyVersion, later.keyVersion),
          Math.max(signatureVersion, later.signatureVersion));
    }
  }

  /** A bot may catch up on a message for this long. */
  private static final Duration ADMISSION = Duration.ofDays(30);

  public Optional<Encryption> find(ConversationId conversation) {
    return parse(record(conversation).read());
  }

  void add(ConversationId conversation, Encryption seen) {
    StoredRecord record = record(conversation);
    while (true) {
      Optional<Encryption> known = parse(record.read());
      Encryption merged = known.map(earlier -> earlier.merge(seen)).orElse(seen);
      JsonObject json =
          JsonObject.empty()
              .with("first", merged.firstSequenceId)
              .with("key", merged.keyVersion)
              .with("signature", merged.signatureVersion);
      if (known.equals(Optional.of(merged)) || record.write(json)) {
        return;
      }
    }
  }

  /**
   * Notes plaintext that arrived before encryption. The first answer encrypts the conversation, and
   * this message must still be deliverable after that.
   */
  public void admit(Event plaintext) {
    new StoredRecord(store, key(plaintext), ADMISSION).write(JsonObject.empty());
  }

  /** Whether {@link #admit} has seen this message, with these very contents. */
  public boolean wasAdmitted(Event plaintext) {
    return store.get(key(plaintext)).isPresent();
  }

  private static Optional<Encryption> parse(JsonObject stored) {
    long first = stored.integer("first").orElse(-1L);
    long key = stored.integer("key").orElse(-1L);
    long signature = stored.integer("signature").orElse(0L);
    return stored.isEmpty() ? Optional.empty() : Optional.of(new Encryption(first, key, signature));
  }

  /** A plain hash would let the store test guesses at the text. */
  private String key(Event plaintext) {
    String conversation = plaintext.conversation().signed();
    String contents = ByteString.of(plaintext.contents()).sha256().hex();
    String name = String.join(",", conversation, plaintext.senderId(), contents, plaintext.id());
    return "chat:plaintext:" + ByteString.of(account.author().signing().pseudonym(name)).hex();
  }

  private StoredRecord record(ConversationId conversation) {
    return new StoredRecord(store, "chat:encrypted:" + account.userId() + ":" + conversation, null);
  }
}
