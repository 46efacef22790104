package dev.xsdk.chat;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.send.Draft;
import dev.xsdk.chat.internal.send.FileUpload;
import dev.xsdk.chat.internal.send.SendResult;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A message, an edit or a reaction that is ready to send. It is immutable: each method gives a new
 * request, and nothing goes to X until one is executed.
 *
 * <pre>{@code
 * chat.send(userId, "Your invoice").file(Path.of("17.pdf")).idempotencyKey("invoice-17").execute();
 * }</pre>
 *
 * @since 1.1.0
 */
public final class SendMessageRequest extends MultiStepRequest<SendMessageRequest, SentMessage> {
  private final XChat chat;
  private final String to;
  private Draft draft;
  private @Nullable String idempotencyKey;

  /** How long the idempotency key is remembered. */
  private Duration retention = Duration.ofDays(30);

  SendMessageRequest(XChat chat, String to, Draft draft) {
    super("SendMessageRequest[to " + to + "]", chat.client.transport());
    this.chat = chat;
    this.to = to;
    this.draft = draft;
  }

  /**
   * Quotes a message of the same conversation, with its sender's signature as proof. If that
   * message disappears, so does this one.
   */
  @CheckReturnValue
  public SendMessageRequest replyTo(ChatMessage message) {
    if (!message.isTextOrEdit()) {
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
    return copyWith(next -> next.idempotencyKey = key);
  }

  /**
   * Sends it, and blocks until X has it. This starts the conversation if need be, and recovers from
   * a stale key or a recipient's new keys. If X's response is lost, it looks for the message in the
   * conversation, and sends the same bytes again only if it is not there, as often as the retry
   * policy allows. Any {@link #credentials} must be the same account's.
   *
   * @throws ChatException if X refused it inside a successful response, or it cannot be encrypted
   * @throws dev.xsdk.core.error.OutcomeUnknownException if no attempt was confirmed or ruled out
   * @throws dev.xsdk.core.error.XException of the usual kinds if a call fails
   * @throws IllegalArgumentException if it has neither text nor a file; nothing was sent then
   */
  @Override
  public SentMessage execute() {
    return super.execute();
  }

  @Override
  protected Step<SentMessage> steps(StepRunner run) {
    CallScope scope = new CallScope(chat.client, overrides());
    SendResult sent = chat.sender.send(to, draft, idempotencyKey, retention, scope);
    return Step.done(new SentMessage(sent, draft));
  }

  SendMessageRequest idempotencyKey(String key, Duration keptFor) {
    return idempotencyKey(key).copyWith(next -> next.retention = keptFor);
  }

  boolean hasIdempotencyKey() {
    return idempotencyKey != null;
  }

  /** An answer often repeats what it answers, so it disappears if that message does. */
  SendMessageRequest answering(ChatMessage message) {
    return with(draft.lastingAtMost(message.lifetime()));
  }

  private SendMessageRequest with(Draft changed) {
    return copyWith(next -> next.draft = changed);
  }
}
