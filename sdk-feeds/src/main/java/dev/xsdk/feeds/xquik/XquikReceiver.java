package dev.xsdk.feeds.xquik;

import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.feeds.internal.Digests;
import dev.xsdk.feeds.xquik.internal.XquikEventCodec;
import dev.xsdk.feeds.xquik.model.XquikEvent;
import dev.xsdk.feeds.xquik.model.XquikEventType;
import dev.xsdk.feeds.xquik.model.XquikTweetEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Receives Xquik's webhook deliveries. It accepts only the edition of signature that it is given,
 * so a sender cannot fall back to the weaker one.
 *
 * <pre>{@code
 * XquikReceiver receiver = XquikReceiver.builder(XquikEdition.TIMESTAMP_AND_NONCE)
 *     .secret(secret)
 *     .onTweet(event -> System.out.println(FeedViews.of(event).text()))
 *     .build();
 * WebhookServer server = WebhookServer.start(receiver, 8080);
 * }</pre>
 */
public final class XquikReceiver extends WebhookReceiver {
  private XquikReceiver(Builder builder) {
    super(builder);
  }

  /** Starts a receiver for a webhook that is signed in this edition. */
  public static Builder builder(XquikEdition edition) {
    return new Builder(Objects.requireNonNull(edition, "edition"));
  }

  /** Retries of one tweet may differ in their counts, so a tweet goes by its id. */
  private static String key(XquikEvent event) {
    if (event instanceof XquikTweetEvent tweet && !tweet.data().tweetId().isEmpty()) {
      return "xquik:"
          + event.eventType().map(XquikEventType::value).orElse("")
          + ":"
          + event.username().orElse("")
          + ":"
          + tweet.data().tweetId();
    }
    return "xquik:"
        + event
            .streamEventId()
            .filter(id -> !id.isEmpty())
            .map(id -> "event:" + id)
            .or(() -> event.deliveryId().filter(id -> !id.isEmpty()).map(id -> "delivery:" + id))
            .orElseGet(() -> Digests.of(event));
  }

  /** Sets up an {@link XquikReceiver}. Events of other types reach {@code onEvent}. */
  public static final class Builder extends WebhookReceiver.Builder<XquikEvent, Builder> {
    private final XquikEdition edition;

    private Builder(XquikEdition edition) {
      super(body -> List.of(Json.read(body, XquikEventCodec.INSTANCE)), XquikReceiver::key);
      this.edition = edition;
    }

    /** Adds the webhook's secret. Give both the old and the new one while changing it. */
    public Builder secret(String secret) {
      return accept(edition.scheme(), secret);
    }

    /** Adds a handler for new tweets, quotes, replies and retweets. */
    public Builder onTweet(WebhookHandler<? super XquikTweetEvent> handler) {
      return on(XquikTweetEvent.class, handler);
    }

    /** Adds a handler for one of the four types of tweet event. */
    public Builder onTweet(XquikEventType type, WebhookHandler<? super XquikTweetEvent> handler) {
      Optional<XquikEventType> wanted = Optional.of(type);
      return on(XquikTweetEvent.class, event -> event.eventType().equals(wanted), handler);
    }

    /**
     * A new receiver with the settings so far.
     *
     * @throws IllegalStateException if no secret was given
     */
    public XquikReceiver build() {
      return new XquikReceiver(this);
    }
  }
}
