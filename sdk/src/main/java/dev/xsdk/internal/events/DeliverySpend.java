package dev.xsdk.internal.events;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.EventCharger;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.json.Model;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.v2.internal.StreamsOperations;
import dev.xsdk.v2.model.StreamedTweet;
import java.util.List;

/**
 * Adds webhook deliveries to a client's spend. Each costs what the same line of a stream does, and
 * has the same id there, so one that comes both ways counts once.
 */
public final class DeliverySpend {
  private final EventCharger<ActivityEnvelope> activity;
  private final EventCharger<StreamedTweet> tweets;

  public DeliverySpend(Transport transport) {
    activity = pricedLike(StreamsOperations.activity(), transport);
    tweets = pricedLike(StreamsOperations.filtered(), transport);
  }

  private static <T> EventCharger<T> pricedLike(Endpoint<T> stream, Transport transport) {
    Endpoint<T> delivery =
        Endpoint.builder("webhooks.delivery", "POST", stream.host(), "/", stream.codec())
            .billing(stream.billing().perItem(), null, null)
            .build();
    return transport.charger(Call.of(transport, delivery));
  }

  /** X lists no price for Account Activity. */
  public void add(Model delivery) {
    if (delivery instanceof ActivityEnvelope envelope) {
      activity.record(List.of(envelope));
    } else if (delivery instanceof StreamedTweet tweet) {
      tweets.record(List.of(tweet));
    }
  }
}
