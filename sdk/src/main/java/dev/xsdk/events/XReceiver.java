package dev.xsdk.events;

import dev.xsdk.core.webhook.SignatureScheme;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.core.webhook.XSignatures;
import dev.xsdk.events.model.Activity;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.events.model.RelationAction;
import java.util.Objects;

/**
 * Receives X's webhook requests: answers its challenges, verifies deliveries, drops repeats and
 * calls typed handlers. {@link WebhookReceiver} states the guarantees.
 *
 * <pre>{@code
 * XReceiver receiver = XReceiver.builder()
 *     .consumerSecret(System.getenv("X_CONSUMER_SECRET"))
 *     .onDirectMessage(message -> System.out.println(message.text()))
 *     .onMention(mention -> System.out.println(mention.tweet().text()))
 *     .build();
 * }</pre>
 */
public final class XReceiver extends WebhookReceiver {
  private XReceiver(Builder builder) {
    super(builder);
  }

  /** Starts a receiver, which needs at least one secret. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects secrets and handlers. An event that no handler takes is acknowledged and dropped. */
  public static final class Builder extends WebhookReceiver.Builder<WebhookEvent, Builder> {
    private boolean answersChallenges;

    private Builder() {
      super(WebhookEvents::parse, WebhookEvent::key);
    }

    /**
     * Accepts deliveries signed with the app's consumer secret, also called its API key secret.
     * During a rotation, give the new secret and then the old: the first secret that the builder is
     * given, of either kind, answers X's challenges.
     */
    public Builder consumerSecret(String secret) {
      return secret(XSignatures.CONSUMER_SECRET, secret);
    }

    /** As {@link #consumerSecret}, for the header that the OAuth 2.0 client secret signs. */
    public Builder clientSecret(String secret) {
      return secret(XSignatures.CLIENT_SECRET, secret);
    }

    private Builder secret(SignatureScheme scheme, String secret) {
      if (!answersChallenges) {
        answerChallenges(secret);
        answersChallenges = true;
      }
      return accept(scheme, secret);
    }

    /** Direct Messages to the subscribed user. Their own are left out, so a reply cannot loop. */
    public Builder onDirectMessage(WebhookHandler<? super DirectMessageEvent> handler) {
      return on(DirectMessageEvent.class, message -> !message.isOwn(), handler);
    }

    /** Direct Messages that the subscribed user sent, from any app. */
    public Builder onDirectMessageSent(WebhookHandler<? super DirectMessageEvent> handler) {
      return on(DirectMessageEvent.class, DirectMessageEvent::isOwn, handler);
    }

    /** Every new tweet: the user's own, mentions, replies, quotes, retweets and stream matches. */
    public Builder onTweet(WebhookHandler<? super TweetEvent> handler) {
      return on(TweetEvent.class, handler);
    }

    /** Other people's tweets that mention the subscribed user. */
    public Builder onMention(WebhookHandler<? super TweetEvent> handler) {
      return on(TweetEvent.class, TweetEvent::isMention, handler);
    }

    /** Deleted tweets. */
    public Builder onTweetDeleted(WebhookHandler<? super TweetDeletedEvent> handler) {
      return on(TweetDeletedEvent.class, handler);
    }

    /** Likes, given or received. */
    public Builder onLike(WebhookHandler<? super LikeEvent> handler) {
      return on(LikeEvent.class, handler);
    }

    /** One action, such as {@code RelationAction.FOLLOW}, by or on the subscribed user. */
    public Builder onRelation(
        RelationAction action, WebhookHandler<? super RelationEvent> handler) {
      Objects.requireNonNull(action, "action");
      return on(RelationEvent.class, event -> event.action().equals(action), handler);
    }

    /** Users who withdraw the app's access. */
    public Builder onRevoke(WebhookHandler<? super RevokeEvent> handler) {
      return on(RevokeEvent.class, handler);
    }

    /** One family of the X Activity API's events, such as {@code ProfileActivity.class}. */
    public <A extends Activity> Builder onActivity(
        Class<A> type, WebhookHandler<? super A> handler) {
      Objects.requireNonNull(type, "type");
      Objects.requireNonNull(handler, "handler");
      return on(
          WebhookEvent.class,
          event ->
              event.delivery() instanceof ActivityEnvelope sent && type.isInstance(sent.data()),
          event -> handler.handle(type.cast(((ActivityEnvelope) event.delivery()).data())));
    }

    /** Events that this version of the SDK does not know. */
    public Builder onUnknown(WebhookHandler<? super UnknownEvent> handler) {
      return on(UnknownEvent.class, handler);
    }

    /**
     * The receiver.
     *
     * @throws IllegalStateException if no secret was given
     */
    public XReceiver build() {
      return new XReceiver(this);
    }
  }
}
