package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.AccountLockedException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.polling.PollResult;
import dev.xsdk.polling.Poller;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.v2.model.Tweet;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A poller that meets a shutdown, too small a budget, a wrong clock or a locked account. */
class UnattendedPollerTest {
  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder());
  private final List<String> handled = new ArrayList<>();
  private final Consumer<Tweet> handler = tweet -> handled.add(tweet.id());

  @Test
  void closingLetsTheHandlerFinishItsCallsAndSavesItsPosition() {
    XClient client = jobs.restart();
    search(client).poll(handler);
    List<String> ids = jobs.mention(2);
    List<CompletableFuture<Void>> closing = new ArrayList<>();

    search(client)
        .run(
            tweet -> {
              CompletableFuture<Void> begun = new CompletableFuture<>();
              client.transport().onClose(() -> begun.complete(null));
              closing.add(CompletableFuture.runAsync(client::close));
              begun.join();
              client
                  .tweets()
                  .post("Read: " + client.tweets().get(tweet.id()).execute().data().id())
                  .execute();
              assertThat(closing.get(0)).isNotDone();
              handler.accept(tweet);
            });
    closing.get(0).join();

    assertThat(handled).isEqualTo(ids.subList(0, 1));
    assertThat(search(jobs.restart()).poll(handler).count()).isEqualTo(1);
    assertThat(handled).isEqualTo(ids);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 1000})
  void aBacklogOverBudgetCanBeSkippedAndIsPaidForOnce(int limit) {
    XClient client = jobs.restart(b -> b.budget(Budget.perDay(new BigDecimal("0.60"))));
    Poller<Tweet> poller =
        client
            .poller("s", client.tweets().search("question").maxResults(10).limit(limit))
            .skipBacklogOverBudget();
    poller.poll(handler);
    List<String> ids = jobs.mention(150);

    PollResult result = poller.poll(handler);

    assertThat(handled).isEqualTo(ids.subList(150 - Math.min(limit, 120), 150));
    assertThat(result.gaps()).singleElement().asString().contains("budget");
    jobs.x.advance(Duration.ofDays(1));
    assertThat(poller.poll(handler).count()).isZero();
    assertThat(client.spend().total()).isEqualByComparingTo("0.60");
  }

  @Test
  void withoutSkippingItWarnsOnTheDayBeforeItWouldPayTwice() {
    XClient client = jobs.restart(b -> b.budget(Budget.perDay(new BigDecimal("0.10"))));
    search(client).poll(handler);
    jobs.mention(30);

    assertThatThrownBy(() -> search(client).poll(handler))
        .isInstanceOf(BudgetExceededException.class)
        .hasMessageContainingAll("billed again", "skipBacklogOverBudget()");
  }

  @Test
  void everyStartOnTheFullArchiveReachesAsFarAsItSaysOrIsRefused() {
    XClient client = jobs.restart();
    var archive = client.tweets().searchAll("question");
    List<String> ids = jobs.mention(1);
    jobs.x.advance(Duration.ofDays(400));

    client.poller("history", archive).withHistory().poll(handler);
    client.poller("2006", archive.startTime(Instant.parse("2006-03-21T00:00:00Z"))).poll(handler);
    client.poller("id", archive.sinceId("20")).poll(handler);

    assertThat(handled).hasSize(3).containsOnly(ids.get(0));
    assertThat(jobs.x.requests("tweets.searchAll"))
        .allMatch(sent -> sent.parameters().containsKey("since_id"));
    var early = client.poller("2008", archive.startTime(Instant.parse("2008-01-01T00:00:00Z")));
    assertThatThrownBy(() -> early.poll(handler)).hasMessageContaining("sinceId");
  }

  @ParameterizedTest
  @ValueSource(ints = {-400, -1, 1, 8, 400})
  void aWrongClockNeverMovesASavedPosition(int daysAhead) {
    search(jobs.restart()).poll(handler);
    assertThat(search(wrongBy(daysAhead)).poll(handler).gaps()).isEmpty();
    List<String> ids = jobs.mention(2);

    assertThat(search(wrongBy(daysAhead)).poll(handler).gaps()).isEmpty();
    assertThat(handled).isEqualTo(ids);
  }

  @ParameterizedTest
  @ValueSource(ints = {-400, -1, 400})
  void aWrongClockDoesNotSetTheStartEvenIfXIsDownAtFirst(int daysAhead) {
    jobs.mention(2);
    jobs.x.advance(Duration.ofMinutes(1));
    jobs.x.fail("tweets.search", Fault.dropBeforeWrite());
    assertThatThrownBy(() -> search(wrongBy(daysAhead)).poll(handler))
        .isInstanceOf(ConnectionException.class);
    List<String> ids = jobs.mention(2);

    search(wrongBy(daysAhead)).poll(handler);

    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void aHomeTimelineThatWasDownForOverAWeekReportsTheGap() {
    XClient client = jobs.restart();
    Poller<Tweet> home = client.poller("h", client.users().homeTimeline(jobs.x.me().id()));
    home.poll(handler);
    jobs.x.advance(Duration.ofDays(9));

    assertThat(home.poll(handler).gaps()).hasSize(1);
    assertThat(home.poll(handler).gaps()).isEmpty();
  }

  @Test
  void theScheduleWaitsForALockedAccount() {
    XClient client = jobs.restart();
    Poller<Tweet> mentions = client.poller("m", client.users().mentions(jobs.x.me().id()));
    mentions.poll(handler);
    List<String> ids = jobs.mention(1);
    jobs.x.me().setLocked(true);
    List<RuntimeException> failures = new ArrayList<>();

    mentions
        .onFailure(failure -> jobs.x.me().setLocked(!failures.add(failure)))
        .run(handler.andThen(tweet -> client.close()));

    assertThat(failures).singleElement().isInstanceOf(AccountLockedException.class);
    assertThat(handled).isEqualTo(ids);
  }

  @ParameterizedTest
  @CsvSource({"302, {}", "403, Blocked", "409, {}", "501, {}"})
  void theScheduleGoesOnUnlessXItselfRefusesTheListing(int status, String body) {
    XClient client = jobs.restart();
    search(client).poll(handler);
    List<String> ids = jobs.mention(1);
    jobs.x.fail("tweets.search", Fault.reply(status, body));
    List<RuntimeException> failures = new ArrayList<>();

    search(client).onFailure(failures::add).run(handler.andThen(tweet -> client.close()));

    assertThat(failures).hasSize(1);
    assertThat(failures.get(0)).as("has no checkpoint to resume from").hasNoSuppressedExceptions();
    assertThat(handled).isEqualTo(ids);
  }

  @Test
  void anIdlePollMakesFourStoreOperations() {
    FailingStore store = new FailingStore();
    Poller<Tweet> poller = Poller.of(store, "s", jobs.restart().tweets().search("question"));
    poller.poll(handler);
    store.operations.set(0);

    poller.poll(handler);

    assertThat(store.operations).hasValue(4);
  }

  private XClient wrongBy(int days) {
    VirtualTime wrong = VirtualTime.startingAt(jobs.x.time().now().plus(Duration.ofDays(days)));
    return jobs.restart(builder -> builder.time(wrong).retryPolicy(RetryPolicy.none()));
  }

  private static Poller<Tweet> search(XClient client) {
    return client.poller("s", client.tweets().search("question"));
  }
}
