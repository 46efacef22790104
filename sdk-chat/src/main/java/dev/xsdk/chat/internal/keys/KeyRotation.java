package dev.xsdk.chat.internal.keys;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.internal.calls.Attempts;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.keys.EncryptionRecords.Encryption;
import dev.xsdk.chat.internal.keys.KeyRing.Verified;
import dev.xsdk.chat.internal.keys.PublicKeyDirectory.Registered;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.RegisteredKey;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.v2.ChatAddKeysRequest;
import dev.xsdk.v2.model.ChatParticipantKey;
import dev.xsdk.v2.model.ChatResult;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Chooses the key to send under, and makes a new one where a conversation has none to use. */
public record KeyRotation(ChatAccount account, ConversationKeys keys, EncryptionRecords records) {

  private static final String GROUP_ADVICE =
      "x-sdk-chat does not change a group's key. An admin gives it a new one by adding or removing a member in X's app.";

  /** After a refusal, this many of a group's members are checked for new keys. */
  private static final int MAX_MEMBERS_CHECKED = 50;

  /**
   * The newest verified key, never one below a version that was verified before.
   *
   * @param refused a version that X has refused, or -1
   * @param mayEncrypt asked before a conversation gets its first key; if false, the result is empty
   * @throws ChatException if there is no key and none can be made
   */
  public Optional<Verified> current(
      ConversationId conversation, long refused, BooleanSupplier mayEncrypt, CallScope scope) {
    long atLeast =
        Math.max(refused + 1, records.find(conversation).map(Encryption::keyVersion).orElse(0L));
    KeyRing ring = keys.ring(conversation);
    ring.changing.lock();
    try {
      if (ring.newest(atLeast).isEmpty()) {
        keys.refresh(conversation, atLeast, scope);
      }
      Optional<Verified> known = ring.newest(atLeast);
      if (known.isPresent()
          || (!conversation.isGroup()
              && records.find(conversation).isEmpty()
              && !mayEncrypt.getAsBoolean())) {
        return known;
      }
      return Optional.of(create(conversation, ring, scope));
    } finally {
      ring.changing.unlock();
    }
  }

  public void rotate(ConversationId conversation, CallScope scope) {
    KeyRing ring = keys.ring(conversation);
    ring.changing.lock();
    try {
      keys.refresh(conversation, 0, scope);
      create(conversation, ring, scope);
    } finally {
      ring.changing.unlock();
    }
  }

  /**
   * X has refused a group's key because a member has new keys. Unless the group has had a newer key
   * since, this throws a failure that names the member.
   */
  public void checkGroupHasNewerKey(
      ConversationId group, long refused, ChatException refusal, CallScope scope) {
    keys.refresh(group, refused + 1, scope);
    if (keys.ring(group).highestClaimed() > refused) {
      return;
    }
    account.checkKeysAreNewest(scope);
    String who =
        keys.ring(group).newestChange().stream()
            .flatMap(change -> change.participantKeys().stream())
            .limit(MAX_MEMBERS_CHECKED)
            .filter(copy -> isForOlderKeys(copy, scope))
            .findFirst()
            .map(copy -> "User " + copy.userId().orElse(""))
            .orElse("Another member");
    throw new ChatException(
        Reason.RECIPIENT_KEY_HAS_CHANGED,
        who
            + " has registered new Chat keys, so X takes no message to group "
            + group
            + " until the group has a new key. "
            + GROUP_ADVICE,
        refusal);
  }

  private boolean isForOlderKeys(ChatParticipantKey copy, CallScope scope) {
    String userId = copy.userId().orElse("");
    long version = Event.number(copy.publicKeyVersion().orElse(""));
    try {
      return ConversationId.isUserId(userId)
          && account.directory.fetchOnce(userId, scope).hasNewerThan(version);
    } catch (ApiException keysNotServed) {
      return false;
    }
  }

