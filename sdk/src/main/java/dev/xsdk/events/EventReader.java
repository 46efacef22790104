package dev.xsdk.events;

import dev.xsdk.core.json.Model;
import dev.xsdk.events.model.DmSignal;
import dev.xsdk.internal.events.EventOrigin;
import dev.xsdk.v1.model.V1DirectMessageEvent;
import dev.xsdk.v2.model.User;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects one delivery's events. Direct Messages have one shape, and one key, in both products.
 */
abstract class EventReader {
  final List<WebhookEvent> events = new ArrayList<>();
  final @Nullable String forUserId;
  private final Model delivery;

  EventReader(Model delivery, Optional<String> forUserId) {
    this.delivery = delivery;
    this.forUserId = forUserId.orElse(null);
  }

  final EventOrigin origin(String kind, String id, Model event) {
    return EventOrigin.of(delivery, forUserId, kind, id, event::toJson);
  }

  /** An id for an event that X gives none: who, to whom and when. */
  static String stamp(String source, String target, Optional<Instant> time) {
    return time.map(at -> source + "-" + target + "-" + at.toEpochMilli()).orElse("");
  }

  final void addMessages(
      List<V1DirectMessageEvent> messages, Function<String, Optional<User>> users) {
    for (V1DirectMessageEvent message : messages) {
      String sender = message.messageCreate().senderId();
      events.add(
          sender.isEmpty()
              ? new UnknownEvent(
                  origin("unknown", "", message), "direct_message_events", message.toJsonObject())
              : new DirectMessageEvent(
                  origin("dm", message.id(), message), message, users.apply(sender).orElse(null)));
    }
  }

  final void addSignals(List<DmSignal> typing, List<DmSignal> read) {
    typing.forEach(signal -> events.add(new TypingEvent(signalOrigin("typing", signal), signal)));
    read.forEach(signal -> events.add(new ReadReceiptEvent(signalOrigin("read", signal), signal)));
  }

  private EventOrigin signalOrigin(String kind, DmSignal signal) {
    String id = stamp(signal.senderId(), signal.target().recipientId(), signal.createdTimestamp());
    return origin(kind, id, signal);
  }
}
