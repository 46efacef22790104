package dev.xsdk.chat.internal.wire;

import java.util.stream.Stream;

/** Why X refused a message inside a successful response, with X's names and numbers. */
public enum FailureType {
  EMPTY_DETAIL(1, "X found nothing in it."),
  INTERNAL_ERROR(2, "X failed. Try again later."),
  CONTENTS_TOO_LARGE(3, "It is too large. Send it in parts."),
  TOO_MANY_MESSAGES(4, "Too many messages were sent. Try again later."),
  INVALID_SENDER_SIGNATURE(5, "Check that these are this account's newest keys."),
  NON_LATEST_CKEY_VERSION(6, "The conversation has a newer key that could not be used."),
  RECIPIENT_HAS_NOT_TRUSTED_CONVERSATION(7, "The recipient has not accepted the conversation."),
  RECIPIENT_KEY_HAS_CHANGED(8, "A recipient has registered new keys."),
  ONLY_ENCRYPTED_MESSAGES_ALLOWED(9, "The conversation takes only encrypted messages."),
  REQUESTER_NOT_ADMIN(10, "Only the group's admins may send to it."),
  FLAGGED_AS_SPAM(11, "X took it for spam."),
  RATE_LIMIT_UPSELL(12, "The account has reached its daily limit of message requests."),
  SIGNATURE_FAILED_TO_VERIFY_AGAINST_PUBLIC_KEY(
      13, "Check that these are this account's newest keys."),
  GENERIC_ERROR(14, "X gave no reason that this version of the SDK knows."),
  SENDER_NOT_GROUP_MEMBER(15, "The account is not a member of the group."),
  INVALID_SIGNATURE_VERSION(16, "X wants a newer kind of signature. Upgrade x-sdk-chat.");

  public final int number;
  public final String advice;

  FailureType(int number, String advice) {
    this.number = number;
    this.advice = advice;
  }

  public static FailureType of(long number) {
    return Stream.of(values())
        .filter(type -> type.number == number)
        .findAny()
        .orElse(GENERIC_ERROR);
  }
}
