package dev.xsdk.feeds;

import static dev.xsdk.feeds.WebTimelineTest.add;
import static dev.xsdk.feeds.WebTimelineTest.cursor;
import static dev.xsdk.feeds.WebTimelineTest.home;
import static dev.xsdk.feeds.WebTimelineTest.ids;
import static dev.xsdk.feeds.WebTimelineTest.tweet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.PagingException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.web.WebHomePager;
import dev.xsdk.feeds.web.WebTimelineClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mockwebserver3.RecordedRequest;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebClientTest {
  private static final String COOKIE = "auth_token=sample-auth-token; ct0=sample-csrf-token";

  private final Vendor site = new Vendor();
  private final WebTimelineClient web =
      WebTimelineClient.builder()
          .baseUrl(site.url())
          .time(site.time)
          .homeTimelineQueryId("H")
          .tweetDetailQueryId("D")
          .favoriteTweetQueryId("F")
          .features(Map.of("sample_enabled", true))
          .sessionHeader("Cookie", COOKIE)
          .build();

  @AfterEach
  void close() {
    web.close();
    site.close();
  }

  private void page(String top, String bottom, String... tweetIds) {
    List<String> entries = new ArrayList<>();
    entries.add(cursor("Top", top, "9"));
    Stream.of(tweetIds).forEach(id -> entries.add(tweet(id, "5")));
    entries.add(cursor("Bottom", bottom, "1"));
    site.reply(200, home(add(entries.toArray(String[]::new))));
  }

  private JsonObject variables() throws InterruptedException {
    return JsonObject.parse(site.server.takeRequest().getBody().utf8()).object("variables");
  }

  @Test
  void pagingGoesBothWaysAndSendsTheTweetsSeen() throws Exception {
    page("t1", "b1", "1");
    page("t2", "b2", "2");
    page("t3", "b3", "3");
    page("t4", "b4");
    page("t5", "b5");
    WebHomePager pager = web.home();

    assertThat(ids(pager.older().orElseThrow())).containsExactly("1");
    assertThat(ids(pager.older().orElseThrow())).containsExactly("2");
    assertThat(ids(pager.newer())).containsExactly("3");
    assertThat(pager.older()).isEmpty();
    assertThat(pager.older()).isEmpty();
    assertThat(ids(pager.newer())).isEmpty();

    assertThat(site.next())
        .isEqualTo(
            "POST /i/api/graphql/H/HomeTimeline {'queryId':'H','variables':{'count':20},"
                + "'features':{'sample_enabled':true}}");
    assertThat(variables())
        .isEqualTo(Vendor.object("{'count':20,'cursor':'b1','seenTweetIds':['1']}"));
    assertThat(variables())
        .isEqualTo(Vendor.object("{'count':20,'cursor':'t1','seenTweetIds':['1','2']}"));
    assertThat(variables().string("cursor")).contains("b2");
    assertThat(variables().string("cursor")).contains("t3");
  }

  @Test
  void aPageOfUnknownEntriesDoesNotEndTheWalk() {
    site.reply(200, home(add("{'entryId':'prompt','content':{}}", cursor("Bottom", "b1", "1"))));
    page("t", "b2", "1");
    WebHomePager pager = web.home();

    assertThat(ids(pager.older().orElseThrow())).isEmpty();
    assertThat(ids(pager.older().orElseThrow())).containsExactly("1");
  }

  @Test
  void onlyTheLastTwoHundredIdsAreSent() throws Exception {
    page("t", "b", IntStream.range(0, 250).mapToObj(String::valueOf).toArray(String[]::new));
    page("t", "b");
    WebHomePager pager = web.home();

    pager.older();
    pager.older();

    site.next();
    assertThat(variables().list("seenTweetIds")).hasSize(200).startsWith("50");
  }

  @Test
  void aFailedPageCanBeAskedForAgainAndALoopIsRefused() {
    page("t", "b1", "1");
    site.reply(403, "{}");
    page("t", "b1", "2");
    WebHomePager pager = web.home();
    pager.older();

    assertThatThrownBy(pager::older).isInstanceOf(ForbiddenException.class);
    assertThat(ids(pager.older().orElseThrow())).containsExactly("2");
    assertThatThrownBy(pager::older).isInstanceOf(PagingException.class);
  }

  @Test
  void aConversationIsAskedForWithJsonInTheQueryAndTheSession() throws Exception {
    site.reply(
        200,
        "{'data':{'threaded_conversation_with_injections_v2':{'instructions':["
            + add(tweet("20", "1"))
            + "]}}}");

    assertThat(ids(web.conversation("20", "a+b&\"c"))).containsExactly("20");

    RecordedRequest request = site.server.takeRequest();
    HttpUrl url = request.getUrl();
    JsonObject variables = JsonObject.parse(url.queryParameter("variables"));
    assertThat(url.encodedPath()).isEqualTo("/i/api/graphql/D/TweetDetail");
    assertThat(variables.string("focalTweetId")).contains("20");
    assertThat(variables.string("cursor")).contains("a+b&\"c");
    assertThat(url.queryParameter("features")).isEqualTo("{\"sample_enabled\":true}");
    assertThat(request.getHeaders().values("Cookie")).containsExactly(COOKIE);
    assertThat(request.getHeaders().get("Authorization")).isNull();
  }

  @Test
  void aLikeMustBeConfirmedAndIsNotSentTwice() throws Exception {
    site.reply(200, "{'data':{'favorite_tweet':'Done'}}");
    site.reply(200, "{'data':{}}");
    site.reply(500, "{}");

    web.like("20");

    assertThat(site.next())
        .isEqualTo(
            "POST /i/api/graphql/F/FavoriteTweet {'queryId':'F','variables':{'tweet_id':'20'}}");
    assertThatThrownBy(() -> web.like("21")).isInstanceOf(OutcomeUnknownException.class);
    assertThatThrownBy(() -> web.like("22")).isInstanceOf(XException.class);
    assertThat(site.server.getRequestCount()).isEqualTo(3);
  }

  @Test
  void errorsBesideEmptyDataThrowWithoutAnyCookie() {
    site.reply(200, "{'data':{},'errors':[{'message':'No session sample-auth-token','code':32}]}");

    assertThatThrownBy(() -> web.conversation("20"))
        .isInstanceOf(ApiException.class)
        .hasMessageContaining("No session")
        .hasMessageNotContaining("sample-auth-token");
  }

  @Test
  void aCallWithoutItsQueryIdNamesTheSetting() {
    try (WebTimelineClient bare = WebTimelineClient.builder().baseUrl(site.url()).build()) {
      assertThatThrownBy(bare::home).hasMessageContaining("homeTimelineQueryId");
    }
  }
}
