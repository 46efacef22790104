package dev.xsdk.chat.internal.send;

import static dev.xsdk.v2.model.ChatConversationField.MESSAGE_TTL_MS;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.v2.ChatConversationRequest;
import dev.xsdk.v2.model.ChatConversation;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** How long messages last in each conversation. X leaves it to the sender to mark each message. */
public final class Lifetimes {
  /** X announces no change of the setting, so it is asked for again after this long. */
  private static final Duration FRESH = Duration.ofMinutes(1);

  private record Setting(Optional<Duration> lifetime, Instant fetchedAt) {}

  private final Map<ConversationId, Setting> cache = Lru.map(10_000);

  /** Empty if the conversation's messages do not disappear. */
  Optional<Duration> of(ConversationId conversation, CallScope scope) {
    Setting setting = cache.get(conversation);
    if (setting == null || scope.now().isAfter(setting.fetchedAt().plus(FRESH))) {
      setting = new Setting(fetch(conversation, scope), scope.now());
      cache.put(conversation, setting);
    }
    return setting.lifetime();
  }

  /** A temporary failure fails the send, since the message would otherwise last for ever. */
  private static Optional<Duration> fetch(ConversationId conversation, CallScope scope) {
    ChatConversationRequest request = scope.chat().conversation(conversation.toString());
    try {
      ChatConversation settings =
          scope.execute(request.chatConversationFields(MESSAGE_TTL_MS)).data();
      return settings.messageTtlMs().filter(ttl -> ttl > 0).map(Duration::ofMillis);
    } catch (XException e) {
      if (e.failureKind() != FailureKind.REQUEST) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
