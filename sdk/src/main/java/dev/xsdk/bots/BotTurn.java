package dev.xsdk.bots;

import dev.xsdk.core.error.XException;
import dev.xsdk.events.DirectMessageEvent;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One message that a bot received, and the ways to answer it. Each method blocks for X's response.
 *
 * @deprecated This belongs to {@link DirectMessageBot}. Use {@code dev.xsdk.chat.ChatTurn}.
 */
@Deprecated(since = "1.1.0")
public final class BotTurn {
  private final Map<BotMessage, Integer> timesSaid = new ConcurrentHashMap<>();
  private final ReplySender replySender;
  private final DirectMessageEvent message;
  private final String arguments;

  BotTurn(ReplySender replySender, DirectMessageEvent message, String arguments) {
    this.replySender = replySender;
    this.message = message;
    this.arguments = arguments;
  }

  /** What the user sent. */
  public DirectMessageEvent message() {
    return message;
  }

  /**
   * What the route did not match: the text after a command, the metadata after a prefix, or the
   * whole text where no route matched.
   */
  public String arguments() {
    return arguments;
  }

  /** Answers with text. */
  public void reply(String text) {
    reply(BotMessage.of(text));
  }

  /**
   * Answers with a message. If the handler fails later and X delivers the user's message again, an
   * equal reply is not sent a second time. That includes one whose outcome was unknown, or whose
   * process died while it was being sent.
   *
   * @throws XException if it could not be sent
   */
  public void reply(BotMessage reply) {
    replySender.replyOnce(message, reply, timesSaid.getOrDefault(reply, 0));
    timesSaid.merge(reply, 1, Integer::sum);
  }

  /** Shows for a few seconds that the bot is typing. A failure is logged, not thrown. */
  public void indicateTyping() {
    replySender.indicateTyping(message);
  }

  /** Marks the conversation as read up to this message. A failure is logged, not thrown. */
  public void markRead() {
    replySender.markRead(message);
  }
}
