package dev.xsdk.chat.internal.read;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.SkippedEvent.Reason;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.SkipReporter;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.keys.ChatAccount;
import dev.xsdk.chat.internal.keys.ConversationKeys;
import dev.xsdk.chat.internal.keys.EncryptionRecords;
import dev.xsdk.chat.internal.keys.EncryptionRecords.Encryption;
import dev.xsdk.chat.internal.keys.SignatureVerifier;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.GroupChange;
import dev.xsdk.chat.internal.wire.EventThrift.GroupChangeEvent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides whether an event is a message that may be shown, and opens it. */
public record MessageReader(
    ChatAccount account,
    SignatureVerifier verifier,
    ConversationKeys keys,
    EncryptionRecords records,
    SkipReporter skips,
    boolean encryptedOnly) {
  /** What a message is read for. */
  public enum Source {
    /** For a handler, which will act on it: live, or by catching up. */
    HANDLER,
    HISTORY,
    HISTORY_WITH_PLAINTEXT
  }

  /**
   * Gives the message, or nothing for an event of another kind, such as a read receipt.
   *
   * @throws BadEventException if it must be skipped
   */
  public Optional<ChatMessage> read(
      Event event, ConversationId conversation, Source source, CallScope scope) {
    if (event.kind() == 0) {
      throw BadEventException.unreadable("It is malformed, or of no kind.");
    }
    if (!event.isMessage() && !isGroupText(event) && !isDeletionForUs(event)) {
      return Optional.empty();
    }
    if (!event.conversation().equals(conversation) || !conversation.mayInclude(account.userId())) {
      throw BadEventException.unverified("It belongs to another conversation.");
    }
    if (event.id().isEmpty()) {
      throw BadEventException.unreadable("It has no id.");
    }
    if (event.isDeletion()) {
      verifier.verify(event, null, scope);
      return Optional.of(new ChatMessage(Decrypted.deletion(event), null, account.userId()));
    }
    Decrypted message =
        event.isPlaintext() ? plaintext(event, source, scope) : openEncrypted(event, source, scope);
    if (!message.isShown()) {
      return Optional.empty();
    }
    Decrypted quoted = message.quoted((original, key) -> open(original, key, source, scope));
    return Optional.of(new ChatMessage(message, quoted, account.userId()));
  }

  boolean deliversPlaintext(boolean isAskedFor) {
    return isAskedFor && !encryptedOnly;
  }

  static BadEventException replayed() {
    return new BadEventException(Reason.REPLAYED, "The same message has been delivered already.");
  }

  private Decrypted openEncrypted(Event event, Source source, CallScope scope) {
    try {
      return open(event, null, source, scope);
    } catch (BadEventException fault) {
      try {
        if (fault.reason() == Reason.MISSING_KEY) {
          account.checkKeysAreNewest(scope);
        }
      } catch (ChatException newerKeys) {
        // The message is not at fault, and a handler can still get it once the keys are imported.
        throw source == Source.HANDLER
            ? newerKeys
            : new BadEventException(Reason.MISSING_KEY, String.valueOf(newerKeys.getMessage()));
      }
      throw fault;
    }
  }

  private Decrypted open(
      Event event, @Nullable SymmetricKey ownKey, Source source, CallScope scope) {
    verifier.verify(event, null, scope);
    return ownKey != null
        ? Decrypted.withOwnKey(event, ownKey)
        : keys.decrypt(event, source != Source.HANDLER, scope);
  }

  private Decrypted plaintext(Event event, Source source, CallScope scope) {
    ConversationId conversation = event.conversation();
    if (!deliversPlaintext(source != Source.HISTORY)) {
      throw new BadEventException(
          Reason.UNENCRYPTED, "It is in plaintext, which was not asked for.");
    }
    if (!conversation.mayInclude(event.senderId())) {
      throw BadEventException.unverified("Its sender is not a member of the conversation.");
    }
    Decrypted message = Decrypted.plaintext(event);
    if (conversation.isGroup() && source == Source.HANDLER) {
      throw new BadEventException(Reason.UNENCRYPTED, "It is in plaintext, and sent to a group.");
    }
    Encryption encryption = keys.encryptionOf(conversation, scope).orElse(null);
    if (encryption == null) {
      if (source == Source.HANDLER) {
        records.admit(event);
      }
      return message;
    }
    boolean isEarlier = encryption.beganAfter(event);
    // Anyone who could forge plaintext could forge its sequence id, so no handler acts on that.
    if (source == Source.HANDLER ? records.wasAdmitted(event) : isEarlier) {
      return message;
    }
    throw new BadEventException(
        Reason.UNENCRYPTED,
        "It is in plaintext, and the conversation has been encrypted."
            + (isEarlier
                ? " X numbers it before the first key, so it may have crossed the first answer."
                    + " history(userId).includeUnencrypted() gives it."
                : ""));
  }

  /** What another member deletes only for themselves does not concern this account. */
  private boolean isDeletionForUs(Event event) {
    return event.isDeletion()
        && (event.deletesForAll() || event.senderId().equals(account.userId()));
  }

  /** A change of key encrypts the title again and marks the event so. That is no new title. */
  private static boolean isGroupText(Event event) {
    return (event.groupChange() == GroupChange.GROUP_TITLE_CHANGE
            || event.groupChange() == GroupChange.GROUP_DESCRIPTION_CHANGE)
        && event.conversation().isGroup()
        && event.keyVersion() >= 0
        && !event.groupText().isEmpty()
        && !event.body().flag(GroupChangeEvent.FOR_KEY_ROTATION);
  }
}
