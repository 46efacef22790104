package dev.xsdk.chat.internal.read;

import org.jspecify.annotations.Nullable;

/**
 * Which messages of a conversation to read.
 *
 * @param with a user's or a conversation's id
 * @param limit {@link #NO_LIMIT} for none
 * @param after only messages with a higher sequence id are read; -1 for all
 */
public record HistoryQuery(
    String with, long limit, long after, boolean includesPlaintext, @Nullable String checkpoint) {
  public static final long NO_LIMIT = Long.MAX_VALUE;
}
