package dev.xsdk.testkit;

import static dev.xsdk.events.EventFamily.FOLLOWS;
import static dev.xsdk.events.EventFamily.LIKES;
import static dev.xsdk.events.EventFamily.MENTIONS;
import static dev.xsdk.events.EventFamily.MESSAGES;
import static dev.xsdk.events.EventFamily.QUOTES;
import static dev.xsdk.events.EventFamily.REPOSTS;
import static dev.xsdk.events.EventFamily.TWEETS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.WebhookEnsureRequest;
import dev.xsdk.events.WebhookRefusedException;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.events.model.ProfileActivity;
import dev.xsdk.events.model.RelationAction;
import dev.xsdk.v2.model.ActivityDirection;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ActivitySubscription;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActivityTest {
  private final FakeX x = FakeX.builder().withoutSamples().start();
  private final XClient client = x.client();
  private final FakeUser me = x.me();
  private final FakeUser ann = x.user("ann");
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private final XReceiver receiver =
      client
          .events()
          .receiver()
          .clientSecret(x.auth().clientSecret())
          .onMention(event -> heard.add("mention"))
          .onReply(event -> heard.add("reply"))
          .onQuote(event -> heard.add("quote"))
          .onRepost(event -> heard.add("repost"))
          .onLike(event -> heard.add("like"))
          .onRelation(RelationAction.FOLLOW, event -> heard.add("follow"))
          .onTweetDeleted(event -> heard.add("deleted"))
          .onRevoke(event -> heard.add("revoke"))
          .onActivity(ProfileActivity.class, bio -> heard.add(bio.change().after().orElseThrow()))
          .build();
  private final WebhookServer server = WebhookServer.start(receiver, 0);

  @AfterEach
  void stop() {
    server.close();
    x.close();
  }

  private WebhookEnsureRequest webhook() {
    return client.webhooks().ensure(server.url());
  }

  /** All that was heard before a last event, which only the stream brings. */
  private List<String> heardUpToNow() throws InterruptedException {
    x.webhooks().awaitDeliveries();
    ann.client().activity().subscribe(ActivityKind.PROFILE_UPDATE_BIO).userId(ann.id()).execute();
    x.activity()
        .emit(ann, ActivityKind.PROFILE_UPDATE_BIO, JsonObject.empty().with("after", "end"));
    List<String> all = new ArrayList<>();
    for (String one = heard.take(); !one.equals("end"); one = heard.take()) {
      all.add(one);
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(strings = {"stream", "stream webhook", "stream webhook account"})
  @SuppressWarnings("deprecation")
  void eachThingIsHandledOnceHoweverManyWaysItComes(String ways) throws Exception {
    EventFamily[] rest = {QUOTES, REPOSTS, TWEETS, LIKES, FOLLOWS};
    client.events().ensure(me.id(), MENTIONS, rest).execute();
    if (ways.contains("webhook")) {
      webhook().events(me.id(), MENTIONS, rest).execute();
    }
    if (ways.contains("account")) {
      webhook().accountActivity().execute();
    }
    client.streams().activity().listen(receiver);
    String mine = me.post("Tea is ready");
    ann.post("Hello @sample_app");
    ann.reply(mine, "Thank you, @sample_app");
    ann.quote(mine, "Look");
    ann.retweet(mine);
    ann.like(mine);
    x.user("bob").like(mine);
    ann.follow(me);
    me.delete(me.post("Oops"));
    assertThat(heardUpToNow())
        .containsExactlyInAnyOrder(
            "mention", "reply", "quote", "repost", "like", "like", "follow", "deleted");
    assertThat(x.activity().subscriptions()).hasSize(10);
    assertThat(x.webhooks().failedDeliveries()).isZero();
  }

  @Test
  void aStreamOnlyReceiverNeedsNoSecretAndBackfillCoversADrop() throws Exception {
    XReceiver laptop =
        XReceiver.builder().streamOnly().onMention(e -> heard.add(e.tweet().text())).build();
    client.events().ensure(me.id(), MENTIONS).execute();
    var options = StreamOptions.builder().recovery(GapRecovery.backfill()).build();
    client.streams().activity().listen(options, laptop);
    ann.post("One @sample_app");
    x.streams().disconnect();
    ann.post("Two @sample_app");
    assertThat(List.of(heard.take(), heard.take()))
        .containsExactly("One @sample_app", "Two @sample_app");
  }

  @Test
  void ensureListsOnceAndASecondRunWritesNothing() {
    webhook().events(me.id(), MENTIONS, MESSAGES).execute();
    assertThat(x.requestCount("activity.subscriptions")).isEqualTo(1);
    webhook().events(me.id(), MENTIONS, MESSAGES).execute();
    assertThat(client.events().ensure(me.id(), MESSAGES).execute())
        .extracting(one -> one.eventType().orElseThrow().value())
        .containsExactly("chat.received", "chat.sent");
    assertThat(x.requestCount("activity.subscribe")).isEqualTo(4);
  }

  @Test
  void privateEventsAreAskedForAsTheUserThoughTheAppsTokenComesFirst() {
    Credentials app = Credentials.bearer(x.auth().bearerToken());
    XClient appFirst = client.withCredentials(app, ann.credentials());
    assertThat(appFirst.events().ensure(ann.id(), LIKES).execute()).hasSize(1);
    assertThat(
            client.events().ensure(ann.id(), QUOTES).credentials(app, ann.credentials()).execute())
        .hasSize(1);
    assertThatThrownBy(client.withCredentials(app).events().ensure(ann.id(), MESSAGES)::execute)
        .isInstanceOf(ForbiddenException.class);
    assertThat(ann.client().events().ensure(me.id(), TWEETS).execute()).hasSize(2);
  }

  @Test
  void aUsersTokenNeedsTheEventsScopeAndNoOther() {
    XClient narrow =
        client.withCredentials(
            Credentials.oauth2(x.auth().issueTokens(ann, "tweet.read").accessToken()));
    narrow.events().ensure(ann.id(), MENTIONS).execute();
    assertThat(narrow.events().ensure(ann.id(), MENTIONS).execute()).hasSize(2);
    assertThat(x.activity().subscriptions()).hasSize(2);
    assertThatThrownBy(narrow.events().ensure(ann.id(), MESSAGES)::execute)
        .hasMessageContaining("dm.read");
  }

  @Test
  void anExpiryIsExtendedOrRemovedButNeverBroughtForward() {
    Instant hour = x.time().now().plus(Duration.ofHours(1));
    Instant day = x.time().now().plus(Duration.ofDays(1));
    var likes = client.events().ensure(me.id(), LIKES);
    webhook().events(me.id(), LIKES).expiresAt(hour).execute();
    ActivitySubscription first = x.activity().subscriptions().get(0);
    client.activity().update(first.subscriptionId()).tag("kept").execute();
    assertThat(first.expiresAt()).contains(hour);

    assertThat(likes.expiresAt(day).execute().get(0).expiresAt()).contains(day);
    assertThat(likes.expiresAt(hour).execute().get(0).expiresAt()).contains(day);
    assertThat(likes.execute().get(0).expiresAt()).isEmpty();
    assertThat(likes.expiresAt(hour).execute())
        .singleElement()
        .extracting(
            ActivitySubscription::expiresAt,
            ActivitySubscription::webhookId,
            ActivitySubscription::tag)
        .containsExactly(Optional.empty(), first.webhookId(), Optional.of("kept"));
  }

  @Test
  void anExpiredSubscriptionGetsNothingAndIsMadeAgain() {
    Instant hour = x.time().now().plus(Duration.ofHours(1));
    var likes = client.events().ensure(me.id(), LIKES);
    likes.expiresAt(hour).execute();
    x.advance(Duration.ofHours(1));
    assertThat(x.activity().emit(me, ActivityKind.LIKE_CREATE, JsonObject.empty())).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(likes.expiresAt(hour)::execute)
        .withMessageContaining("future");
    likes.execute();
    assertThat(x.activity().emit(me, ActivityKind.LIKE_CREATE, JsonObject.empty())).isOne();
  }

  @Test
  void aFullPlanAndANameInPlaceOfAnIdAreExplained() {
    x.activity().limitSubscriptions(1);
    assertThatThrownBy(client.events().ensure(me.id(), MENTIONS)::execute)
        .isInstanceOf(WebhookRefusedException.class)
        .hasMessageContaining("all the subscriptions that its plan allows");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.events().ensure("@ann", MENTIONS))
        .withMessageContaining("byUsername");
  }

  @Test
  void theFakeFollowsDirectionsAndEndsARevokedUsersSubscriptions() throws Exception {
    client.streams().activity().listen(receiver);
    client
        .activity()
        .subscribe(ActivityKind.FOLLOW_FOLLOW)
        .userId(me.id())
        .direction(ActivityDirection.INBOUND)
        .execute();
    me.follow(ann);
    ann.follow(me);
    x.activity().revoke(me);
    x.user("bob").follow(me);
    assertThat(heardUpToNow()).containsExactly("follow", "revoke");
  }
}
