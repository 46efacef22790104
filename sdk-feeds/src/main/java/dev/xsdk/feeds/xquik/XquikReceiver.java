package dev.xsdk.feeds.xquik;

import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.feeds.internal.Digests;
import dev.xsdk.feeds.internal.TweetIds;
import dev.xsdk.feeds.xquik.internal.XquikEventCodec;
import dev.xsdk.feeds.xquik.model.XquikEvent;
import dev.xsdk.feeds.xquik.model.XquikEventType;
import dev.xsdk.feeds.xquik.model.XquikTweetEvent;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Receives Xquik's webhook deliveries. It accepts only the edition of signature that it is given,
 * so a sender cannot fall back to the weaker one. An event is remembered for 8 days by default.
 *
 * <p>A tweet with no readable id reaches no handler. It goes to {@code onFailure} and is answered
 * with 500, so that Xquik keeps it.
 *
 * <pre>{@code
 * XquikReceiver receiver = XquikReceiver.builder(XquikEdition.TIMESTAMP_AND_NONCE)
 *     .secret(secret)
 *     .onTweet(event -> System.out.println(FeedViews.of(event).text()))
 *     .build();
 * WebhookServer.start(receiver, 8080).await();
 * }</pre>
 */
public final class XquikReceiver extends WebhookReceiver {
  /** Xquik retries for 7 days, and its last retry may come a little late. */
  private static final Duration RETENTION = Duration.ofDays(8);

  private XquikReceiver(Builder builder) {
    super(builder);
  }

  /** Starts a receiver for a webhook that is signed in this edition. */
  public static Builder builder(XquikEdition edition) {
    return new Builder(Objects.requireNonNull(edition, "edition"))
        .retention(RETENTION)
        .on(
            XquikTweetEvent.class,
            event -> !TweetIds.isReadable(event.data().tweetId()),
            event -> {
              throw TweetIds.unreadable("Xquik");
            });
  }

  private static String key(XquikEvent event) {
    return "xquik:"
        + event
            .streamEventId()
            .filter(id -> !id.isEmpty())
            .map(id -> "event:" + id)
            .or(() -> event.deliveryId().filter(id -> !id.isEmpty()).map(id -> "delivery:" + id))
            .orElseGet(() -> keyByContent(event));
  }

  /** Retries of one tweet may differ in their counts, so a tweet goes by its id. */
  private static String keyByContent(XquikEvent event) {
    if (event instanceof XquikTweetEvent tweet && TweetIds.isReadable(tweet.data().tweetId())) {
      return String.join(
          ":",
          event.eventType().map(XquikEventType::value).orElse(""),
          event.username().or(event::monitorId).orElse(""),
          tweet.data().tweetId());
    }
    return Digests.of(event);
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

    /** Adds a handler for every type of event that carries a tweet. */
    public Builder onTweet(WebhookHandler<? super XquikTweetEvent> handler) {
      return on(XquikTweetEvent.class, handler);
    }

    /** Adds a handler for one of the types of event that carry a tweet. */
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
