package dev.xsdk.bots;

import dev.xsdk.XClient;
import dev.xsdk.bots.internal.Indicators;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.events.DirectMessageEvent;
import dev.xsdk.v1.model.V1Attachment;
import dev.xsdk.v1.model.V1MessageData;
import dev.xsdk.v2.DirectMessagesSendRequest;
import dev.xsdk.v2.model.DmAttachment;
import java.util.List;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** Sends what a bot says, and remembers its answers so that a retried handler repeats none. */
final class ReplySender {
  /** Ends a call whose answer an earlier attempt has sent. */
  private static final class AlreadySent extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final XClient client;
  private final @Nullable SeenEvents sent;

  /** Without a store of seen events, it remembers in the client's state store. */
  ReplySender(XClient client, @Nullable SeenEvents sent) {
    this.client = client;
    this.sent = sent;
  }

  String send(String userId, BotMessage message) {
    return send(userId, message, () -> {});
  }

  /** Uses v2 wherever that can carry the message, since many plans lack v1.1. */
  private String send(String userId, BotMessage message, Runnable check) {
    V1MessageData data = message.toMessageData();
    if (data.quickReply().isPresent() || !data.ctas().isEmpty()) {
      return Requests.beforeSend(client.v1().directMessages().send(userId, data), check)
          .execute()
          .event()
          .id();
    }
    DirectMessagesSendRequest request =
        Requests.beforeSend(client.directMessages().send(userId), check);
    if (!data.text().isBlank()) {
      request = request.text(data.text());
    }
    return data.attachment()
        .flatMap(V1Attachment::media)
        .map(media -> List.of(DmAttachment.builder().mediaId(media.id()).build()))
        .map(request::attachments)
        .orElse(request)
        .execute()
        .data()
        .dmEventId();
  }

  /** An answer is known by its content, so a retried handler can still say something new. */
  void replyOnce(DirectMessageEvent to, BotMessage reply, int timesSaid) {
    String identity = to.key() + "\n" + timesSaid + "\n" + reply.toMessageData().toJson();
    String key = "x1:reply:" + ByteString.encodeUtf8(identity).sha256().hex();
    ReplyClaim claim =
        sent == null
            ? ReplyClaim.inStateStore(client, "bot:" + key)
            : ReplyClaim.inSeenEvents(client.transport(), sent, key);
    if (claim == null) {
      return;
    }
    boolean mayBeSent = true;
    try {
      send(
          to.senderId(),
          reply,
          () -> {
            if (!claim.isHeld().getAsBoolean()) {
              throw ReplyClaim.inProgress();
            } else if (!claim.noteSend().getAsBoolean()) {
              throw new AlreadySent();
            }
          });
    } catch (AlreadySent e) {
      // That attempt's process died before it could mark the answer as done.
    } catch (RuntimeException e) {
      mayBeSent = e instanceof XException x && x.failureKind() == FailureKind.OUTCOME_UNKNOWN;
      throw e;
    } finally {
      claim.end().accept(mayBeSent);
    }
  }

  void indicateTyping(DirectMessageEvent to) {
    Indicators.send(() -> client.v1().directMessages().indicateTyping(to.senderId()));
  }

  void markRead(DirectMessageEvent message) {
    Indicators.send(() -> client.v1().directMessages().markRead(message.senderId(), message.id()));
  }
}
