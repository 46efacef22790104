package dev.xsdk.chat.internal.keys;

import static dev.xsdk.chat.internal.wire.BadEventException.unverified;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.RegisteredKey;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks who signed an event, against the keys that X serves and never one in the event. */
public record SignatureVerifier(ChatAccount account) {

  /**
   * Returns only if the sender signed the event. In a one-to-one conversation, the key must also be
   * that of one of its two members, so that a leaked conversation key lets no third person speak.
   *
   * @param newKey for a key change, the key that it sets
   */
  public void verify(Event event, @Nullable SymmetricKey newKey, CallScope scope) {
    long version = event.signerVersion();
    if (version < 0) {
      throw unverified("It has no signature.");
    }
    ConversationId conversation = event.conversation();
    if (!conversation.mayInclude(event.senderId())
        && conversation.members().stream()
            .flatMap(member -> keyOf(member, version, scope).stream())
            .noneMatch(key -> event.isSignedBy(key.signing(), newKey))) {
      throw unverified("Neither member of the conversation signed it.");
    }
    String sender = event.senderId();
    RegisteredKey signer = keyOf(sender, version, scope).orElse(null);
    if (signer == null) {
      throw unverified(
          "X serves no valid public key of that version for its sender, user " + sender + ".");
    } else if (!event.isSignedBy(signer.signing(), newKey)) {
      throw unverified("Its signature does not verify.");
    }
  }

  /** Whether X withholds the sender's keys, as it does once they have left a group. */
  boolean isFromDepartedMember(Event event, CallScope scope) {
    return event.conversation().isGroup()
        && event.signerVersion() >= 0
        && keyOf(event.senderId(), event.signerVersion(), scope).isEmpty();
  }

  private Optional<RegisteredKey> keyOf(String userId, long version, CallScope scope) {
    RegisteredKey own = account.author(scope).publicKeys();
    return userId.equals(own.userId()) && version == own.version()
        ? Optional.of(own)
        : account.directory.find(userId, version, own.userId(), scope);
  }
}
