package dev.xsdk.core.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pair that X has issued reaches the store, whatever happens meanwhile. */
class RefreshSavingTest extends RefreshRig {
  @Test
  void aRefusalThatAnotherProcessCausedGivesWayToItsUnsavedPair() throws Exception {
    store.save("ann", pair(1, -1));
    FlakyTokenStore broken = new FlakyTokenStore(store);
    broken.failingWrites.set(Integer.MAX_VALUE);
    assertThatThrownBy(post(broken)::execute).isInstanceOf(StoreException.class);
    Credentials elsewhere =
        OAuth2Flow.builder("client").clientSecret("s").build().credentials(store, "ann");
    Req post = request(anonymous().credentials(elsewhere).build(), POST);
    assertThatThrownBy(post::execute).isInstanceOf(AuthenticationException.class);
    broken.failingWrites.set(0);
    broken.written.await();
    assertThat(post.execute()).containsKey("data");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tokensSavedDuringARefreshWinWhetherOrNotItSucceeds(boolean succeeds) {
    store.save("ann", pair(1, -1));
    beforeRefresh =
        request -> {
          store.save("ann", pair(9, 7200));
          generation.set(9);
          return succeeds ? reply(200, "{\"access_token\":\"older\"}") : reply(400, "");
        };
    assertThat(post(store).execute()).containsKey("data");
    assertThat(store.load("ann")).contains(pair(9, 7200));
  }

  @Test
  void aPairThatCouldNotBeSavedIsKeptAndNotUsedUntilItIs(@TempDir Path directory)
      throws IOException {
    TokenStore files = TokenStore.inDirectory(directory);
    files.save("ann", pair(1, -1));
    Path obstacle = directory.resolve("locks/write.lock");
    Files.delete(obstacle);
    Files.createDirectory(obstacle);
    Req post = post(files);
    assertThatThrownBy(post::execute)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("could not be saved");
    assertThat(heard.attempts).isEmpty();

    Files.delete(obstacle);
    post.execute();
    assertThat(refreshes).hasSize(1);
    assertThat(files.load("ann")).contains(pair(2, 7200));
  }

  @Test
  void anInterruptDuringARefreshDoesNotLoseTheNewPair() throws Exception {
    store.save("ann", pair(1, -1));
    CountDownLatch gaveUp = new CountDownLatch(1);
    Thread caller = Thread.currentThread();
    beforeRefresh =
        request -> {
          caller.interrupt();
          gaveUp.await();
          return null;
        };
    Req post = post(store);
    assertThatThrownBy(post::execute).isInstanceOf(CallCancelledException.class);
    assertThat(Thread.interrupted()).isTrue();
    gaveUp.countDown();
    store.lock("ann", Duration.ofMinutes(1)).close();
    assertThat(store.load("ann")).contains(pair(2, 7200));
  }

  @Test
  void closeWaitsForARefreshSoThatAProgramMayExitRightAfter() throws Exception {
    store.save("ann", pair(1, -1));
    var client =
        anonymous()
            .credentials(flow.credentials(store, "ann"))
            .closeTimeout(Duration.ofMinutes(2))
            .build();
    CountDownLatch refreshing = new CountDownLatch(1);
    CountDownLatch closing = new CountDownLatch(1);
    Thread closer = Thread.currentThread();
    beforeRefresh =
        request -> {
          refreshing.countDown();
          closing.await();
          // X answers only once close() is waiting. A close() that did not wait finds the old pair.
          while (closer.getState() == Thread.State.RUNNABLE && !Thread.interrupted()) {
            Thread.onSpinWait();
          }
          return null;
        };
    Runnable unused = client.onClose(closing::countDown);
    var read = request(client, READ).executeAsync();
    refreshing.await();

    client.close();

    assertThat(store.load("ann")).contains(pair(2, 7200));
    assertThatThrownBy(read::join).hasCauseInstanceOf(CallCancelledException.class);
  }

  @Test
  void closingTheClientEndsAWaitForARefreshAndDoesNotLoseTheNewPair() throws Exception {
    store.save("ann", pair(1, -1));
    var client =
        anonymous().credentials(flow.credentials(store, "ann")).closeTimeout(Duration.ZERO).build();
    CountDownLatch gaveUp = new CountDownLatch(1);
    beforeRefresh =
        request -> {
          client.close();
          gaveUp.await();
          return null;
        };
    assertThatThrownBy(request(client, POST)::execute).isInstanceOf(CallCancelledException.class);
    gaveUp.countDown();
    store.lock("ann", Duration.ofMinutes(1)).close();
    assertThat(store.load("ann")).contains(pair(2, 7200));
  }

  @Test
  void oneFailedSaveIsTriedAgainWithinTheCall() {
    store.save("ann", pair(1, -1));
    FlakyTokenStore flaky = new FlakyTokenStore(store);
    flaky.failingWrites.set(1);
    post(flaky).execute();
    assertThat(store.load("ann")).contains(pair(2, 7200));
    assertThat(heard.refreshes).containsExactly("ann");
  }

  @ParameterizedTest
  @ValueSource(strings = {"flow", "client"})
  void anUnsavedPairIsFoundByNewCredentialsOfTheSameFlowOrClient(String kept) {
    store.save("ann", pair(1, -1));
    FlakyTokenStore broken = new FlakyTokenStore(store);
    broken.failingWrites.set(Integer.MAX_VALUE);
    Req first = post(broken);
    assertThatThrownBy(first::execute).isInstanceOf(StoreException.class);

    OAuth2Flow other = OAuth2Flow.builder("client").clientSecret("client-secret").build();
    Req next =
        kept.equals("flow") ? post(store) : first.credentials(other.credentials(store, "ann"));
    // The first store object never recovers, like one that was closed with its request.
    next.execute();
    assertThat(refreshes).hasSize(1);
    assertThat(store.load("ann")).contains(pair(2, 7200));
  }

  @Test
  void anUnsavedPairIsSavedWhenTheStoreRecoversWithoutAnotherCall() throws Exception {
    store.save("ann", pair(1, -1));
    FlakyTokenStore broken = new FlakyTokenStore(store);
    broken.failingWrites.set(Integer.MAX_VALUE);
    assertThatThrownBy(post(broken)::execute).isInstanceOf(StoreException.class);
    broken.failingWrites.set(0);
    broken.written.await();
    assertThat(store.load("ann")).contains(pair(2, 7200));
  }
}
