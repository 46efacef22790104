package dev.xsdk.feeds;

import static dev.xsdk.feeds.Vendor.json;
import static dev.xsdk.feeds.Vendor.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XJson;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.feeds.feed1322.model.Feed1322Card;
import dev.xsdk.feeds.feed1322.model.Feed1322Community;
import dev.xsdk.feeds.feed1322.model.Feed1322DeleteEvent;
import dev.xsdk.feeds.feed1322.model.Feed1322Event;
import dev.xsdk.feeds.feed1322.model.Feed1322FollowEvent;
import dev.xsdk.feeds.feed1322.model.Feed1322GrokSender;
import dev.xsdk.feeds.feed1322.model.Feed1322PinEvent;
import dev.xsdk.feeds.feed1322.model.Feed1322ProfileEvent;
import dev.xsdk.feeds.feed1322.model.Feed1322Tweet;
import dev.xsdk.feeds.feed1322.model.Feed1322TweetEvent;
import dev.xsdk.feeds.feed1322.model.UnknownFeed1322Event;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class Feed1322ModelTest {
  private static final String USER =
      """
      {'id':'1','handle':'sample','private':false,'sensitive':false,'restricted':false,
       'joined_at':1600000000000,'verified':{'type':'gold','label':{'description':'Sample Inc.'}},
       'profile':{'name':'Sample','avatar':'https://example.com/a.png','pinned':['5'],
         'url':{'name':'example.com','url':'https://example.com','tco':'https://t.co/e'},
         'description':{'text':'A sample account','urls':[]}},
       'metrics':{'likes':1,'media':2,'tweets':3,'friends':4,'followers':5,'following':6}}""";
  private static final String TWEET =
      """
      {'id':'10','type':'QUOTE','created_at':1767225600000,'author':USER,
       'quoted':{'id':'2','handle':'other'},
       'subtweet':{'id':'9','author':{'id':'2','handle':'other','name':'Other','verified':false},
         'body':{'text':'inner'}},
       'body':{'text':'R&D <3 @other https://t.co/x',
         'urls':[{'name':'example.com/x','url':'https://example.com/x','tco':'https://t.co/x'}],
         'mentions':[{'id':'2','name':'Other','handle':'other'}],
         'components':[{'type':'text','text':'R&D','bold':true,'italics':false}]},
       'media':{'images':['https://example.com/1.jpg'],'videos':['https://example.com/1.mp4'],
         'thumbnails':['https://example.com/t.jpg'],'proxied':{'images':['https://example.com/p']}},
       'grok':{'id':'g','conversation':[{'from':'AGENT','message':'Hello','images':[]}]},
       'card':{'url':'https://example.com','image':'i','title':'Title','description':'Words'},
       'poll':{'ends_at':1767312000000,'updated_at':1767225600000,
         'choices':[{'label':'Yes','count':3},{'label':'No','count':1}]},
       'community':{'id':'3','name':'Samples','url':'https://example.com/c'},
       'metrics':{'likes':7,'quotes':1,'replies':2,'retweets':3,'advanced':{'views':99}}}"""
          .replace("USER", USER);

  private static Feed1322Event event(String type, String rest) {
    String frame = "{'id':'e','source':'1322','type':'" + type + "'," + rest + "}";
    return XJson.read(json(frame), Feed1322Event.class);
  }

  @Test
  void aViewHasTheLinkPreviewAndTheArticle() {
    String json =
        """
        {"id":"20","card":{"url":"https://example.com/a","title":"Forecast","image":"https://example.com/a.png"},
         "article":{"title":"On rain","body":{"text":"\\nIt falls.\\nThen it stops."}}}
        """;
    var view = FeedViews.of(XJson.read(json, Feed1322Tweet.class));
    assertThat(view.linkPreview().orElseThrow().title()).contains("Forecast");
    assertThat(view.linkPreview().orElseThrow().images()).hasSize(1);
    assertThat(view.article().orElseThrow().description()).contains("It falls.");
  }

  @Test
  void everyEventTypeReadsAsItsClassWithNothingLeftOver() {
    Map<Feed1322Event, Class<?>> events = new LinkedHashMap<>();
    for (String stage : List.of("mini.update", "update", "update.expanded", "full")) {
      events.put(event("tweet." + stage, "'tweet':" + TWEET), Feed1322TweetEvent.class);
    }
    events.put(
        event("tweet.deleted", "'deleted_at':5,'tweet':" + TWEET), Feed1322DeleteEvent.class);
    String user = "'user':" + USER;
    events.put(event("profile.update", user + ",'before':" + USER), Feed1322ProfileEvent.class);
    for (String pin : List.of("profile.pinned.update", "profile.unpinned.update")) {
      events.put(event(pin, user + ",'pinned':[" + TWEET + "]"), Feed1322PinEvent.class);
    }
    events.put(
        event("following.update", user + ",'change':'followed','following':" + USER),
        Feed1322FollowEvent.class);

    assertThat(events).hasSize(9);
    events.forEach(
        (event, type) -> {
          assertThat(event).isInstanceOf(type);
          assertThat(event.unknownFields()).isEmpty();
          assertThat(XJson.read(event.toJson(), Feed1322Event.class)).isEqualTo(event);
        });
    assertThat(event("space.started", "'x':1")).isInstanceOf(UnknownFeed1322Event.class);
  }

  @Test
  void aWholeTweetIsTypedAndBecomesAView() {
    Feed1322Tweet tweet = Feed1322Tweet.fromJsonObject(object(TWEET));
    TweetView view = FeedViews.of(tweet);

    assertThat(tweet.unknownFields()).isEmpty();
    assertThat(tweet.grok().orElseThrow().conversation().get(0).sender())
        .contains(Feed1322GrokSender.AGENT);
    assertThat(tweet.card().flatMap(Feed1322Card::title)).contains("Title");
    assertThat(tweet.community().flatMap(Feed1322Community::name)).contains("Samples");
    assertThat(view.createdAt()).contains(Instant.parse("2026-01-01T00:00:00Z"));
    assertThat(view.author().orElseThrow().verified()).contains(true);
    assertThat(view.metrics().impressionCount()).contains(99L);
    assertThat(view.poll().orElseThrow().options().get(0).votes()).contains(3L);
    assertThat(view.media().get(1).previewImageUrl()).contains("https://example.com/t.jpg");
    assertThat(view.quoted().flatMap(TweetView::author).orElseThrow().name()).isEqualTo("Other");
    Element html = Jsoup.parse(TweetHtml.standard().render(view)).body();
    assertThat(html.text()).isEqualTo("R&D <3 @other example.com/x");
    assertThat(html.select("a").eachAttr("href")).contains("https://example.com/x").hasSize(2);
  }

  @Test
  void aRetweetShowsItsOriginalsText() {
    String retweet = "{'id':'2','type':'RETWEET','subtweet':{'id':'1','body':{'text':'whole'}}}";

    assertThat(FeedViews.of(Feed1322Tweet.fromJsonObject(object(retweet))).text())
        .isEqualTo("whole");
  }

  @Test
  void aSubtweetWithoutAnIdLeavesTheQuotedIdAbsent() {
    String quote = "{'id':'2','type':'QUOTE','subtweet':{'body':{'text':'inner'}}}";

    assertThat(FeedViews.of(Feed1322Tweet.fromJsonObject(object(quote))).quotedId()).isEmpty();
  }

  @Test
  void aProxiedCopyIsKeptBesideItsOriginal() {
    String tweet = "{'media':{'images':['original'],'proxied':{'images':['copy']}}}";

    var photo = FeedViews.of(Feed1322Tweet.fromJsonObject(object(tweet))).media().get(0);

    assertThat(photo.url()).contains("original");
    assertThat(photo.unknownFields().string("proxied_url")).contains("copy");
  }

  private static String chain(int length) {
    return json(
        "{'id':'1','type':'REPLY','subtweet':".repeat(length) + "null" + "}".repeat(length));
  }

  @Test
  void aViewHoldsSixteenTweetsOfAChainAndReadingRefusesAnEndlessOne() {
    TweetView view = FeedViews.of(XJson.read(chain(100), Feed1322Tweet.class));

    assertThat(Stream.iterate(view, Objects::nonNull, at -> at.repliedTo().orElse(null)))
        .hasSize(16);
    assertThatThrownBy(() -> XJson.read(chain(5000), Feed1322Tweet.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("deeper");
  }
}
