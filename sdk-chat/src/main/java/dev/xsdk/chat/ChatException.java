package dev.xsdk.chat;

import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import org.jspecify.annotations.Nullable;

/**
 * A failure that is particular to Chat. A send that throws this has delivered nothing. HTTP errors
 * keep their usual types.
 *
 * @since 1.1.0
 */
public final class ChatException extends XException {
  private static final long serialVersionUID = 1L;

  /**
   * What went wrong. From {@link #EMPTY_DETAIL} to {@link #INVALID_SIGNATURE_VERSION}, these are
   * the failures that X reports inside a successful response, under X's names. Later versions may
   * add constants.
   */
  public enum Reason {
    /** The account's keys are not registered with X, or the key store is empty. */
    NOT_REGISTERED(FailureKind.APP),
    /** The account has registered other or newer keys. */
    OTHER_KEYS_REGISTERED(FailureKind.ACCOUNT),
    /** The recipient cannot be sent this message, encrypted or not. */
    RECIPIENT_UNREACHABLE(FailureKind.REQUEST),
    /** The recipient's public keys do not verify, so they may have been swapped. */
    RECIPIENT_KEYS_UNVERIFIED(FailureKind.REQUEST),
    /** A group has no verified key that this account can use. */
    NO_CONVERSATION_KEY(FailureKind.REQUEST),
    /** A file was changed or cut short, or cannot be read or written here. */
    BAD_FILE(FailureKind.REQUEST),
    /** X found nothing in the message. */
    EMPTY_DETAIL(FailureKind.REQUEST),
    /** X failed. */
    INTERNAL_ERROR(FailureKind.TEMPORARY),
    /** The message is too large. */
    CONTENTS_TOO_LARGE(FailureKind.REQUEST),
    /** Too many messages were sent. */
    TOO_MANY_MESSAGES(FailureKind.TEMPORARY),
    /** X did not accept the signature. */
    INVALID_SENDER_SIGNATURE(FailureKind.ACCOUNT),
    /** The conversation's key kept changing. */
    NON_LATEST_CKEY_VERSION(FailureKind.TEMPORARY),
    /** The recipient has not accepted the conversation. */
    RECIPIENT_HAS_NOT_TRUSTED_CONVERSATION(FailureKind.REQUEST),
    /** A recipient has new keys, and the conversation could not be given a key for them. */
    RECIPIENT_KEY_HAS_CHANGED(FailureKind.REQUEST),
    /** The conversation takes no plaintext. */
    ONLY_ENCRYPTED_MESSAGES_ALLOWED(FailureKind.REQUEST),
    /** Only the group's admins may do this. */
    REQUESTER_NOT_ADMIN(FailureKind.REQUEST),
    /** X took the message for spam. */
    FLAGGED_AS_SPAM(FailureKind.REQUEST),
    /** The account has sent as many message requests as it may in a day. */
    RATE_LIMIT_UPSELL(FailureKind.TEMPORARY),
    /** The signature does not fit the account's registered key. */
    SIGNATURE_FAILED_TO_VERIFY_AGAINST_PUBLIC_KEY(FailureKind.ACCOUNT),
    /** X gave no reason, or one that this version does not know. */
    GENERIC_ERROR(FailureKind.REQUEST),
    /** The account is not in the group. */
    SENDER_NOT_GROUP_MEMBER(FailureKind.REQUEST),
    /** X no longer accepts the kind of signature that this version makes. */
    INVALID_SIGNATURE_VERSION(FailureKind.APP),
    /**
     * A read of the history with a limit met 200 events in a row that were not messages.
     *
     * @since 1.2.0
     */
    NOTHING_READABLE(FailureKind.REQUEST);

    private final FailureKind kind;

    Reason(FailureKind kind) {
      this.kind = kind;
    }
  }

  private final Reason reason;

  /** A failure, with the one that caused it if there is one. */
  public ChatException(Reason reason, String message, @Nullable Throwable cause) {
    super(reason.kind, message, cause);
    this.reason = reason;
  }

  /** What went wrong. */
  public Reason reason() {
    return reason;
  }
}
