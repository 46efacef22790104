package dev.xsdk.chat;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.read.HistoryIterator;
import dev.xsdk.chat.internal.read.HistoryQuery;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The verified messages of one conversation, in X's order, which is newest first. Edits, reactions
 * and deletions are among them. A page is fetched only when the one before is used up. Each
 * iteration starts over and calls X again, and X bills each event that it returns.
 *
 * <pre>{@code
 * for (ChatMessage message : chat.history(userId).limit(50)) {
 *   System.out.println(message.senderId() + ": " + message.text());
 * }
 * }</pre>
 *
 * <p>An event that is forged, repeated or unreadable goes to {@link XChat.Builder#onSkipped}. A
 * call that fails throws an {@link dev.xsdk.core.error.XException}, and using the same iterator
 * again repeats that call.
 *
 * @since 1.1.0
 */
public final class ChatHistory implements Iterable<ChatMessage> {
  private final XChat chat;
  private final HistoryQuery query;
  private volatile @Nullable HistoryIterator latest;

  ChatHistory(XChat chat, HistoryQuery query) {
    this.chat = chat;
    this.query = query;
  }

  /**
   * Stops after this many messages, and asks X for little more than that. Events that are skipped
   * or are not messages do not count, though X bills them. After 200 of those in a row, the read
   * throws a {@link ChatException}.
   */
  @CheckReturnValue
  public ChatHistory limit(long messages) {
    Arguments.atLeast("limit", messages, 0);
    return with(messages, query.after(), query.includesPlaintext(), query.checkpoint());
  }

  /**
   * Gives only what came after a message of the same conversation, still newest first.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public ChatHistory since(ChatMessage message) {
    return since(message.sequenceId());
  }

  /**
   * As {@link #since(ChatMessage)}, for a {@link ChatMessage#sequenceId()} that you saved, or an
   * {@link InboxEntry#lastReadSequenceId()}.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public ChatHistory since(String sequenceId) {
    long after = Event.number(sequenceId);
    if (after < 0) {
      throw new IllegalArgumentException(
          "since takes a message's sequenceId(), which is a number, and not its id().");
    }
    return with(query.limit(), after, query.includesPlaintext(), query.checkpoint());
  }

  /**
   * Also gives the plaintext messages from before the conversation was first encrypted, such as a
   * message request. They cannot be verified, and {@link ChatMessage#isEncrypted()} marks them.
   */
  @CheckReturnValue
  public ChatHistory includeUnencrypted() {
    return with(query.limit(), query.after(), true, query.checkpoint());
  }

  /** Goes on from a {@link #checkpoint()} of the same conversation. */
  @CheckReturnValue
  public ChatHistory resumeFrom(String checkpoint) {
    Objects.requireNonNull(checkpoint, "checkpoint");
    return with(query.limit(), query.after(), query.includesPlaintext(), checkpoint);
  }

  /**
   * The position after the last message that the latest iteration gave; empty before the first. It
   * holds no secret.
   */
  public Optional<String> checkpoint() {
    return Optional.ofNullable(latest).flatMap(HistoryIterator::checkpoint);
  }

  @Override
  public Iterator<ChatMessage> iterator() {
    HistoryIterator iterator = new HistoryIterator(chat.reader, query, new CallScope(chat.client));
    latest = iterator;
    return iterator;
  }

  /** The messages as a lazy stream. */
  public Stream<ChatMessage> stream() {
    return StreamSupport.stream(
        () -> Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED),
        Spliterator.ORDERED,
        false);
  }

  private ChatHistory with(long limit, long after, boolean plaintext, @Nullable String checkpoint) {
    return new ChatHistory(
        chat, new HistoryQuery(query.with(), limit, after, plaintext, checkpoint));
  }

  @Override
  public String toString() {
    return "ChatHistory[" + query.with() + "]";
  }
}
