package dev.xsdk.chat.internal.send;

import dev.xsdk.chat.internal.wire.ConversationId;

/**
 * A message that X has taken.
 *
 * @param sequenceId empty if X's response left it out
 */
public record SendResult(
    String id, ConversationId conversation, String sequenceId, boolean isEncrypted) {}
