package dev.xsdk.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.PagingException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.paging.Pager;
import dev.xsdk.core.testing.MockServers;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.v2.TweetsSearchRequest;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.v2.model.User;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PagingTest {
  private final List<HttpUrl> requests = new CopyOnWriteArrayList<>();
  private final Queue<MockResponse> scripted = new ConcurrentLinkedQueue<>();

  /** Newest first. A token is the id to go on from, so later pages do not shift. */
  private final List<Integer> stored = new CopyOnWriteArrayList<>(descending(1000, 1));

  private XClient client;
  private MockWebServer server;

  @BeforeEach
  void start() {
    server =
        MockServers.answering(
            request -> {
              requests.add(request.getUrl());
              MockResponse next = scripted.poll();
              return next != null ? next : page(request.getUrl());
            });
    client =
        XClient.builder()
            .credentials(Credentials.bearer("token"))
            .baseUrl(server.url("/").toString())
            .time(VirtualTime.startingAt(Instant.EPOCH))
            .build();
  }

  @AfterEach
  void stop() {
    client.close();
    server.close();
  }

  @Test
  void nothingIsFetchedBeforeItIsNeeded() {
    Iterator<Tweet> tweets = search().items().iterator();
    assertThat(requests).isEmpty();

    IntStream.range(0, 10).forEach(i -> tweets.next());
    assertThat(requests).hasSize(1);

    tweets.next();
    assertThat(sent("max_results")).containsExactly(null, null);
  }

  @Test
  void aLimitSizesEachRequestToWhatIsStillWanted() {
    assertThat(ids(search().limit(250).items())).isEqualTo(descending(1000, 751));
    assertThat(sent("max_results")).containsExactly("100", "100", "50");
  }

  @Test
  void aLimitKeepsToTheOperationsBoundsAndTheCallersPageSize() {
    assertThat(ids(search().limit(3).items())).hasSize(3);
    assertThat(sent("max_results")).containsOnly("10");

    requests.clear();
    assertThat(ids(search().maxResults(40).limit(95).items())).hasSize(95);
    assertThat(sent("max_results")).containsExactly("40", "40", "15");
  }

  @Test
  void aLimitThatEndsOnAPageFetchesNoMore() {
    assertThat(search().limit(200).pages().stream().count()).isEqualTo(2);
    assertThat(search().limit(0).stream().count()).isZero();
    assertThat(search().stream().limit(10).toList()).hasSize(10);
    assertThat(requests).hasSize(3);
  }

  @Test
  void aParallelStreamDoesNotFetchAhead() {
    assertThat(search().stream().parallel().findFirst()).isPresent();
    assertThat(requests).hasSize(1);
  }

  @Test
  void executeGivesOnePageSizedByTheLimit() {
    assertThat(search().limit(25).execute().data()).hasSize(25);
  }

  @Test
  void aTokenIsNotFollowedFromAPageThatSaysItIsTheLast() {
    script(
        "{'data':[{'id':'3'}],'meta':{'next_token':'A'}}",
        "{'data':[{'id':'2'}],'meta':{'next_token':'B','has_more':true}}",
        "{'data':[{'id':'1'}],'meta':{'next_token':'C','has_more':false}}");

    assertThat(client.chat().conversations().credentials(Credentials.oauth2("user")).items())
        .hasSize(3);
    assertThat(sent("pagination_token")).containsExactly(null, "A", "B");
  }

  @Test
  void tokensAreFollowedThroughEmptyAndWithheldPages() {
    script(
        "{'meta':{'result_count':0,'next_token':'A'}}",
        "{'errors':[{'title':'Forbidden'}],'meta':{'next_token':'B'}}",
        "{'data':[{'id':'5'}],'meta':{}}");

    assertThat(ids(search().items())).containsExactly(5);
    assertThat(sent("next_token")).containsExactly(null, "A", "B");
  }

  @Test
  void onlyTheCursorChangesAndEachOperationHasItsOwnNameForIt() {
    script("{'meta':{'next_token':'a&b=c'}}", "{'meta':{}}");

    assertThat(client.users().followers("7").maxResults(5).stream().toList()).isEmpty();

    assertThat(requests.get(1).queryParameterNames())
        .containsOnly("max_results", "pagination_token");
    assertThat(sent("pagination_token")).containsExactly(null, "a&b=c");
  }

  @Test
  void aRepeatedTokenStopsWithAnErrorAfterItsPageIsDelivered() {
    script(
        "{'meta':{'next_token':'A'}}",
        "{'meta':{'next_token':'B'}}",
        "{'data':[{'id':'1'}],'meta':{'next_token':'A'}}");
    List<Tweet> seen = new ArrayList<>();

    assertThatThrownBy(() -> search().items().forEach(seen::add))
        .isInstanceOf(PagingException.class)
        .hasMessageContaining("tweets.search: X repeated the page token \"A\"");
    assertThat(seen).hasSize(1);
    assertThat(requests).hasSize(3);
  }

  @Test
  void eachItemStaysJoinedWithItsOwnPagesIncludes() {
    script(
        "{'data':[{'id':'1','author_id':'7'}],'includes':{'users':[{'id':'7','username':'ann'}]},'meta':{'next_token':'A'}}",
        "{'data':[{'id':'2','author_id':'7'}],'includes':{'users':[]}}");

    Pager<String> names =
        search()
            .items(
                (tweet, page) ->
                    tweet
                        .authorId()
                        .flatMap(page.includes()::user)
                        .map(User::username)
                        .orElse("missing"));

    assertThat(names.stream().toList()).containsExactly("ann", "missing");
  }

  @Test
  void runsThatCrashAnywhereDeliverEachItemOnce() {
    Random random = new Random(2);
    List<Integer> delivered = new ArrayList<>();
    String checkpoint = search().items().checkpoint();
    for (int before = -1; before < delivered.size(); ) {
      before = delivered.size();
      TweetsSearchRequest request = search().resumeFrom(checkpoint).maxResults(100);
      Pager<Tweet> pager =
          (random.nextBoolean() ? request.limit(1 + random.nextInt(150)) : request).items();
      Iterator<Tweet> tweets = pager.iterator();
      for (int left = 1 + random.nextInt(120); left > 0 && tweets.hasNext(); left--) {
        delivered.add(Integer.valueOf(tweets.next().id()));
        checkpoint = pager.checkpoint();
      }
    }

    assertThat(delivered).isEqualTo(stored);
  }

  @Test
  void resumingOnAPageThatNewItemsShiftedNeitherLosesNorRepeats() {
    String checkpoint = checkpointAfter(3);
    stored.addAll(0, List.of(1002, 1001));

    assertThat(ids(search().resumeFrom(checkpoint).limit(4).items()))
        .containsExactly(1002, 1001, 997, 996);
  }

  @Test
  void resumingOnAPageThatLostAnItemRepeatsRatherThanSkips() {
    String checkpoint = checkpointAfter(3);
    stored.remove(Integer.valueOf(999));

    assertThat(ids(search().resumeFrom(checkpoint).limit(4).items()))
        .containsExactly(1000, 998, 997, 996);
  }

  @Test
  void aFailureCarriesTheCheckpoint() {
    Iterator<Tweet> tweets = search().items().iterator();
    IntStream.range(0, 10).forEach(i -> tweets.next());
    scripted.add(new MockResponse.Builder().code(403).build());

    XException failure = catchThrowableOfType(XException.class, tweets::next);

    assertThat(ids(search().resumeFrom(failure.checkpoint().orElseThrow()).limit(2).items()))
        .containsExactly(990, 989);
    assertThat(tweets.next().id()).isEqualTo("990");
  }

  @Test
  void aCheckpointOfVersionOneStillResumes() {
    String saved =
        "v1.eyJvcGVyYXRpb24iOiJ0d2VldHMuc2VhcmNoIiwibGlzdGluZyI6LTYxOTY3Njc5NDY5NzQwOTEzM"
            + "zMsImN1cnNvciI6Ijk5MCIsInRha2VuIjozLCJoYXNoIjotNzkyNDEwMjkzODc2Njc1ODIzNiwic2l6Z"
            + "SI6MCwiZmluaXNoZWQiOmZhbHNlfQ";

    assertThat(ids(search().resumeFrom(saved + "\n").tweetFields(TweetField.LANG).limit(2).items()))
        .containsExactly(987, 986);
  }

  @Test
  void aCheckpointOfAnotherListingOrVersionIsRefused() {
    String checkpoint = checkpointAfter(3);

    assertThatThrownBy(
            () -> client.tweets().search("kotlin").resumeFrom(checkpoint).items().iterator())
        .hasMessageContaining("with other arguments");
    assertThatThrownBy(
            () -> client.users().followers("7").resumeFrom(checkpoint).items().iterator())
        .hasMessageContaining("is for tweets.search, not users.followers");
    assertThatThrownBy(() -> search().resumeFrom("v2.abc")).hasMessageContaining("later version");
    for (int length = 0; length < checkpoint.length(); length++) {
      String cut = checkpoint.substring(0, length);
      assertThatThrownBy(() -> search().resumeFrom(cut))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("not a checkpoint");
    }
  }

  @Test
  void theAsyncFormDeliversInOrderWithinTheLimit() {
    List<Integer> seen = new ArrayList<>();

    search().limit(230).items().forEachAsync(tweet -> seen.add(Integer.valueOf(tweet.id()))).join();

    assertThat(seen).isEqualTo(descending(1000, 771));
    assertThat(sent("max_results")).containsExactly("100", "100", "30");
  }

  @Test
  void anAsyncActionThatThrowsIsNotPastItsItem() {
    Pager<Tweet> pager = search().items();
    CompletableFuture<Void> done =
        pager.forEachAsync(
            tweet -> {
              if (tweet.id().equals("985")) {
                throw new IllegalStateException("disk full");
              }
            });

    assertThatThrownBy(done::join)
        .isInstanceOf(CompletionException.class)
        .hasRootCauseMessage("disk full");
    assertThat(ids(search().resumeFrom(pager.checkpoint()).limit(1).items())).containsExactly(985);
  }

  @Test
  void cancellingTheAsyncFormStopsAtOnce() throws InterruptedException {
    CompletableFuture<CompletableFuture<Void>> self = new CompletableFuture<>();
    CountDownLatch cancelled = new CountDownLatch(1);
    List<Tweet> seen = new CopyOnWriteArrayList<>();

    self.complete(
        search()
            .items()
            .forEachAsync(
                tweet -> {
                  seen.add(tweet);
                  self.join().cancel(true);
                  cancelled.countDown();
                }));
    cancelled.await();
    client.tweets().search("later").execute();

    assertThat(seen).hasSize(1);
    assertThat(sent("query")).containsExactly("java", "later");
  }

  @Test
  void closingTheClientStopsTheAsyncFormAfterThePageThatWasPaidFor() {
    List<Tweet> seen = new ArrayList<>();
    CompletableFuture<Void> done =
        search()
            .items()
            .forEachAsync(
                tweet -> {
                  seen.add(tweet);
                  client.close();
                });

    assertThatThrownBy(done::join)
        .cause()
        .isInstanceOfSatisfying(
            CallCancelledException.class, e -> assertThat(e.checkpoint()).isPresent());
    assertThat(seen).hasSize(10);
    assertThat(requests).hasSize(1);
  }

  @Test
  void anInterruptThatAnAsyncActionLeavesDoesNotStopThePaging() {
    search().limit(150).items().forEachAsync(tweet -> Thread.currentThread().interrupt()).join();
    assertThat(sent("max_results")).containsExactly("100", "50");
  }

  private TweetsSearchRequest search() {
    return client.tweets().search("java");
  }

  private String checkpointAfter(int items) {
    Pager<Tweet> pager = search().items();
    Iterator<Tweet> tweets = pager.iterator();
    IntStream.range(0, items).forEach(i -> tweets.next());
    return pager.checkpoint();
  }

  private MockResponse page(HttpUrl url) {
    String token = url.queryParameter("next_token");
    String size = url.queryParameter("max_results");
    List<Integer> rest =
        stored.stream().filter(id -> token == null || id <= Integer.parseInt(token)).toList();
    int count = Math.min(rest.size(), size == null ? 10 : Integer.parseInt(size));
    return json(
        rest.stream()
                .limit(count)
                .map(id -> "{'id':'" + id + "'}")
                .collect(Collectors.joining(",", "{'data':[", "],'meta':{"))
            + (count < rest.size() ? "'next_token':'" + rest.get(count) + "'" : "")
            + "}}");
  }

  private void script(String... bodies) {
    for (String body : bodies) {
      scripted.add(json(body));
    }
  }

  private List<String> sent(String parameter) {
    return requests.stream().map(url -> url.queryParameter(parameter)).toList();
  }

  private static MockResponse json(String body) {
    return new MockResponse.Builder().body(body.replace('\'', '"')).build();
  }

  private static List<Integer> ids(Pager<Tweet> tweets) {
    return tweets.stream().map(tweet -> Integer.valueOf(tweet.id())).toList();
  }

  private static List<Integer> descending(int from, int to) {
    return IntStream.iterate(from, id -> id >= to, id -> id - 1).boxed().toList();
  }
}
