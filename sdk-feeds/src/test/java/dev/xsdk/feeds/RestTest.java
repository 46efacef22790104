package dev.xsdk.feeds;

import static dev.xsdk.feeds.Vendor.KEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.feeds.feed1322.Feed1322Client;
import dev.xsdk.feeds.feed1322.model.Feed1322Tier;
import dev.xsdk.feeds.feed1322.model.Feed1322Tweet;
import dev.xsdk.feeds.xanguard.XanguardClient;
import dev.xsdk.feeds.xanguard.model.XanguardAccounts;
import dev.xsdk.feeds.xanguard.model.XanguardWebhook;
import dev.xsdk.feeds.xanguard.model.XanguardWebhookReply;
import dev.xsdk.feeds.xquik.XquikClient;
import dev.xsdk.feeds.xquik.model.XquikEventType;
import dev.xsdk.feeds.xquik.model.XquikWebhook;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RestTest {
  private final Vendor vendor = new Vendor();
  private final XanguardClient xanguard = vendor.xanguard().build();
  private final Feed1322Client feed =
      Feed1322Client.builder()
          .apiKey(Feed1322Tier.NORMAL, KEY)
          .apiKey(Feed1322Tier.ULTIMATE, "second-key")
          .baseUrl(vendor.url())
          .time(vendor.time)
          .build();

  @AfterEach
  void close() {
    xanguard.close();
    feed.close();
    vendor.close();
  }

  @Test
  void xanguardManagesAccountsKeywordsAndSettings() throws Exception {
    vendor.reply(200, "{'ok':true,'data':{'added':['a'],'already_exists':['b'],'limit':25}}");
    vendor.reply(200, "{'ok':true}");
    vendor.reply(204, "");

    XanguardAccounts accounts = xanguard.accounts().add(List.of("A", "b")).execute().data();
    xanguard.accounts().setKeywords("a/b", List.of("java")).execute();
    xanguard.settings().update().contractsOnly(true).execute();

    assertThat(accounts.alreadyExists()).containsExactly("b");
    assertThat(vendor.next()).isEqualTo("POST /v1/accounts {'handles':['A','b']}");
    assertThat(vendor.next()).isEqualTo("PUT /v1/accounts/a%2Fb/keywords {'keywords':['java']}");
    assertThat(vendor.next()).isEqualTo("PATCH /v1/settings {'contracts_only':true}");
  }

  @Test
  void xanguardListsItsAccounts() throws Exception {
    vendor.reply(200, "{'ok':true,'data':{'accounts':['a',{'handle':'b','keywords':['tea']}]}}");

    assertThat(xanguard.accounts().list().execute().data().orElseThrow().accounts())
        .extracting(account -> account.handle() + account.keywords())
        .containsExactly("a[]", "b[tea]");
    assertThat(vendor.next()).isEqualTo("GET /v1/accounts");
  }

  @Test
  void xquikGoesFromAKeyToItsDeliveries() throws Exception {
    vendor.reply(201, "{'id':'7','username':'ann','xUserId':'44','isActive':true}");
    vendor.reply(201, "{'id':'15','url':'https://example.com/hook','secret':'shown-once'}");
    vendor.reply(200, "{'success':true,'statusCode':200}");
    vendor.reply(200, "{'deliveries':[{'id':'2','status':'failed'}],'nextCursor':'c'}");
    vendor.reply(200, "{'deliveries':[{'id':'1','status':'delivered'}],'hasMore':false}");
    vendor.reply(401, "{'error':'unauthenticated','message':'Not a key: " + KEY + "'}");
    List<XquikEventType> types = List.of(XquikEventType.TWEET_NEW);

    try (XquikClient xquik = XquikClient.builder().apiKey(KEY).baseUrl(vendor.url()).build()) {
      assertThat(xquik.monitors().create("ann", types).execute().userId()).contains("44");
      XquikWebhook hook = xquik.webhooks().create("https://example.com/hook", types).execute();
      assertThat(hook.secret()).contains("shown-once");
      assertThat(hook.toString()).doesNotContain("shown-once");
      assertThat(xquik.webhooks().test(hook.id()).execute().success()).contains(true);
      assertThat(xquik.webhooks().deliveries(hook.id()).items().stream().map(it -> it.status()))
          .containsExactly("failed", "delivered");
      assertThatThrownBy(() -> xquik.keywordMonitors().update("7").isActive(false).execute())
          .hasMessageContaining("Not a key")
          .hasMessageNotContaining(KEY);
    }

    assertThat(List.of(vendor.next(), vendor.next(), vendor.next(), vendor.next(), vendor.next()))
        .containsExactly(
            "POST /api/v1/monitors {'username':'ann','eventTypes':['tweet.new']}",
            "POST /api/v1/webhooks {'url':'https://example.com/hook','eventTypes':['tweet.new']}",
            "POST /api/v1/webhooks/15/test",
            "GET /api/v1/webhooks/15/deliveries",
            "GET /api/v1/webhooks/15/deliveries?cursor=c");
    assertThat(vendor.server.takeRequest().getHeaders().get("x-api-key")).isEqualTo(KEY);
  }

  @Test
  void anEmptyListClearsTheKeywords() throws Exception {
    vendor.reply(200, "{}");

    xanguard.accounts().setKeywords("a", List.of()).execute();

    assertThat(vendor.next()).isEqualTo("PUT /v1/accounts/a/keywords {'keywords':[]}");
  }

  @Test
  void aNewWebhooksSecretIsReadButNeverPrinted() throws Exception {
    vendor.reply(200, "{'ok':true,'data':{'id':1,'secret':'shown-once'}}");

    XanguardWebhookReply reply =
        xanguard
            .webhooks()
            .create("https://example.com/hook", List.of("tweet"))
            .filterHandles(List.of("a"))
            .execute();

    assertThat(reply.data().flatMap(XanguardWebhook::secret)).contains("shown-once");
    assertThat(reply.toString()).doesNotContain("shown-once");
    assertThat(vendor.next())
        .isEqualTo(
            "POST /v1/webhooks {'url':'https://example.com/hook','events':['tweet'],"
                + "'filter_handles':['a']}");
  }

  @Test
  void feed1322TracksAccounts() throws Exception {
    String account = "{'createdAt':'2026-01-01T00:00:00.000Z','twitterId':'1'}";
    vendor.reply(200, "{'tier':'normal','page':1,'trackedAccounts':[" + account + "]}");
    vendor.reply(200, "{'results':{'successful':[{'trackedAccount':" + account + "}]}}");
    vendor.reply(200, "{'results':{'successful':[{'identifier':'a,b'}],'failed':['c',{'x':1}]}}");

    assertThat(feed.tracked().list().execute().trackedAccounts().get(0).createdAt()).isPresent();
    assertThat(feed.tracked().add("a,@b").execute().results().successful()).hasSize(1);
    assertThat(feed.tracked().remove("a,b,c").execute().results().failed()).hasSize(2);

    assertThat(vendor.next()).isEqualTo("GET /v1/tracked");
    assertThat(vendor.next())
        .isEqualTo("POST /v1/tracked {'identifiers':'a,@b','type':'username'}");
    assertThat(vendor.next())
        .isEqualTo("DELETE /v1/tracked {'identifiers':'a,b,c','type':'username'}");
  }

  @Test
  void feed1322LooksUpTweetsUsersKeysAndHealth() throws Exception {
    vendor.reply(200, "{'tweet':{'id':'20','author':{'handle':'a','verified':true}}}");
    vendor.reply(200, "{'username':'a','twitterId':'1'}");
    vendor.reply(200, "{'plan':'hybrid','keys':[{'tier':'normal','key':'" + KEY + "'}]}");
    vendor.reply(200, "{'status':'ok'}");

    Feed1322Tweet tweet = feed.tweets().get("20").full(true).execute().tweet();
    assertThat(FeedViews.of(tweet).author().orElseThrow().verified()).contains(true);
    assertThat(feed.users().resolve("a").execute().twitterId()).isEqualTo("1");
    assertThat(feed.meta().keys().execute().toString()).contains("hybrid").doesNotContain(KEY);
    assertThat(feed.meta().health().execute().status()).isEqualTo("ok");

    assertThat(List.of(vendor.next(), vendor.next(), vendor.next(), vendor.next()))
        .containsExactly(
            "GET /v1/data/tweet/20?full=true",
            "GET /v1/resolve/username/a",
            "GET /v1/keys",
            "GET /v1/health");
  }

  @Test
  void eachTierSendsItsOwnKeyAndNeverXsCredentials() throws Exception {
    vendor.reply(200, "{}");
    vendor.reply(200, "{}");

    feed.tracked().list().execute();
    feed.tier(Feed1322Tier.ULTIMATE).tracked().list().execute();

    assertThat(vendor.server.takeRequest().getHeaders().values("Authorization"))
        .containsExactly("Bearer " + KEY);
    assertThat(vendor.server.takeRequest().getHeaders().values("Authorization"))
        .containsExactly("Bearer second-key");
  }

  @Test
  void aRefusalIsTypedAndHidesTheKey() {
    vendor.reply(403, "{'error':'" + KEY + " is over its limit'}");

    assertThatThrownBy(() -> feed.tracked().add("a").execute())
        .isInstanceOf(ForbiddenException.class)
        .hasMessageContaining("over its limit")
        .hasMessageNotContaining(KEY);
  }

  @Test
  void aMissingOrUnusableKeyIsRefusedAtOnce() {
    assertThatThrownBy(() -> XanguardClient.builder().build()).hasMessageContaining("apiKey");
    assertThatThrownBy(() -> XquikClient.builder().build()).hasMessageContaining("apiKey");
    assertThatThrownBy(() -> Feed1322Client.builder().build()).hasMessageContaining("apiKey");
    assertThatThrownBy(() -> XanguardClient.builder().apiKey("first\nsecond"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageNotContaining("second");
    assertThatThrownBy(() -> Feed1322Client.builder().apiKey(Feed1322Tier.of("other"), KEY))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> feed.events(Feed1322Tier.of("other"))).hasMessageContaining("no key");
  }
}
