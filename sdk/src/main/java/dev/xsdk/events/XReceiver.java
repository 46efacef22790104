package dev.xsdk.events;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.webhook.RepeatKeys;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.stream.StreamListener;
import dev.xsdk.core.webhook.SignatureScheme;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.core.webhook.XSignatures;
import dev.xsdk.events.model.Activity;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.events.model.RelationAction;
import dev.xsdk.internal.events.EventCopies;
import dev.xsdk.internal.events.TweetRole;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Runs typed handlers on X's events, each event once. It takes webhook requests, for which it
 * answers X's challenges and verifies signatures, and it listens to the activity stream. {@link
 * WebhookReceiver} states the guarantees.
 *
 * <pre>{@code
 * XReceiver receiver = client.events().receiver()
 *     .clientSecret(System.getenv("X_CLIENT_SECRET"))
 *     .onMention(mention -> System.out.println(mention.tweet().text()))
 *     .build();
 * WebhookServer.start(receiver, 8080);
 * client.streams().activity().listen(receiver); // As well as the server, or in its place.
 * }</pre>
 */
public final class XReceiver extends WebhookReceiver implements StreamListener<ActivityEnvelope> {
  private XReceiver(Builder builder) {
    super(builder);
  }

  /**
   * Starts a receiver that belongs to no client, and so counts no spend. {@link
   * EventsService#receiver()} starts one that does.
   */
  public static Builder builder() {
    return new Builder(delivery -> {});
  }

  /**
   * Handles one line of the activity stream as a webhook's delivery is handled. X does not send a
   * line again, so an event whose handler throws goes to {@code onFailure} and is not retried.
   * While the event is in progress elsewhere, the store is down or the queue is full, this waits,
   * for up to one {@code leaseTerm}.
   */
  @Override
  public void onEvent(ActivityEnvelope line) {
    WebhookEvents.of(line).forEach(this::handleStreamed);
  }

  /** Collects secrets and handlers. An event that no handler takes is acknowledged and dropped. */
  public static final class Builder extends WebhookReceiver.Builder<WebhookEvent, Builder> {
    private boolean answersChallenges;

    /** {@code onDelivery} is given each webhook delivery that has a good signature. */
    Builder(Consumer<Model> onDelivery) {
      super(
          body -> {
            List<WebhookEvent> events = WebhookEvents.parse(body);
            onDelivery.accept(events.get(0).delivery());
            return events;
          },
          WebhookEvent::key);
      repeatKeys(event -> EventCopies.of(event, event.origin));
    }

    /**
     * Needs no secret, for a receiver that only listens to the activity stream.
     *
     * @since 1.1.0
     */
    public Builder streamOnly() {
      return allowNoSecret();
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

    private Builder secret(SignatureScheme scheme, String pasted) {
      String secret = Arguments.bareSecret(Arguments.setSecret("The webhook secret", pasted));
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

    /**
     * Every new tweet: the user's own, mentions, replies, quotes, reposts and stream matches. It
     * runs once for a tweet and user, however many event types bring the tweet.
     */
    public Builder onTweet(WebhookHandler<? super TweetEvent> handler) {
      return on(TweetEvent.class, handler);
    }

    /**
     * Other people's tweets that mention the subscribed user, replies included. It leaves out those
     * that this receiver's {@link #onReply} or {@link #onQuote} takes, so that a bot answers once.
     */
    public Builder onMention(WebhookHandler<? super TweetEvent> handler) {
      return onRole(TweetRole.MENTION, handler);
    }

    /**
     * Other people's direct replies to the subscribed user's tweets.
     *
     * @since 1.1.0
     */
    public Builder onReply(WebhookHandler<? super TweetEvent> handler) {
      return onRole(TweetRole.REPLY, handler);
    }

    /**
     * Other people's quotes of the subscribed user's tweets. It leaves out those that this
     * receiver's {@link #onReply} takes.
     *
     * @since 1.1.0
     */
    public Builder onQuote(WebhookHandler<? super TweetEvent> handler) {
      return onRole(TweetRole.QUOTE, handler);
    }

    /**
     * Other people's reposts, or retweets, of the subscribed user's tweets.
     *
     * @since 1.1.0
     */
    public Builder onRepost(WebhookHandler<? super TweetEvent> handler) {
      return onRole(TweetRole.REPOST, handler);
    }

    private Builder onRole(TweetRole role, WebhookHandler<? super TweetEvent> handler) {
      Objects.requireNonNull(handler, "handler");
      return route(
          event -> event instanceof TweetEvent tweet && tweet.has(role),
          role.rank,
          event -> EventCopies.of((TweetEvent) event, role.name().toLowerCase(Locale.ROOT)),
          event -> handler.handle((TweetEvent) event));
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

    /**
     * One family of X Activity's events as X sent them, such as {@code ChatActivity.class}. A tweet
     * that comes under two event types is two events here.
     */
    public <A extends Activity> Builder onActivity(
        Class<A> type, WebhookHandler<? super A> handler) {
      Objects.requireNonNull(type, "type");
      Objects.requireNonNull(handler, "handler");
      return route(
          event ->
              event.delivery() instanceof ActivityEnvelope sent && type.isInstance(sent.data()),
          0,
          event -> RepeatKeys.NONE,
          event -> handler.handle(type.cast(((ActivityEnvelope) event.delivery()).data())));
    }

    /** Events that this version of the SDK does not know. */
    public Builder onUnknown(WebhookHandler<? super UnknownEvent> handler) {
      return on(UnknownEvent.class, handler);
    }

    /**
     * The receiver.
     *
     * @throws IllegalStateException if it has no secret and is not {@link #streamOnly()}
     */
    public XReceiver build() {
      return new XReceiver(this);
    }
  }
}