  private Verified create(ConversationId conversation, KeyRing ring, CallScope scope) {
    account.checkKeysAreNewest(scope);
    if (conversation.isGroup()) {
      throw noGroupKey(conversation, ring);
    }
    String whyNotPlaintext =
        records.find(conversation).isPresent()
            ? "The conversation has been encrypted, so it never goes back to plaintext."
            : "X does not say that they take plaintext from this account.";
    List<RegisteredKey> members =
        conversation.members().stream().map(id -> newestOf(id, whyNotPlaintext, scope)).toList();
    conversation.members().forEach(id -> warnOfConnectedApps(id, conversation, scope));
    Attempts attempts = new Attempts(scope);
    while (true) {
      long seen = ring.highestClaimed();
      try {
        return post(conversation, ring, members, attempts.scope());
      } catch (OutcomeUnknownException | ApiException e) {
        boolean unknown = e instanceof OutcomeUnknownException;
        if (!unknown && e.failureKind() != FailureKind.REQUEST) {
          throw e;
        }
        // Either X took this key after all, or the other side set one at the same moment.
        keys.refresh(conversation, seen + 1, attempts.scope());
        Optional<Verified> newer = ring.newest(seen + 1);
        if (newer.isPresent()) {
          return newer.get();
        }
        if (!unknown || !attempts.awaitNext()) {
          throw unknown ? notConfirmed(conversation, e) : e;
        }
      }
    }
  }

  private void warnOfConnectedApps(String userId, ConversationId conversation, CallScope scope) {
    if (conversation.members().size() > 1
        && account.directory.fetchOnce(userId, scope).hasConnectedApps()) {
      ChatLog.warn(
          "User "
              + userId
              + " has connected apps, and x-sdk-chat cannot encrypt a key for them. They will probably be locked out of conversation "
              + conversation
              + " by its new key, until one of X's own apps changes the key again.");
    }
  }

  private ChatException noGroupKey(ConversationId group, KeyRing ring) {
    Event change = ring.newestChange().orElse(null);
    String why =
        change != null && !ring.unverified(change.keyVersion()).isEmpty()
            ? "The key of group %s is used only for reading, since it cannot be verified: user %s, who set it, has left or signed it in an old way. %s"
                .formatted(group, change.senderId(), GROUP_ADVICE)
            : "Group %s has no current, verified key for this account, user %s. Have an admin add the account to the group again."
                .formatted(group, account.userId());
    return new ChatException(Reason.NO_CONVERSATION_KEY, why, null);
  }

  private Verified post(
      ConversationId conversation, KeyRing ring, List<RegisteredKey> members, CallScope scope) {
    Author me = account.author();
    Optional<Encryption> known = records.find(conversation);
    long now = scope.now().toEpochMilli();
    long highest = Math.max(ring.highestClaimed(), known.map(Encryption::keyVersion).orElse(-1L));
    long version = Math.max(now, highest + 1);
    long signatureVersion =
        Math.max(ring.signatureVersion(), known.map(Encryption::signatureVersion).orElse(0L));
    SymmetricKey key = SymmetricKey.generate();
    Event change = me.keyChange(conversation, version, key, members, signatureVersion);
    String path =
        known.isPresent() ? conversation.toString() : conversation.counterpart(me.userId());
    ChatAddKeysRequest request =
        scope.chat().addKeys(path, Long.toString(version), change.participantKeys());
    ChatResult result = scope.execute(request.actionSignatures(change.asAction())).data();
    long sequenceId = Event.number(result.sequenceId().orElse(""));
    records.add(conversation, new Encryption(sequenceId, version, signatureVersion));
    ring.addVerified(version, key);
    return new Verified(version, key);
  }

  private RegisteredKey newestOf(String userId, String whyNotPlaintext, CallScope scope) {
    Author me = account.author();
    if (userId.equals(me.userId())) {
      return me.publicKeys();
    }
    Registered registered = account.directory.fetchOnce(userId, scope);
    if (registered.count() == 0) {
      throw new ChatException(
          Reason.RECIPIENT_UNREACHABLE,
          "Nothing was sent to user " + userId + ", who has no Chat keys. " + whyNotPlaintext,
          null);
    }
    String why =
        "Nothing was sent to user "
            + userId
            + ": the binding of their public keys does not verify, so the keys may not be theirs.";
    return registered
        .newest()
        .orElseThrow(() -> new ChatException(Reason.RECIPIENT_KEYS_UNVERIFIED, why, null));
  }

  /** Only the key's outcome is unknown. The message has certainly not been sent. */
  private static XException notConfirmed(ConversationId conversation, XException cause) {
    return new ConnectionException(
        "X did not confirm a new key for conversation " + conversation + ". No message was sent.",
        cause);
  }
}
