package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.CallListener;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Lease;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.tweets.PostOnceRequest;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.model.Tweet;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lock on the state store, by itself and as postOnce uses it. */
class LockTest {
  private static final Duration TERM = Duration.ofSeconds(30);

  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder());
  private final FakeX x = jobs.x;
  private final List<String> operations = new CopyOnWriteArrayList<>();

  /** Runs after each operation of {@link #store} has taken effect, and may lose its answer. */
  private volatile Consumer<String> afterOperation = name -> {};

  private volatile Runnable beforeOperation = () -> {};

  private final StateStore store =
      (StateStore)
          Proxy.newProxyInstance(
              StateStore.class.getClassLoader(),
              new Class<?>[] {StateStore.class},
              (proxy, method, args) -> {
                operations.add(method.getName());
                beforeOperation.run();
                Object result = method.invoke(jobs.stores.stateStore(), args);
                afterOperation.accept(method.getName());
                return result;
              });

  @Test
  void takingAndReleasingAreOneOperationEach() {
    tryLock(jobs.restart()).close();

    assertThat(operations).containsExactly("compareAndSet", "remove");
  }

  @Test
  void onlyTheStoresClockEndsALock() {
    XClient fast =
        jobs.restart(b -> b.time(VirtualTime.startingAt(x.time().now().plus(Duration.ofDays(1)))));
    StoreLock first = tryLock(jobs.restart());

    x.advance(TERM.minusSeconds(1));
    assertThat(tryLock(fast)).isNull();
    x.advance(Duration.ofSeconds(1));
    assertThat(tryLock(fast)).isNotNull();
    assertThat(first.renew()).isFalse();
    first.close();
    assertThat(tryLock(jobs.restart())).isNull();
  }

  @Test
  void aLockOfRelease110LastsOneTermFromItsLastRenewalWhateverItsClockSaid() {
    String old = "{\"version\":1,\"holder\":\"h\",\"until\":%d}";
    XClient client = jobs.restart();
    String held = null;
    for (long until : List.of(1L, 2L, 4_000_000_000_000L)) {
      assertThat(store.compareAndSet("lock:k", held, old.formatted(until), null)).isTrue();
      held = old.formatted(until);
      assertThat(tryLock(client)).isNull();
      x.advance(TERM.minusSeconds(1));
      assertThat(tryLock(client)).isNull();
    }
    x.advance(Duration.ofSeconds(1));

    assertThat(tryLock(client)).isNotNull();
  }

  @Test
  void aTakeThatTimedOutButTookEffectIsStillItsOwners() {
    XClient client = jobs.restart();
    afterOperation = name -> failIf(operations.size() == 1);
    tryLock(client).close();

    // This time the store stays down, so the lock can be neither confirmed nor released.
    operations.clear();
    beforeOperation = () -> failIf(operations.size() > 1);
    assertThatThrownBy(() -> tryLock(client)).isInstanceOf(StoreException.class);
    beforeOperation = () -> {};

    assertThat(tryLock(client)).isNotNull();
  }

  @Test
  void failedReleasesShareFourThreadsAndAreRepeatedUntilTheyWork() throws InterruptedException {
    XClient client = jobs.restart();
    List<StoreLock> locks =
        IntStream.range(0, 200)
            .mapToObj(i -> new StoredRecord(store, "k" + i, null).tryLock(client.transport()))
            .toList();
    Thread test = Thread.currentThread();
    List<Thread> threads = new CopyOnWriteArrayList<>();
    Semaphore released = new Semaphore(0);
    beforeOperation = () -> failIf(Thread.currentThread().equals(test));
    afterOperation =
        name -> {
          threads.add(Thread.currentThread());
          released.release(name.equals("remove") ? 1 : 0);
        };

    locks.forEach(StoreLock::close);
    released.acquire(locks.size());

    assertThat(threads.stream().distinct()).hasSizeBetween(1, 4);
    assertThat(jobs.stores.stateStore().get("lock:k199")).isEmpty();
  }

  @Test
  void aClosedClientRepeatsNoRelease() {
    XClient client = jobs.restart();
    Transport user = client.withCredentials(jobs.ann.credentials()).transport();
    Lease lease = new Lease(user.leases(), "k", TERM, () -> true, user::isClosed);
    beforeOperation = () -> failIf(true);
    client.close();

    lease.end(() -> store.remove("k", "held")).join();

    assertThat(operations).containsExactly("remove");
  }

  @Test
  void aPostThatLosesItsLockInAWaitIsNotSent() {
    x.fail("tweets.post", Fault.rateLimited(Duration.ofMinutes(5)));
    XClient slow =
        waiting(
            () -> {
              x.advance(Duration.ofMinutes(6));
              once(jobs.restart()).execute();
            });

    String id = once(slow).execute().data().id();

    assertThat(x.me().tweets()).extracting(Tweet::id).containsExactly(id);
    assertThat(x.requestCount("tweets.post")).isEqualTo(2);
  }

  @Test
  void aPostThatWasWaitingWhenItsClientClosedLeavesItsKeyFree() {
    x.fail("tweets.post", Fault.rateLimited(Duration.ofMinutes(5)));
    XClient[] old = new XClient[1];
    old[0] = waiting(() -> old[0].close());
    assertThatThrownBy(ad(old[0])::execute).isInstanceOf(CallCancelledException.class);

    ad(jobs.restart()).execute();

    assertThat(x.requestCount("users.tweets")).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whicheverStoreOperationFailsTheKeyPostsOnceWithoutASearch(boolean takesEffect) {
    AtomicInteger untilFailure = new AtomicInteger();
    Thread test = Thread.currentThread();
    Runnable fail =
        () -> failIf(Thread.currentThread().equals(test) && untilFailure.decrementAndGet() == 0);
    beforeOperation = takesEffect ? () -> {} : fail;
    afterOperation = takesEffect ? name -> fail.run() : name -> {};
    TweetsService tweets = jobs.restart(b -> b.stores(jobs.storesWith(store))).tweets();
    for (int point = 1; untilFailure.get() <= 0; point++) {
      untilFailure.set(point);
      String key = "Number " + point;
      PostOnceRequest post = tweets.postOnce(key, () -> tweets.post(key));
      try {
        post.execute();
      } catch (StoreException e) {
        post.execute();
      }
      assertThat(x.requestCount("tweets.post")).isEqualTo(point);
    }
    assertThat(x.me().tweets()).hasSizeGreaterThan(10);
    assertThat(x.requestCount("users.tweets")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {-240, -45, 45, 240})
  void aMachineWithAnotherClockFindsAnUnconfirmedPost(int secondsAhead) {
    x.timelineLag(Duration.ofSeconds(55));
    x.fail("tweets.post", Fault.dropAfterWrite());
    x.fail("users.tweets", Fault.outOfCredits());
    VirtualTime wrong = VirtualTime.startingAt(x.time().now().plusSeconds(secondsAhead));
    assertThatThrownBy(once(jobs.restart(b -> b.time(wrong)))::execute)
        .isInstanceOf(OutcomeUnknownException.class);

    once(jobs.restart()).execute();

    assertThat(x.requestCount("tweets.post")).isEqualTo(1);
  }

  @Test
  void aMachineWhoseClockIsFarAheadFindsItsOwnUnconfirmedPost() {
    x.fail("tweets.post", Fault.dropAfterWrite());
    VirtualTime wrong = VirtualTime.startingAt(x.time().now().plusSeconds(240));

    once(jobs.restart(b -> b.time(wrong))).execute();

    assertThat(x.requestCount("tweets.post")).isEqualTo(1);
  }

  private StoreLock tryLock(XClient client) {
    return new StoredRecord(store, "k", null).tryLock(client.transport());
  }

  /** A client that waits for rate limits, and runs an action as each wait begins. */
  private XClient waiting(Runnable action) {
    CallListener listener =
        new CallListener() {
          @Override
          public void onWait(Operation operation, Duration wait, XException reason) {
            action.run();
          }
        };
    return jobs.restart(
        b -> b.rateLimitPolicy(RateLimitPolicy.waitUpTo(Duration.ofHours(1))).listener(listener));
  }

  private static PostOnceRequest once(XClient client) {
    return client.tweets().postOnce("k", client.tweets().post("Hello"));
  }

  /** A post that no timeline lists, so a send that was wrongly noted would block its key. */
  private static PostOnceRequest ad(XClient client) {
    return client.tweets().postOnce("k", client.tweets().post("Ad").nullcast(true));
  }

  private static void failIf(boolean fails) {
    if (fails) {
      throw new StoreException("The store did not answer.", null);
    }
  }
}
