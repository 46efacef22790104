package dev.xsdk.it.jobs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.tweets.FindPostRequest;
import dev.xsdk.tweets.PostOnceRequest;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.Tweet;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** An async post with a key holds a thread, which must be freed and must not hold up other work. */
class AsyncPostTest {
  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder());
  private final FakeX x = jobs.x;
  private final Semaphore blocked = new Semaphore(0);
  private final Semaphore interrupted = new Semaphore(0);
  private final CompletableFuture<Void> endlessWait = new CompletableFuture<>();
  private final XClient client = jobs.restart(builder -> builder.time(new StoppedClock()));

  @Test
  void cancellingEndsASearchAndLeavesThePostToTheNextExecution() throws InterruptedException {
    CompletableFuture<?> post = searching();

    post.cancel(true);

    assertThatThrownBy(endlessWait::join).isInstanceOf(CancellationException.class);
    hello(jobs.restart()).execute();
    assertThat(x.me().tweets()).hasSize(1);
  }

  @Test
  void closingEndsASearchAndFreesTheLockBeforeItReturns() throws InterruptedException {
    CompletableFuture<?> post = searching();

    client.close();

    assertThat(jobs.stores.stateStore().get("lock:post:k")).isEmpty();
    assertThatThrownBy(post::join).hasCauseInstanceOf(OutcomeUnknownException.class);
  }

  @Test
  void postsThatBlockHoldUpNoOtherKindOfWorkAndAreInterruptedWhenCancelledOrClosed()
      throws InterruptedException {
    List<? extends CompletableFuture<?>> posts =
        IntStream.range(0, 300)
            .mapToObj(i -> client.tweets().postOnce("k" + i, this::block).executeAsync())
            .toList();
    blocked.acquire(256);

    client.users().me().executeAsync().join();
    client.media().upload("GIF89a......".getBytes(US_ASCII)).executeAsync().join();
    client.tweets().estimate(client.tweets().search("tea")).executeAsync().join();
    posts.get(0).cancel(true);
    interrupted.acquire();
    client.close();

    posts.forEach(post -> assertThatThrownBy(post::join).isInstanceOf(RuntimeException.class));
    assertThat(x.requestCount("tweets.post")).isZero();
  }

  @Test
  void aSearchThatWaitedForAThreadDoesNotWaitOutTheLagAgain() throws InterruptedException {
    FindPostRequest find = client.tweets().findPost(client.tweets().post("Lost"), x.time().now());
    List<CompletableFuture<Optional<Tweet>>> searches =
        Stream.generate(find::executeAsync).limit(260).toList();
    blocked.acquire(256);

    x.advance(Duration.ofMinutes(1));
    endlessWait.complete(null);

    assertThat(searches).allMatch(search -> search.join().isEmpty());
    assertThat(blocked.availablePermits()).as("further waits").isZero();
  }

  private CompletableFuture<?> searching() throws InterruptedException {
    x.fail("tweets.post", Fault.dropBeforeWrite());
    CompletableFuture<?> post = hello(client).executeAsync();
    blocked.acquire();
    return post;
  }

  private static PostOnceRequest hello(XClient client) {
    return client.tweets().postOnce("k", client.tweets().post("Hello"));
  }

  private TweetsPostRequest block() {
    blocked.release();
    try {
      new Semaphore(0).acquire();
    } catch (InterruptedException e) {
      interrupted.release();
    }
    return client.tweets().post("Too late");
  }

  private final class StoppedClock implements TimeSource {
    @Override
    public Instant now() {
      return x.time().now();
    }

    @Override
    public void sleep(Duration duration) {
      throw new AssertionError("Closing could not end this wait");
    }

    @Override
    public CompletableFuture<Void> after(Duration duration) {
      blocked.release();
      return endlessWait;
    }
  }
}
