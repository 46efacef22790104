package dev.xsdk.chat.internal.send;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.FailureType;
import dev.xsdk.chat.internal.wire.EventThrift.MessageFailureEvent;
import java.util.List;

/** Explains the failures that X reports inside a successful response to a send. */
final class Refusals {
  private record Refusal(int code, Reason reason, String advice) {}

  private static final String CHECK_KEYS = "Check that these are this account's newest keys.";

  private static final List<Refusal> KNOWN =
      List.of(
          new Refusal(FailureType.EMPTY_DETAIL, Reason.EMPTY_DETAIL, "X found nothing in it."),
          new Refusal(
              FailureType.INTERNAL_ERROR, Reason.INTERNAL_ERROR, "X failed. Try again later."),
          new Refusal(
              FailureType.CONTENTS_TOO_LARGE,
              Reason.CONTENTS_TOO_LARGE,
              "It is too large. Send it in parts."),
          new Refusal(
              FailureType.TOO_MANY_MESSAGES,
              Reason.TOO_MANY_MESSAGES,
              "Too many messages were sent. Try again later."),
          new Refusal(
              FailureType.INVALID_SENDER_SIGNATURE, Reason.INVALID_SENDER_SIGNATURE, CHECK_KEYS),
          new Refusal(
              FailureType.NON_LATEST_CKEY_VERSION,
              Reason.NON_LATEST_CKEY_VERSION,
              "The conversation has a newer key that could not be used."),
          new Refusal(
              FailureType.RECIPIENT_HAS_NOT_TRUSTED_CONVERSATION,
              Reason.RECIPIENT_HAS_NOT_TRUSTED_CONVERSATION,
              "The recipient has not accepted the conversation."),
          new Refusal(
              FailureType.RECIPIENT_KEY_HAS_CHANGED,
              Reason.RECIPIENT_KEY_HAS_CHANGED,
              "A recipient has new keys that the conversation's key is not for."),
          new Refusal(
              FailureType.ONLY_ENCRYPTED_MESSAGES_ALLOWED,
              Reason.ONLY_ENCRYPTED_MESSAGES_ALLOWED,
              "The conversation takes only encrypted messages."),
          new Refusal(
              FailureType.REQUESTER_NOT_ADMIN,
              Reason.REQUESTER_NOT_ADMIN,
              "Only the group's admins may send to it."),
          new Refusal(FailureType.FLAGGED_AS_SPAM, Reason.FLAGGED_AS_SPAM, "X took it for spam."),
          new Refusal(
              FailureType.RATE_LIMIT_UPSELL,
              Reason.RATE_LIMIT_UPSELL,
              "The account has reached its daily limit of message requests."),
          new Refusal(
              FailureType.SIGNATURE_FAILED_TO_VERIFY_AGAINST_PUBLIC_KEY,
              Reason.SIGNATURE_FAILED_TO_VERIFY_AGAINST_PUBLIC_KEY,
              CHECK_KEYS),
          new Refusal(
              FailureType.SENDER_NOT_GROUP_MEMBER,
              Reason.SENDER_NOT_GROUP_MEMBER,
              "The account is not a member of the group."),
          new Refusal(
              FailureType.INVALID_SIGNATURE_VERSION,
              Reason.INVALID_SIGNATURE_VERSION,
              "X wants a newer kind of signature. Upgrade x-sdk-chat."));

  private Refusals() {}

  /** The exception for a {@code MessageFailureEvent}. */
  static ChatException of(ConversationId conversation, Event failure) {
    long code = failure.body().number(MessageFailureEvent.FAILURE_TYPE).orElse(0L);
    Refusal refusal =
        KNOWN.stream()
            .filter(known -> known.code() == code)
            .findFirst()
            .orElse(
                new Refusal(
                    0,
                    Reason.GENERIC_ERROR,
                    "X gave no reason that this version of the SDK knows."));
    return new ChatException(
        refusal.reason(),
        "X refused the message to conversation %s with %s (failure %s). %s"
            .formatted(conversation, refusal.reason(), code, refusal.advice()),
        null);
  }
}
