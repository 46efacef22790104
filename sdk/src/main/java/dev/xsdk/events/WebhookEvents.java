package dev.xsdk.events;

import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.json.UnionCodec;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import dev.xsdk.events.internal.AccountDeliveryCodec;
import dev.xsdk.events.internal.ActivityEnvelopeCodec;
import dev.xsdk.events.model.AccountDelivery;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.internal.events.EventOrigin;
import dev.xsdk.v2.internal.StreamedTweetCodec;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads X's deliveries as typed events. It checks no signature: an {@link XReceiver} does that.
 *
 * <pre>{@code
 * for (WebhookEvent event : WebhookEvents.parse(body)) {
 *   if (event instanceof DirectMessageEvent message) {
 *     System.out.println(message.text());
 *   }
 * }
 * }</pre>
 */
public final class WebhookEvents {
  private static final Codec<Model> DELIVERY =
      new UnionCodec<>() {
        @Override
        protected Codec<? extends Model> choose(Map<String, String> keys) {
          if (!keys.containsKey("data") || keys.containsKey("for_user_id")) {
            return AccountDeliveryCodec.INSTANCE;
          }
          return keys.containsKey("matching_rules")
              ? StreamedTweetCodec.INSTANCE
              : ActivityEnvelopeCodec.INSTANCE;
        }
      };

  private WebhookEvents() {}

  /**
   * The events in the body of one delivery from Account Activity, the X Activity API, the filtered
   * stream or a replay. There is at least one: what is not recognised is an {@link UnknownEvent}.
   *
   * @throws dev.xsdk.core.error.DecodeException if the body is not one JSON object
   */
  public static List<WebhookEvent> parse(byte[] body) {
    Model delivery = Json.read(body, DELIVERY);
    if (delivery instanceof AccountDelivery account) {
      return new AccountEvents(account).read();
    }
    if (delivery instanceof ActivityEnvelope envelope) {
      JsonObject rest = envelope.data().unknownFields();
      return envelope.data().eventType().isEmpty() && rest.containsKey("text")
          ? of(Json.read(body, StreamedTweetCodec.INSTANCE))
          : of(envelope);
    }
    return of((StreamedTweet) delivery);
  }

  /** The events in one line of the activity stream, which are those that a webhook would get. */
  public static List<WebhookEvent> of(ActivityEnvelope envelope) {
    return new ActivityEvents(envelope).read();
  }

  private static List<WebhookEvent> of(StreamedTweet streamed) {
    String id = streamed.tweet().id();
    EventOrigin origin = EventOrigin.of(streamed, null, "stream", id, streamed::toJson);
    return List.of(
        id.isEmpty()
            ? new UnknownEvent(origin, "", streamed.toJsonObject())
            : new TweetEvent(
                origin,
                TweetView.of(streamed),
                Set.of(),
                /* isAuthorBlocked= */ false,
                streamed.matchingRules()));
  }
}
