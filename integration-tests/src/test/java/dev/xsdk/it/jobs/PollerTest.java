package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.xsdk.XClient;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.polling.PollGap;
import dev.xsdk.polling.PollResult;
import dev.xsdk.polling.Poller;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.v2.UsersMentionsRequest;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.view.TweetView;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PollerTest {
  @AutoClose private Jobs jobs = new Jobs(FakeX.builder());
  private final List<String> handled = new ArrayList<>();
  private final Consumer<Tweet> handler = tweet -> handled.add(tweet.id());

  @Test
  void aNewPollerStartsFromNowEvenIfTheClockHasNotMoved() {
    jobs.mention(5);
    assertThat(mentions().poll(handler).count()).isZero();
    String next = jobs.ann.post("@sample_app in the same millisecond");

    mentions().poll(handler);

    assertThat(handled).containsExactly(next);
  }

  @Test
  void theStartIsSavedThoughTheListingIsEmptyOrFails() {
    jobs.x.fail("users.mentions", Fault.reply(404, "{}"));
    assertThatThrownBy(() -> mentions().poll(handler)).isInstanceOf(NotFoundException.class);
    List<String> ids = jobs.mention(3);

    mentions().poll(handler);

    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void aClockThatIsAheadOfXsLosesNothingAndBringsNoHistory() {
    jobs.mention(2);
    VirtualTime ahead = VirtualTime.startingAt(jobs.x.time().now().plus(Duration.ofMinutes(10)));
    XClient client = jobs.restart(builder -> builder.time(ahead));
    client.poller("m", request(client)).poll(handler);
    List<String> ids = jobs.mention(2);

    client.poller("m", request(client)).poll(handler);

    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void neitherTheStartNorAnIdlePollBuysATweet() {
    jobs.mention(20);
    jobs.x.advance(Duration.ofSeconds(1));
    XClient client = jobs.restart();
    for (int poll = 0; poll < 3; poll++) {
      client.poller("m", request(client)).poll(handler);
    }

    assertThat(client.spend().total()).isZero();
    assertThat(jobs.x.requestCount("users.mentions")).isEqualTo(3);
  }

  @Test
  void anIdOrATimeOnTheRequestSetsOnlyTheFirstStart() {
    List<String> ids = jobs.mention(4);
    Instant lastTwo = jobs.x.time().now().minusSeconds(1);
    XClient client = jobs.restart();

    client.poller("by id", request(client).sinceId(ids.get(2))).poll(handler);
    client.poller("by id", request(client).sinceId(ids.get(0))).poll(handler);
    assertThat(handled).isEqualTo(ids.subList(3, 4));
    handled.clear();
    client.poller("by time", request(client).startTime(lastTwo)).poll(handler);
    assertThat(handled).isEqualTo(ids.subList(2, 4));
    handled.clear();
    client.poller("all", request(client)).withHistory().poll(handler);
    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void aLimitLeavesTheRestForTheNextPoll() {
    mentions().poll(handler);
    List<String> ids = jobs.mention(31);
    XClient client = jobs.restart();
    Poller<Tweet> poller = client.poller("m", request(client).maxResults(10).limit(20));

    assertThat(poller.poll(handler).count()).isEqualTo(20);
    assertThat(poller.poll(handler).count()).isEqualTo(11);
    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void aBacklogOfMorePagesThanAreHeldComesInOrderThroughSpentWindows() {
    mentions().poll(handler);
    List<String> ids = jobs.mention(203);
    jobs.x.rateLimit("users.mentions", 7, Duration.ofMinutes(15));
    XClient client = jobs.restart();
    Poller<Tweet> poller = client.poller("m", request(client).maxResults(5));

    int refusals = 0;
    for (boolean done = false; !done && refusals < 30; ) {
      try {
        assertThat(poller.poll(handler).gaps()).isEmpty();
        done = true;
      } catch (RateLimitException e) {
        refusals++;
        jobs.x.advance(Duration.ofMinutes(16));
      }
    }

    assertThat(handled).isEqualTo(ids);
    assertThat(refusals).isBetween(5, 13);
  }

  @Test
  void aBudgetLosesNothing() {
    mentions().poll(handler);
    List<String> ids = jobs.mention(45);
    XClient client = jobs.restart(b -> b.budget(Budget.perDay(new BigDecimal("0.15"))));
    Poller<Tweet> poller = client.poller("m", request(client).maxResults(10));

    assertThatThrownBy(() -> poller.poll(handler)).isInstanceOf(BudgetExceededException.class);
    for (int day = 0; day < 4 && handled.size() < ids.size(); day++) {
      jobs.x.advance(Duration.ofDays(1));
      try {
        poller.poll(handler);
      } catch (BudgetExceededException e) {
        assertThat(handled).hasSizeLessThan(ids.size());
      }
    }

    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void aFailedHandlerGetsTheSameTweetAgainAndNoOther() {
    mentions().poll(handler);
    List<String> ids = jobs.mention(5);
    RuntimeException failure = new IllegalStateException("the database is down");

    assertThatThrownBy(
            () ->
                mentions()
                    .poll(
                        tweet -> {
                          if (tweet.id().equals(ids.get(2))) {
                            throw failure;
                          }
                          handler.accept(tweet);
                        }))
        .isSameAs(failure);
    mentions().poll(handler);

    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void eachTweetComesWithItsIncludes() {
    mentions().poll(handler);
    jobs.mention(1);
    XClient client = jobs.restart();
    List<String> authors = new ArrayList<>();

    client
        .poller("m", request(client).expansions(TweetExpansion.AUTHOR_ID))
        .map(TweetView::of)
        .poll(view -> authors.add(view.author().orElseThrow().username()));

    assertThat(authors).containsExactly("ann");
  }

  @Test
  void anotherInstanceSkipsItsPollWhileOneIsUnderWay() {
    mentions().poll(handler);
    List<String> ids = jobs.mention(2);
    List<PollResult> others = new ArrayList<>();

    mentions().poll(handler.andThen(tweet -> others.add(mentions().poll(handler))));

    assertThat(others).hasSize(2).allMatch(PollResult::wasSkipped);
    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void aSearchThatWasDownForOverAWeekReportsTheGapAndGoesOn() {
    search().poll(handler);
    Instant down = jobs.x.time().now();
    jobs.mention(1);
    jobs.x.advance(Duration.ofDays(9));
    List<String> ids = jobs.mention(2);
    List<PollGap> reported = new ArrayList<>();

    PollResult result = search().onGap(reported::add).poll(handler);

    assertThat(handled).isEqualTo(ids);
    assertThat(result.gaps()).isEqualTo(reported).hasSize(1);
    assertThat(reported.get(0).from()).isBeforeOrEqualTo(down);
    assertThat(reported.get(0).to()).isBetween(down.plus(Duration.ofDays(2)), jobs.x.time().now());
    assertThat(search().poll(handler).gaps()).isEmpty();
  }

  @Test
  void aSearchThatIsQuietForWeeksHasNoGap() {
    for (int day = 0; day < 12; day++) {
      assertThat(search().poll(handler).gaps()).isEmpty();
      jobs.x.advance(Duration.ofDays(1));
    }
    List<String> ids = jobs.mention(1);

    search().poll(handler);

    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void xsOwnRefusalOfAnOldIdIsAGapToo() {
    VirtualTime stopped = VirtualTime.startingAt(jobs.x.time().now());
    XClient client = jobs.restart(builder -> builder.time(stopped));
    Poller<Tweet> poller = client.poller("s", client.tweets().search("question"));
    poller.poll(handler);
    jobs.x.advance(Duration.ofDays(9));
    List<String> ids = jobs.mention(1);

    assertThat(poller.poll(handler).gaps()).hasSize(1);
    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void aTimelineThatHasPassedItsLimitReportsTheGap() {
    jobs.close();
    jobs = new Jobs(FakeX.builder().maxTweets(800));
    mentions().poll(handler);
    List<String> whole = jobs.mention(700);
    assertThat(mentions().poll(handler).gaps()).isEmpty();
    assertThat(handled).isEqualTo(whole);
    jobs.mention(600);
    assertThat(mentions().poll(handler).gaps()).isEmpty();
    handled.clear();
    List<String> cut = jobs.mention(850);

    assertThat(mentions().poll(handler).gaps()).singleElement().asString().contains("newest 800");
    assertThat(handled).isEqualTo(cut.subList(50, 850));
  }

  @Test
  void aDelayLeavesYoungTweetsForLater() {
    mentions().poll(handler);
    List<String> ids = jobs.mention(10);
    Poller<Tweet> poller = mentions().delay(Duration.ofMillis(3500));

    assertThat(poller.poll(handler).count()).isEqualTo(6);
    jobs.x.advance(Duration.ofSeconds(4));
    poller.poll(handler);

    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void theScheduleSlowsDownWhenIdleSurvivesFailuresAndEndsWithTheClient() {
    XClient client = jobs.restart();
    AtomicInteger failures = new AtomicInteger();
    Poller<Tweet> poller =
        client.poller("m", request(client)).onFailure(e -> failures.addAndGet(1));
    poller.poll(handler);
    List<String> ids = jobs.mention(1);
    jobs.x.timelineLag(Duration.ofMinutes(5));

    poller.run(
        tweet -> {
          if (failures.get() == 0) {
            throw new IllegalStateException("not yet");
          }
          handler.accept(tweet);
          client.close();
        });

    assertThat(handled).isEqualTo(ids);
    assertThat(((VirtualTime) jobs.x.time()).waits())
        .doesNotHaveDuplicates()
        .zipSatisfy(
            List.of(15.0, 30.0, 60.0, 120.0, 120.0, 120.0),
            (wait, seconds) ->
                assertThat(wait.toMillis() / 1e3).isCloseTo(seconds, withinPercentage(10.1)));
  }

  @Test
  void theScheduleEndsOnARefusalThatWaitingCannotFix() {
    XClient client = jobs.restart();

    assertThatThrownBy(() -> client.poller("m", client.users().mentions("404")).run(handler))
        .isInstanceOf(NotFoundException.class);
  }

  @Test
  void aRequestThatWouldLoseTweetsIsRefused() {
    mentions().poll(handler);
    XClient client = jobs.restart();

    assertThatThrownBy(() -> client.poller("m", request(client).untilId("20")))
        .hasMessageContaining("untilId");
    assertThatThrownBy(() -> client.poller("m", client.tweets().search("a")).poll(handler))
        .hasMessageContaining("a name of its own");
  }

  @Test
  void aPositionInVersionOneOpensAndALaterVersionIsRefused() {
    List<String> ids = jobs.mention(3);
    XClient client = jobs.restart();
    String position =
        """
        {"version":%d,"listing":"tweets.search 5b3f9b22ac753513acbc8849e89c8fb5","checked":%d,"after":"%s",
         "after_is_listed":true,"seen":[],"seen_all":false,"marks":[],"listed":0}
        """;
    long now = jobs.x.time().now().toEpochMilli();
    client
        .stateStore()
        .compareAndSet("poller:s", null, position.formatted(1, now, ids.get(0)), null);
    client
        .stateStore()
        .compareAndSet("poller:t", null, position.formatted(2, now, ids.get(0)), null);

    search().poll(handler);

    assertThat(handled).isEqualTo(ids.subList(1, 3));
    assertThatThrownBy(() -> client.poller("t", client.tweets().search("question")).poll(handler))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("version 2");
  }

  private Poller<Tweet> mentions() {
    XClient client = jobs.restart();
    return client.poller("m", request(client));
  }

  private Poller<Tweet> search() {
    XClient client = jobs.restart();
    return client.poller("s", client.tweets().search("question"));
  }

  private UsersMentionsRequest request(XClient client) {
    return client.users().mentions(jobs.x.me().id());
  }
}
