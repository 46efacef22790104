package dev.xsdk.chat.internal.send;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.OwnMessages;
import dev.xsdk.chat.internal.keys.ChatAccount;
import dev.xsdk.chat.internal.keys.KeyRing.Verified;
import dev.xsdk.chat.internal.keys.KeyRotation;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.v2.ChatSendRequest;
import dev.xsdk.v2.ChatService;
import dev.xsdk.v2.UsersGetRequest;
import dev.xsdk.v2.model.ChatReach;
import dev.xsdk.v2.model.UserField;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Sends drafts: encrypted under the newest key or, if X says that it must be, in plaintext. */
public record MessageSender(
    ChatAccount account,
    KeyRotation rotation,
    OwnMessages own,
    Lifetimes lifetimes,
    boolean encryptedOnly) {
  /** How often a refusal for an old key leads to a newer one before the send gives up. */
  private static final int MAX_KEY_CHANGES = 3;

  /**
   * Sends a draft, and blocks until X has it.
   *
   * @param to a user's or a conversation's id
   * @param retention how long the idempotency key, if there is one, is remembered
   */
  public SendResult send(
      String to,
      Draft draft,
      @Nullable String idempotencyKey,
      Duration retention,
      CallScope scope) {
    if (draft.data().text().isBlank() && draft.files().isEmpty()) {
      throw new IllegalArgumentException("A message needs text or a file.");
    }
    ConversationId conversation = ConversationId.of(account.userId(scope), to);
    Decrypted quoted = draft.quoted();
    if (quoted != null && !quoted.event().conversation().equals(conversation)) {
      throw new IllegalArgumentException(
          "A message of conversation %s cannot be quoted in conversation %s."
              .formatted(quoted.event().conversation(), conversation));
    }
    Author me = account.author(scope);
    String id =
        idempotencyKey == null
            ? UUID.randomUUID().toString()
            : SendLog.idOf(me, conversation, idempotencyKey);
    MessagePost post = new MessagePost(me.userId(), conversation, id, own);
    return idempotencyKey == null
        ? send(post, draft, scope)
        : new SendLog(post, retention, scope).sendOnce(() -> send(post, draft, scope));
  }

  private SendResult send(MessagePost post, Draft draft, CallScope scope) {
    try {
      return sendUnderNewestKey(post, draft, scope);
    } catch (XException e) {
      // A refusal of a later attempt says nothing about one whose response was lost.
      if (!post.mayHaveArrived) {
        throw e;
      }
      String why =
          "Message %s may have reached conversation %s, but X did not confirm it. A send with an idempotencyKey is safe to repeat.";
      throw new OutcomeUnknownException(why.formatted(post.id, post.conversation), e);
    }
  }

  private SendResult sendUnderNewestKey(MessagePost post, Draft draft, CallScope scope) {
    ConversationId conversation = post.conversation;
    BooleanSupplier mayEncrypt = () -> takesEncryption(conversation, scope);
    long refused = -1;
    for (int changes = 0; ; changes++) {
      Verified key =
          rotation.current(conversation, refused, mayEncrypt, scope.fresh()).orElse(null);
      if (key == null) {
        return sendPlaintext(post, draft, scope);
      }
      try {
        return sendEncrypted(post, draft, key, scope);
      } catch (ChatException e) {
        if (!meansOldKey(e, scope) || changes == MAX_KEY_CHANGES) {
          throw e;
        }
        if (conversation.isGroup() && e.reason() == Reason.RECIPIENT_KEY_HAS_CHANGED) {
          rotation.checkGroupHasNewerKey(conversation, key.version(), e, scope.fresh());
        }
        refused = key.version();
      }
    }
  }

  /** Throws a clearer failure if the cause is that this account's own keys have been replaced. */
  private boolean meansOldKey(ChatException refusal, CallScope scope) {
    Reason reason = refusal.reason();
    if (reason == Reason.INVALID_SENDER_SIGNATURE
        || reason == Reason.SIGNATURE_FAILED_TO_VERIFY_AGAINST_PUBLIC_KEY) {
      account.checkKeysAreNewest(scope.fresh());
    }
    return reason == Reason.NON_LATEST_CKEY_VERSION || reason == Reason.RECIPIENT_KEY_HAS_CHANGED;
  }

  private SendResult sendEncrypted(MessagePost post, Draft draft, Verified key, CallScope scope) {
    ConversationId conversation = post.conversation;
    Duration lifetime =
        draft.isReaction() ? null : draft.lifetimeWithin(lifetimes.of(conversation, scope));
    // A file is under the conversation's key, so a new key means a new upload.
    List<Struct> attachments =
        draft.files().stream().map(file -> file.upload(scope, conversation, key.key())).toList();
    Struct contents = draft.contents(post.id, attachments);
    Event message =
        account.author().message(post.id, conversation, key.version(), key.key(), contents);
    String body = message.withLifetime(lifetime).body().toBase64();
    ChatSendRequest request = scope.chat().send(conversation.toString(), post.id, body);
    return post.post(
        request.encodedMessageEventSignature(message.signature().toBase64()), true, scope);
  }

  /** X decides. A user can have keys and still take only plaintext from this account. */
  private boolean takesEncryption(ConversationId conversation, CallScope scope) {
    String recipient = conversation.counterpart(account.userId());
    Optional<ChatReach> reach;
    try {
      UsersGetRequest user = scope.client().users().get(recipient);
      reach =
          scope.execute(user.userFields(UserField.RECEIVES_YOUR_CHAT)).data().receivesYourChat();
    } catch (NotFoundException | ForbiddenException | BadRequestException xDoesNotSay) {
      return true;
    }
    if (reach.equals(Optional.of(ChatReach.NONE))) {
      throw unreachable(
          conversation, "X says that user " + recipient + " takes no messages from this account.");
    }
    return !reach.equals(Optional.of(ChatReach.UNENCRYPTED));
  }

  private SendResult sendPlaintext(MessagePost post, Draft draft, CallScope scope) {
    ConversationId conversation = post.conversation;
    String takesPlaintext =
        "User " + conversation.counterpart(account.userId()) + " takes only plaintext, which ";
    if (encryptedOnly) {
      throw unreachable(conversation, takesPlaintext + "encryptedOnly() has turned off.");
    }
    if (!draft.files().isEmpty() || draft.kind() == MessageEntryContents.MESSAGE_EDIT) {
      throw unreachable(conversation, takesPlaintext + "cannot carry a file or an edit.");
    }
    ChatService chat = scope.chat();
    String path = conversation.toString();
    Draft.Target target = draft.target();
    String emoji = draft.data().text();
    try {
      if (target == null) {
        return post.post(chat.sendUnencrypted(path, post.id, draft.plainText()), false, scope);
      }
      String to = target.sequenceId();
      return draft.kind() == MessageEntryContents.REACTION_ADD
          ? post.post(chat.addUnencryptedReaction(path, post.id, to, emoji), false, scope)
          : post.post(chat.removeUnencryptedReaction(path, post.id, to, emoji), false, scope);
    } catch (BadRequestException e) {
      // X quotes the value that it finds invalid, and here that can be the text.
      String type =
          e.details().stream().flatMap(one -> one.type().stream()).findFirst().orElse("no reason");
      String why = "X refused the plaintext message to conversation " + conversation + ": " + type;
      throw new BadRequestException(why + ".", e.status(), e.headers(), "");
    }
  }

  private static ChatException unreachable(ConversationId conversation, String why) {
    String message = "Nothing was sent to conversation " + conversation + ". " + why;
    return new ChatException(Reason.RECIPIENT_UNREACHABLE, message, null);
  }
}
