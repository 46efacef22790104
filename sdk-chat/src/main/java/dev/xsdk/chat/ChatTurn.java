package dev.xsdk.chat;

import dev.xsdk.bots.BotMessage;
import dev.xsdk.bots.internal.Indicators;
import dev.xsdk.chat.internal.read.HandledMessages;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/**
 * One message that a {@link ChatBot} received, and the ways to answer it. Each method blocks for
 * X's response.
 *
 * <p>If the handler fails or its process dies, the message is delivered again. An answer or a
 * reaction with the same text is then not shown a second time.
 *
 * @since 1.1.0
 */
public final class ChatTurn {
  /** X replays deliveries for up to 24 hours, and a bot retries a failed handler for as long. */
  private static final Duration RETENTION = Duration.ofDays(2);

  private final Map<String, Integer> timesSaid = new ConcurrentHashMap<>();
  private final XChat chat;
  private final ChatMessage message;
  private final String arguments;
  private volatile boolean accepted;

  ChatTurn(XChat chat, ChatMessage message, String arguments) {
    this.chat = chat;
    this.message = message;
    this.arguments = arguments;
  }

  /** What the user sent. */
  public ChatMessage message() {
    return message;
  }

  /**
   * What the route did not match: the text after a command, the metadata after a prefix, or the
   * whole text where no route matched.
   */
  public String arguments() {
    return arguments;
  }

  /**
   * Answers with text, in the same conversation. A message request is accepted first. If the
   * message disappears, so does the answer.
   */
  public SentMessage reply(String text) {
    return once("text " + text, chat.send(message.conversationId(), text));
  }

  /** Answers with quick replies or buttons. */
  public SentMessage reply(BotMessage reply) {
    return reply(reply, UnaryOperator.identity());
  }

  /**
   * Answers with more than a {@link BotMessage} holds: a file, or a quote.
   *
   * <pre>{@code
   * turn.reply(BotMessage.of("Our menu"), reply -> reply.file(Path.of("menu.pdf")));
   * }</pre>
   */
  public SentMessage reply(BotMessage reply, UnaryOperator<SendMessageRequest> change) {
    return once(
        "message " + reply.toMessageData().toJson(),
        change.apply(chat.send(message.conversationId(), reply)));
  }

  /** Reacts to the message with an emoji. */
  public SentMessage react(String emoji) {
    return once("reaction " + emoji, chat.react(message, emoji));
  }

  /** Accepts the message request, if this is one, without answering it. */
  public void accept() {
    if (message.isMessageRequest() && !message.isGroup() && !accepted) {
      chat.accept(message.conversationId());
      accepted = true;
    }
  }

  /** Shows for a few seconds that the bot is typing. A failure is logged, not thrown. */
  public void indicateTyping() {
    Indicators.send(() -> chat.actions.typing(message.decrypted().event().conversation()));
  }

  /** Marks the conversation as read up to this message. A failure is logged, not thrown. */
  public void markRead() {
    Indicators.send(() -> chat.actions.receipt(message.decrypted().event()));
  }

  void greet(BotMessage greeting) {
    accept();
    chat.send(message.conversationId(), greeting)
        .idempotencyKey("x-sdk greeting", RETENTION)
        .execute();
  }

  /** An answer is recognized by its content, so a retry that says something new is still sent. */
  private SentMessage once(String content, SendMessageRequest reply) {
    // Until the request is accepted, the stranger's app goes on writing in plaintext.
    accept();
    SendMessageRequest request = reply.answering(message);
    if (request.hasIdempotencyKey()) {
      return request.execute();
    }
    String times = timesSaid.getOrDefault(content, 0).toString();
    String key =
        String.join("\n", "x-sdk reply", HandledMessages.identity(message), times, content);
    SentMessage sent = request.idempotencyKey(key, RETENTION).execute();
    timesSaid.merge(content, 1, Integer::sum);
    return sent;
  }
}
