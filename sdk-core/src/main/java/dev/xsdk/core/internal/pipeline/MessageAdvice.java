package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.internal.http.ErrorResponse;
import java.util.Optional;

/** Explains the problem types with which X refuses a Chat message or a Direct Message. */
final class MessageAdvice {
  private MessageAdvice() {}

  /** Names the type too, because X's own words are often the same for different types. */
  static Optional<String> on(ErrorResponse refusal) {
    return refusal.details().stream()
        .flatMap(detail -> detail.type().stream())
        .filter(type -> type.matches("[a-z-]{1,80}") && !meaning(type).isEmpty())
        .findFirst()
        .map(type -> meaning(type) + " (" + type + ").");
  }

  private static String meaning(String type) {
    return switch (type) {
      case "encryption-required" ->
          "A group, or a chat that can be encrypted, takes only encrypted messages";
      case "unencrypted-send-not-allowed" ->
          "X does not allow an unencrypted message here: send it encrypted";
      case "recipient-not-messageable", "dm-recipient-not-accepting" ->
          "The recipient does not accept messages from this account";
      case "xchat-setup-required" -> "This account must first set up Chat and register a key";
      case "recipient-xchat-setup-required" -> "The recipient has not set up Chat";
      case "message-request-not-supported" -> "X cannot deliver this as a message request";
      case "chat-permissions-unavailable" ->
          "X could not check whether the recipient accepts this message: try again later";
      case "response-too-large" ->
          "What was asked for is too large for X to send, and a retry fails the same way";
      case "dm-rate-limited" -> "This account has sent too many messages: try again later";
      case "dm-duplicate" -> "The same message was already sent";
      case "dm-sender-not-verified" -> "This account must be verified to send that message";
      case "dm-recipient-blocks-sender" -> "The recipient has blocked this account";
      case "dm-sender-blocks-recipient" -> "This account has blocked the recipient";
      case "dm-sender-phone-required" -> "This account must add a phone number to send messages";
      case "dm-sender-read-only" -> "X has limited this account to reading";
      case "dm-safety-limited", "dm-safety-rejected" -> "X's safety checks stopped the message";
      case "dm-bad-media" -> "X cannot attach this media to a message";
      // The names of the others say what they mean.
      default ->
          type.startsWith("dm-")
              ? "X refused the message: " + type.substring("dm-".length()).replace('-', ' ')
              : "";
    };
  }
}
