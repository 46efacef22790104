package dev.xsdk.feeds.xanguard;

import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.webhook.FinalFailure;
import dev.xsdk.core.webhook.SignatureScheme;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.feeds.internal.TweetIds;
import dev.xsdk.feeds.internal.XanguardAlerts;
import dev.xsdk.feeds.xanguard.internal.XanguardAlertCodec;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import java.util.List;

/**
 * Receives Xanguard's webhook deliveries. Its two guides give different headers and bodies, and
 * both are accepted: each signs the whole body, so neither is the weaker. A tweet is remembered for
 * 5 minutes by default.
 *
 * <p>A tweet with no readable id reaches no handler, and goes to {@code onFailure}. It is answered
 * with 200, because Xanguard turns a webhook off after ten failures in a row.
 *
 * <pre>{@code
 * XanguardReceiver receiver = XanguardReceiver.builder()
 *     .secret(secret)
 *     .onAlert(alert -> System.out.println(FeedViews.of(alert).text()))
 *     .build();
 * WebhookServer.start(receiver, 8080).await();
 * }</pre>
 */
public final class XanguardReceiver extends WebhookReceiver {
  private static final SignatureScheme BARE = SignatureScheme.builder("X-Signature").hex().build();
  private static final SignatureScheme PREFIXED =
      SignatureScheme.builder("x-xanguard-signature").prefix("sha256=").hex().build();

  private XanguardReceiver(Builder builder) {
    super(builder);
  }

  /** A builder with no secret and no handler. */
  public static Builder builder() {
    return new Builder()
        .retention(XanguardAlerts.RETENTION)
        .on(
            XanguardAlert.class,
            alert -> holdsTweet(alert) && XanguardAlerts.tweetId(alert).isEmpty(),
            alert -> {
              throw new FinalFailure(TweetIds.unreadable("Xanguard"));
            });
  }

  private static boolean holdsTweet(XanguardAlert alert) {
    return alert.tweet().isPresent()
        || alert
            .data()
            .filter(data -> !data.handle().isEmpty() || !data.text().isEmpty())
            .isPresent();
  }

  /**
   * Sets up a {@link XanguardReceiver}. A delivery without a tweet reaches only {@code onEvent}.
   */
  public static final class Builder extends WebhookReceiver.Builder<XanguardAlert, Builder> {
    private Builder() {
      super(body -> List.of(Json.read(body, XanguardAlertCodec.INSTANCE)), XanguardAlerts::key);
    }

    /** Adds the webhook's secret. Give both the old and the new one while changing it. */
    public Builder secret(String secret) {
      return accept(BARE, secret).accept(PREFIXED, secret);
    }

    /** Adds a handler for the deliveries that hold a tweet. */
    public Builder onAlert(WebhookHandler<? super XanguardAlert> handler) {
      return on(XanguardAlert.class, XanguardReceiver::holdsTweet, handler);
    }

    /**
     * A new receiver with the settings so far.
     *
     * @throws IllegalStateException if no secret was given
     */
    public XanguardReceiver build() {
      return new XanguardReceiver(this);
    }
  }
}
