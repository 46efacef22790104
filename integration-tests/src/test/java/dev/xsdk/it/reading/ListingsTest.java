package dev.xsdk.it.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.XClient;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.tweets.SearchEstimate;
import dev.xsdk.v2.TweetsSearchRequest;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.TweetField;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a listing will cost, and that it never ends short in silence. */
class ListingsTest extends Fixture {
  private final Logger log = Logger.getLogger("dev.xsdk.calls");
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void listen() {
    log.setLevel(Level.WARNING);
    log.setFilter(record -> !warnings.add(record.getMessage()));
  }

  @AfterEach
  void stopListening() {
    log.setLevel(null);
    log.setFilter(null);
  }

  @Test
  void itemsThatXReplacedWithErrorsAreReportedEvenOnTheLastPage() {
    List<String> ids = new ArrayList<>();
    while (ids.size() < 12) {
      ids.add(x.me().post("Post " + ids.size()));
      x.advance(Duration.ofDays(5).plusMinutes(1));
    }
    var request =
        client
            .users()
            .tweets(x.me().id())
            .credentials(x.me().oauth2Credentials())
            .maxResults(7)
            .tweetFields(TweetField.NON_PUBLIC_METRICS, TweetField.ORGANIC_METRICS);
    List<String> omitted = new ArrayList<>();

    assertThat(request.onOmitted(error -> omitted.add(error.resourceId().orElseThrow())).stream())
        .hasSize(5);
    assertThat(omitted).containsExactlyInAnyOrderElementsOf(ids.subList(0, 7));
    assertThat(warnings).isEmpty();
    request.items().forEachAsync(tweet -> {}).join();
    assertThat(warnings).hasSize(2).allMatch(text -> text.contains("older than 30 days"));
  }

  @Test
  void aMissingExpansionIsNoMissingItem() {
    String quoted = bob.post("Soon gone");
    ann.quote(quoted, "#tea");
    bob.delete(quoted);

    assertThat(tea().expansions(TweetExpansion.REFERENCED_TWEETS_ID).stream()).hasSize(1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSearchOfTheLastSevenDaysReachesItsLastPageThroughWaits() {
    List<String> ids = postTea(25);
    Instant weekAgo = x.time().now().minus(Duration.ofDays(7));
    x.rateLimit("tweets.search", 1, Duration.ofMinutes(15));

    for (int minutesLater : new int[] {0, 40}) {
      TweetsSearchRequest week = tea().startTime(weekAgo.plusSeconds(60L * minutesLater));
      assertThat(week.rateLimitPolicy(RateLimitPolicy.waitOutWindows()).stream().map(Tweet::id))
          .isEqualTo(ids);
    }
    assertThat(warnings).filteredOn(text -> text.contains("lacks the first")).hasSize(2);
    x.advance(Duration.ofHours(1));
    assertThatThrownBy(tea().startTime(weekAgo).stream()::count)
        .isInstanceOf(BadRequestException.class);
  }

  @Test
  void aClockThatIsAheadDoesNotWidenASearch() {
    Instant began = x.time().now();
    postTea(3);
    x.advance(Duration.ofMinutes(30));
    Instant start = x.time().now();
    for (int i = 0; i < 15; i++) {
      bob.post("More #tea " + i);
    }
    x.advance(Duration.between(x.time().now(), began.plus(Duration.ofDays(7)).minusSeconds(600)));
    VirtualTime ahead = VirtualTime.startingAt(x.time().now().plus(Duration.ofHours(2)));

    try (XClient wrong = x.clientBuilder().time(ahead).build()) {
      assertThat(wrong.tweets().search("#tea").startTime(start).stream()).hasSize(15);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void anEstimateBoundsWhatTheSearchThenCosts() {
    Instant start = x.time().now().minusSeconds(1);
    postTea(5);
    x.advance(Duration.ofDays(70));
    for (int i = 0; i < 25; i++) {
      x.user("user" + i).post("#tea");
    }
    TweetsSearchRequest search = tea().expansions(TweetExpansion.AUTHOR_ID);

    assertThat(client.tweets().estimate(search).execute())
        .hasToString("25 tweets, $0.125 to $0.375");
    assertThat(
            client.tweets().estimate(client.tweets().searchAll("#tea").startTime(start)).execute())
        .hasToString("30 tweets, $0.15 to $0.15");
    assertThat(client.spend().byKind()).hasToString("{counts.all=0.03, counts.recent=0.005}");
    var raw = client.tweets().searchAll("#tea").queryParam("start_time", start.toString());
    assertThat(client.tweets().estimate(raw).execute().tweetCount()).isEqualTo(30);
    SearchEstimate limited = client.tweets().estimate(search.limit(13)).executeAsync().join();
    assertThat(search.limit(13).stream()).hasSize(13);
    assertThat(limited.lowestCost()).isEqualByComparingTo("0.065");
    assertThat(limited.highestCost()).isEqualTo(client.spend().byOperation().get("tweets.search"));
  }

  @Test
  void theBudgetSaysWhatIsLeftAndWhatARefusedCallNeeds() {
    postTea(12);
    XClient careful = withBudget("0.08");
    TweetsSearchRequest search = careful.tweets().search("#tea");

    assertThat(client.budgetLeft()).isEmpty();
    assertThat(search.maxCost()).isEqualByComparingTo("0.05");
    BudgetExceededException refusal =
        catchThrowableOfType(BudgetExceededException.class, search.stream()::count);
    assertThat(careful.raw("GET", "/2/tweets/1").execute()).containsOnlyKeys("errors");
    assertThat(careful.budgetLeft()).contains(new BigDecimal("0.03"));
    assertThat(refusal.shortfall()).contains(new BigDecimal("0.02"));
    assertThat(refusal).hasMessageContaining("needs $0.02 more");
  }

  @Test
  void whereXsSourcesDifferTheHigherPriceCounts() {
    assertThat(
            List.of(
                client.lists().addMember("7", "42").maxCost(),
                client.lists().follow("42", "7").maxCost(),
                client.lists().pin("42", "7").maxCost(),
                client.users().muted("42").maxResults(1).maxCost(),
                client.users().blocked("42").maxResults(1).maxCost(),
                client.tweets().likedBy("20").maxResults(1).maxCost()))
        .containsOnly(new BigDecimal("0.01"));
    assertThat(client.bookmarks().folders("42").maxCost()).isEqualByComparingTo("0.005");
    assertThat(client.news().search("tea").maxCost()).isEqualByComparingTo("0.05");
  }

  private TweetsSearchRequest tea() {
    return client.tweets().search("#tea").maxResults(10);
  }
}
