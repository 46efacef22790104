package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.XException;
import dev.xsdk.polling.PollResult;
import dev.xsdk.polling.Poller;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.v2.UsersMentionsRequest;
import dev.xsdk.v2.model.Tweet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A poller whose store, responses or request are not what they should be. */
class PollerFaultsTest {
  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder().maxTweets(800));
  private final XClient client = jobs.restart();
  private final UsersMentionsRequest request = client.users().mentions(jobs.x.me().id());
  private final FailingStore store = new FailingStore();
  private final Poller<Tweet> poller = Poller.of(store, "m", request);
  private final List<String> handled = new ArrayList<>();

  @Test
  void aLockThatAnOutageLeftBehindIsFreedOnceTheStoreIsBack() throws InterruptedException {
    poller.poll(this::handle);
    List<String> ids = jobs.mention(2);
    assertThatThrownBy(() -> poller.poll(tweet -> store.down = true))
        .isInstanceOf(StoreException.class);
    store.down = false;
    // A lock that only ran out would still be stored.
    while (store.get("lock:poller:m").isPresent()) {
      Thread.sleep(10);
    }
    store.losesAnswerTo = value -> value.contains("holder");
    assertThatThrownBy(() -> poller.poll(this::handle)).isInstanceOf(StoreException.class);
    store.losesAnswerTo = value -> false;

    poller.poll(this::handle);

    assertThat(handled).isEqualTo(ids);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"meta\":{\"result_count\":5}}"})
  void aResponseThatIsNoListingIsNotTakenForTheEndOfABacklog(String body) {
    Poller<Tweet> small = Poller.of(store, "m", request.maxResults(5));
    small.poll(this::handle);
    List<String> ids = jobs.mention(12);
    AtomicInteger pages = new AtomicInteger();
    jobs.x.failWhen(
        sent ->
            pages.incrementAndGet() == 2 ? Optional.of(Fault.reply(200, body)) : Optional.empty());

    assertThatThrownBy(() -> small.poll(this::handle)).isInstanceOf(XException.class);
    small.poll(this::handle);

    assertThat(handled).isEqualTo(ids);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30})
  void aWaitingBacklogThatIsPushedPastXsLimitIsAGap(int taken) {
    poller.poll(this::handle);
    List<String> ids = new ArrayList<>(jobs.mention(300));
    assertThatThrownBy(
            () ->
                poller.poll(
                    tweet -> {
                      if (tweet.id().equals(ids.get(taken))) {
                        throw new AssertionError("The handler broke.");
                      }
                    }))
        .hasMessage("The handler broke.");
    ids.addAll(jobs.mention(650));

    PollResult result = poller.poll(this::handle);

    assertThat(handled).isEqualTo(ids.subList(150, 950));
    assertThat(result.gaps()).hasSize(1);
  }

  @Test
  void aTweetThatArrivesWhileTheFirstRequestIsRetriedIsNew() {
    List<String> ids = new ArrayList<>();
    jobs.x.failWhen(
        sent -> {
          if (!ids.isEmpty()) {
            return Optional.empty();
          }
          ids.addAll(jobs.mention(3));
          return Optional.of(Fault.serverError(503));
        });

    poller.poll(this::handle);
    poller.poll(this::handle);

    assertThat(handled).hasSize(3).isEqualTo(ids);
  }

  @Test
  void aStartThatIsGivenAsAQueryParamIsOnlyAStart() {
    List<String> ids = jobs.mention(3);
    Poller<Tweet> raw = Poller.of(store, "m", request.queryParam("since_id", ids.get(0)));

    raw.poll(this::handle);
    raw.poll(this::handle);

    assertThat(handled).isEqualTo(ids.subList(1, 3));
    assertThat(jobs.x.requests("users.mentions").get(1).parameters())
        .containsEntry("since_id", ids.get(2));
  }

  @Test
  void aQueryParamThatWouldLoseTweetsIsRefused() {
    poller.poll(this::handle);

    for (String name : List.of("until_id", "end_time", "pagination_token", "sort_order")) {
      assertThatThrownBy(() -> client.poller("m", request.queryParam(name, "relevancy")))
          .isInstanceOf(IllegalArgumentException.class);
    }
    assertThatThrownBy(
            () -> Poller.of(store, "m", request.queryParam("lang", "en")).poll(this::handle))
        .hasMessageContaining("saved its position for");
  }

  @Test
  void theScheduleOutlastsAFirewallsPage() {
    jobs.x.fail("users.mentions", Fault.reply(403, "<!DOCTYPE html><title>Blocked</title>"));
    jobs.x.fail("users.mentions", Fault.reply(404, "{}"));

    assertThatThrownBy(() -> poller.run(this::handle)).isInstanceOf(NotFoundException.class);
  }

  private void handle(Tweet tweet) {
    handled.add(tweet.id());
  }
}
