package dev.xsdk.chat;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.send.Draft;
import dev.xsdk.chat.internal.send.FileUpload;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * A message, an edit or a reaction that is ready to send. It is immutable: each method gives a new
 * request, and nothing goes to X until one is executed.
 *
 * <pre>{@code
 * chat.send(userId, "Your invoice").file(Path.of("17.pdf")).idempotencyKey("invoice-17").execute();
 * }</pre>
 */
public final class SendMessageRequest {
  private static final Duration RETENTION = Duration.ofDays(30);
  private static final ThreadFactory THREADS = DaemonThreads.named("x-sdk-chat");

  private final XChat chat;
  private final String to;
  private final Draft draft;
  private final @Nullable String idempotencyKey;
  private final CallOptions options;

  SendMessageRequest(
      XChat chat, String to, Draft draft, @Nullable String idempotencyKey, CallOptions options) {
    this.chat = chat;
    this.to = to;
    this.draft = draft;
    this.idempotencyKey = idempotencyKey;
    this.options = options;
  }

  /**
   * Quotes a message of the same conversation, with its sender's signature as proof. If that
   * message disappears, so does this one.
   */
  @CheckReturnValue
  public SendMessageRequest replyTo(ChatMessage message) {
    if (message.kind() != ChatMessage.Kind.TEXT && message.kind() != ChatMessage.Kind.EDIT) {
      throw new IllegalArgumentException("Only a text or an edit can be quoted, not " + message);
    }
    return with(draft.quoting(message.decrypted()));
  }

  /**
   * Attaches a file of 1 byte to 3 GB, under its own name. It is encrypted as it is uploaded, 3 MB
   * at a time, and must not change until the send is done. A message carries one file of any kind,
   * or up to ten images, GIFs and videos.
   */
  @CheckReturnValue
  public SendMessageRequest file(Path file) {
    return file(String.valueOf(file.getFileName()), FileContent.of(file));
  }

  /** As {@link #file(Path)}, for any content and under the given name. */
  @CheckReturnValue
  public SendMessageRequest file(String name, FileContent content) {
    return with(draft.with(new FileUpload(name, content)));
  }

  /**
   * Names this message, so that it is shown once however often it is executed: after an exception,
   * after a crash, or on another instance. A later send with the same key to the same conversation
   * sends nothing, whatever its text, and gives the first one's result. The client's state store
   * remembers a key for 30 days. Never use it for another message, even later: the message's id
   * comes from it, and the recipient's app shows an id once.
   */
  @CheckReturnValue
  public SendMessageRequest idempotencyKey(String key) {
    if (key.isBlank()) {
      throw new IllegalArgumentException("The idempotency key is empty.");
    }
    return new SendMessageRequest(chat, to, draft, key, options);
  }

  /** Uses these credentials, which must be the same account's, in place of the client's. */
  @CheckReturnValue
  public SendMessageRequest credentials(Credentials first, Credentials... more) {
    return with(options.withCredentials(AbstractCredentials.all(first, more)));
  }

  /** Limits each attempt of each call to this time, in place of the client's timeout. */
  @CheckReturnValue
  public SendMessageRequest timeout(Duration timeout) {
    return with(options.withTimeout(Arguments.positive("timeout", timeout)));
  }

  /**
   * Retries by this policy in place of the client's: each call, and a send whose response is lost.
   */
  @CheckReturnValue
  public SendMessageRequest retryPolicy(RetryPolicy policy) {
    return with(options.withRetries(Objects.requireNonNull(policy, "policy")));
  }

  /** Waits for rate limits by this policy in place of the client's. */
  @CheckReturnValue
  public SendMessageRequest rateLimitPolicy(RateLimitPolicy policy) {
    return with(options.withLimits(Objects.requireNonNull(policy, "policy")));
  }

  /** Sends a header with each call to X, in place of any of that name from the client. */
  @CheckReturnValue
  public SendMessageRequest header(String name, String value) {
    Arguments.header(name, value);
    return with(options.withHeader(name, value));
  }

  /**
   * Sends it, and blocks until X has it. This starts the conversation if need be, and recovers from
   * a stale key or a recipient's new keys. If X's response is lost, it looks for the message in the
   * conversation, and sends the same bytes again only if it is not there.
   *
   * @throws ChatException if X refused it inside a successful response, or it cannot be encrypted
   * @throws dev.xsdk.core.error.OutcomeUnknownException if no attempt was confirmed or ruled out
   * @throws dev.xsdk.core.error.XException of the usual kinds if a call fails
   * @throws IllegalArgumentException if it has neither text nor a file; nothing was sent then
   */
  public SentMessage execute() {
    return execute(RETENTION);
  }

  /**
   * Does the work of {@link #execute()} on a thread of its own. Cancelling the future interrupts
   * that thread, and the message may have gone by then.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback only interrupts.
  public CompletableFuture<SentMessage> executeAsync() {
    CompletableFuture<SentMessage> future = new CompletableFuture<>();
    Thread thread =
        THREADS.newThread(
            () -> {
              try {
                future.complete(execute());
              } catch (RuntimeException | Error e) {
                future.completeExceptionally(e);
              }
            });
    thread.start();
    future.whenComplete(
        (sent, failure) -> {
          if (future.isCancelled()) {
            thread.interrupt();
          }
        });
    return future;
  }

  SentMessage execute(Duration retention) {
    return new SentMessage(
        chat.sender.send(to, draft, idempotencyKey, retention, new CallScope(chat.client, options)),
        draft);
  }

  boolean hasIdempotencyKey() {
    return idempotencyKey != null;
  }

  /** An answer often repeats what it answers, so it disappears if that message does. */
  SendMessageRequest answering(ChatMessage message) {
    return with(draft.lastingAtMost(message.lifetime()));
  }

  private SendMessageRequest with(Draft changed) {
    return new SendMessageRequest(chat, to, changed, idempotencyKey, options);
  }

  private SendMessageRequest with(CallOptions changed) {
    return new SendMessageRequest(chat, to, draft, idempotencyKey, changed);
  }

  /** Leaves out the text. */
  @Override
  public String toString() {
    return "SendMessageRequest[to " + to + "]";
  }
}
