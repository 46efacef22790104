package dev.xsdk.feeds;

import static dev.xsdk.feeds.Vendor.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XJson;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.core.webhook.WebhookRequest;
import dev.xsdk.feeds.xanguard.XanguardReceiver;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import dev.xsdk.feeds.xquik.XquikEdition;
import dev.xsdk.feeds.xquik.XquikReceiver;
import dev.xsdk.feeds.xquik.model.UnknownXquikEvent;
import dev.xsdk.feeds.xquik.model.XquikEvent;
import dev.xsdk.feeds.xquik.model.XquikEventType;
import dev.xsdk.feeds.xquik.model.XquikTweet;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import okio.ByteString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverTest {
  static final String SECRET = "sample-webhook-secret";
  private static final String NONCE = "0123456789abcdef0123456789abcdef";
  private static final String NEW =
      "{'eventType':'tweet.new','username':'sample','data':{'tweetId':'1','text':'a < b #go',"
          + "'metrics':{'likes':3,'retweets':2,'replies':1}}}";

  private final VirtualTime time = VirtualTime.startingAt(Instant.parse("2026-01-01T00:00:00Z"));
  private final List<TweetView> views = new ArrayList<>();

  /** Signs without the SDK's schemes, so that a mistake in those shows. */
  private static String hmac(String text) {
    return ByteString.encodeUtf8(json(text)).hmacSha256(ByteString.encodeUtf8(SECRET)).hex();
  }

  private static int post(WebhookReceiver receiver, Map<String, String> headers, String body) {
    return receiver.handle(WebhookRequest.post(headers, json(body).getBytes(UTF_8))).status();
  }

  static int postBare(WebhookReceiver receiver, String body) {
    return post(receiver, Map.of("X-Signature", hmac(body)), body);
  }

  private static int postEarlier(WebhookReceiver receiver, String body) {
    return post(receiver, Map.of("X-Xquik-Signature", "sha256=" + hmac(body)), body);
  }

  private static Map<String, String> later(Instant sent, String nonce, String body) {
    return Map.of(
        "X-Xquik-Timestamp", "" + sent.toEpochMilli(),
        "X-Xquik-Nonce", nonce,
        "X-Xquik-Signature", "sha256=" + hmac(sent.toEpochMilli() + "." + nonce + "." + body));
  }

  private XquikReceiver.Builder xquik(XquikEdition edition) {
    return XquikReceiver.builder(edition)
        .secret(SECRET)
        .time(time)
        .onTweet(event -> views.add(FeedViews.of(event)));
  }

  private XanguardReceiver.Builder xanguard() {
    return XanguardReceiver.builder()
        .secret(SECRET)
        .time(time)
        .onAlert(alert -> views.add(FeedViews.of(alert)));
  }

  @Test
  void tweetsInXquiksEarlierShapeBecomeViews() {
    List<XquikTweet> quotes = new ArrayList<>();
    XquikReceiver receiver =
        xquik(XquikEdition.BODY_ONLY)
            .onTweet(XquikEventType.TWEET_QUOTE, event -> quotes.add(event.data()))
            .build();

    postEarlier(receiver, NEW);
    postEarlier(receiver, "{'eventType':'tweet.quote','data':{'tweetId':'2','quotedTweetId':'7'}}");
    postEarlier(
        receiver, "{'eventType':'tweet.reply','data':{'tweetId':'3','inReplyToTweetId':'8'}}");
    postEarlier(
        receiver, "{'eventType':'tweet.retweet','data':{'tweetId':'4','retweetedTweetId':'9'}}");

    assertThat(TweetHtml.standard().render(views.get(0))).contains("a &lt; b", "hashtag");
    assertThat(views.get(0).permalink()).isEqualTo("https://x.com/sample/status/1");
    assertThat(views.get(0).metrics().likeCount()).contains(3L);
    assertThat(views.get(1).quotedId()).contains("7");
    assertThat(views.get(2).repliedToId()).contains("8");
    assertThat(views.get(3).retweetedId()).contains("9");
    assertThat(quotes).extracting(XquikTweet::tweetId).containsExactly("2");
  }

  @Test
  void everyTypeThatCarriesATweetReachesOnTweetInXquiksCurrentShape() {
    XquikReceiver receiver = xquik(XquikEdition.BODY_ONLY).build();
    String body =
        """
        {'eventType':'%s','schemaVersion':1,'deliveryId':'5','streamEventId':'%<s','monitorId':'10',
         'monitorType':'keyword','query':'tea','data':{'id':'20','text':'Tea &amp; toast','isRetweet':false,
         'author':{'id':'7','userName':'ann','name':'Ann'},'createdAt':'2026-02-24T14:22:00.000Z'}}
        """;

    XquikEventType.values().forEach(type -> postEarlier(receiver, body.formatted(type.value())));

    assertThat(XquikEventType.values()).hasSize(41);
    assertThat(views)
        .hasSize(12)
        .extracting(view -> view.permalink() + " " + view.createdAt().get() + " " + view.text())
        .containsOnly("https://x.com/ann/status/20 2026-02-24T14:22:00Z Tea &amp; toast");
  }

  @Test
  void anXquikDeliveryIsRememberedUntilItsLastRetry() {
    XquikReceiver receiver = xquik(XquikEdition.BODY_ONLY).build();
    String body = "{'eventType':'tweet.new','streamEventId':'9','data':{'id':'20'}}";

    postEarlier(receiver, body);
    time.advance(Duration.ofDays(7).plusHours(1));

    assertThat(postEarlier(receiver, body)).isEqualTo(200);
    assertThat(views).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'postId':'20'", "'id':''", "'id':1.8e18", "'id':'undefined'"})
  void aTweetWithNoReadableIdIsReportedAndNotDelivered(String id) {
    List<Throwable> failures = new ArrayList<>();
    XquikReceiver xquik =
        xquik(XquikEdition.BODY_ONLY).onFailure((event, why) -> failures.add(why)).build();
    XanguardReceiver xanguard = xanguard().onFailure((alert, why) -> failures.add(why)).build();
    String tweet = "{'text':'gm'," + id + "}";

    assertThat(postEarlier(xquik, "{'eventType':'tweet.new','data':" + tweet + "}")).isEqualTo(500);
    assertThat(postBare(xanguard, "{'tweet':" + tweet + "}")).isEqualTo(200);
    assertThat(postBare(xanguard, "{'data':" + tweet + "}")).isEqualTo(200);

    assertThat(views).isEmpty();
    assertThat(failures).hasSize(3).allMatch(it -> it.getMessage().contains("no readable id"));
  }

  @Test
  void anUnknownXquikEventArrivesWholeAndOnce() {
    List<XquikEvent> events = new ArrayList<>();
    XquikReceiver receiver = xquik(XquikEdition.BODY_ONLY).onEvent(events::add).build();
    String body = "{'eventType':'profile.bio.changed','streamEventId':'5','data':{'bio':'new'}}";

    postEarlier(receiver, body);
    postEarlier(receiver, body);
    postEarlier(receiver, body.replace("'5'", "'6'"));

    assertThat(events).hasSize(2).allMatch(UnknownXquikEvent.class::isInstance);
    assertThat(events.get(0).toJsonObject()).isEqualTo(Vendor.object(body));
    assertThat(views).isEmpty();
  }

  @Test
  void aRetryWithFresherCountsIsARepeat() {
    XquikReceiver receiver = xquik(XquikEdition.BODY_ONLY).build();

    postEarlier(receiver, NEW);

    assertThat(postEarlier(receiver, NEW.replace("3", "30"))).isEqualTo(200);
    assertThat(views).hasSize(1);
  }

  @Test
  void eachEditionRefusesTheOther() {
    XquikReceiver later = xquik(XquikEdition.TIMESTAMP_AND_NONCE).build();
    Map<String, String> dressedUp = new HashMap<>(later(time.now(), NONCE, NEW));
    dressedUp.put("X-Xquik-Signature", "sha256=" + hmac(NEW));

    assertThat(postEarlier(later, NEW)).isEqualTo(401);
    assertThat(post(later, dressedUp, NEW)).isEqualTo(401);
    assertThat(post(xquik(XquikEdition.BODY_ONLY).build(), later(time.now(), NONCE, NEW), NEW))
        .isEqualTo(401);
    assertThat(views).isEmpty();
  }

  @Test
  void theLaterEditionRefusesAStaleTimeAndAUsedNonce() {
    XquikReceiver receiver = xquik(XquikEdition.TIMESTAMP_AND_NONCE).build();
    String other = NEW.replace("'1'", "'2'");

    assertThat(post(receiver, later(time.now().minusSeconds(301), NONCE, NEW), NEW)).isEqualTo(401);
    assertThat(post(receiver, later(time.now().plusSeconds(301), NONCE, NEW), NEW)).isEqualTo(401);
    assertThat(post(receiver, later(time.now().minusSeconds(299), NONCE, NEW), NEW)).isEqualTo(200);
    assertThat(post(receiver, later(time.now(), NONCE, other), other)).isEqualTo(409);
    assertThat(views).extracting(TweetView::id).containsExactly("1");
  }

  @Test
  void xanguardsTwoStylesAreBothAccepted() {
    XanguardReceiver receiver = xanguard().build();
    String longForm =
        "{'event_type':'tweet_alert','timestamp':'2026-01-01T00:00:01.000Z','alert_id':'a',"
            + "'account':{'username':'sample','display_name':'Sample','follower_count':5},"
            + "'tweet':{'id':'9','text':'long','created_at':'2026-01-01T00:00:00.000Z',"
            + "'metrics':{'favorite_count':4},'entities':{'hashtags':['#a'],'urls':[{'u':1}]}},"
            + "'filter_match':{'sentiment':'neutral','confidence':0.5},"
            + "'metadata':{'language':'en'}}";

    postBare(receiver, "{'data':{'tweet_id':'8','author':'sample','text':'short'}}");
    post(receiver, Map.of("x-xanguard-signature", "sha256=" + hmac(longForm)), longForm);

    assertThat(views).extracting(TweetView::text).containsExactly("short", "long");
    assertThat(views).allMatch(view -> view.author().orElseThrow().username().equals("sample"));
    assertThat(views.get(1).metrics().likeCount()).contains(4L);
    assertThat(views.get(1).lang()).contains("en");
    assertThat(XJson.read(json(longForm), XanguardAlert.class).toJsonObject())
        .isEqualTo(Vendor.object(longForm));
  }

  @Test
  void xanguardRunsNoHandlerForATamperedOrUnsignedBodyOrOneWithoutATweet() {
    XanguardReceiver receiver = xanguard().build();
    String body = "{'data':{'author':'sample','text':'buy'}}";

    assertThat(post(receiver, Map.of("X-Signature", hmac(body)), body + " ")).isEqualTo(401);
    assertThat(post(receiver, Map.of(), body)).isEqualTo(401);
    assertThat(postBare(receiver, "{'event_type':'test','data':{'ok':true}}")).isEqualTo(200);
    assertThat(views).isEmpty();
  }

  @Test
  void aXanguardAlertIsARepeatForFiveMinutesOnly() {
    XanguardReceiver receiver = xanguard().build();
    String body = "{'data':{'tweet_id':'8','author':'sample','text':'gm'}}";

    postBare(receiver, body);
    postBare(receiver, body);
    assertThat(views).hasSize(1);
    time.advance(Duration.ofSeconds(301));
    postBare(receiver, body);
    assertThat(views).hasSize(2);
  }

  @Test
  void aXanguardTweetsIdIsFoundWhereverItIs() {
    assertThat(
            Stream.of(
                    "{'tweet_id':7,'data':{}}",
                    "{'data':{'tweet_id':'7'}}",
                    "{'data':{'url':'https://x.com/sample/status/7'}}",
                    "{'tweet':{'url':'https://twitter.com/sample/status/7'}}")
                .map(body -> FeedViews.of(XJson.read(json(body), XanguardAlert.class)).id()))
        .containsExactly("7", "7", "7", "7");
  }
}
