package dev.xsdk.core.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.time.VirtualTime;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class WebhookReceiverTest {
  private final VirtualTime time = VirtualTime.startingAt(Instant.parse("2026-01-01T00:00:00Z"));
  private final List<String> handled = new CopyOnWriteArrayList<>();
  private final List<String> failures = new CopyOnWriteArrayList<>();
  private final Set<String> failOnce = ConcurrentHashMap.newKeySet();
  private final CountDownLatch slowStarted = new CountDownLatch(1);
  private final CountDownLatch slowMayEnd = new CountDownLatch(1);
  private final Store store = new Store();

  /** A sender whose events are the strings in {@code ids}. */
  private static final class Sample extends WebhookReceiver.Builder<String, Sample> {
    Sample() {
      super(
          body ->
              JsonObject.parse(new String(body, UTF_8)).list("ids").stream()
                  .map(String::valueOf)
                  .toList(),
          id -> id);
    }

    WebhookReceiver build() {
      return new WebhookReceiver(this) {};
    }
  }

  /** A user's store, which can go down. */
  private final class Store implements SeenEvents {
    private final SeenEvents memory = SeenEvents.inMemory(100, time);
    final Semaphore claims = new Semaphore(0);
    volatile boolean down;
    volatile boolean losesAnswers;

    private SeenEvents reach(String key) {
      if (down || key.length() > 200) {
        throw new IllegalStateException("down");
      }
      return memory;
    }

    @Override
    public Claim claim(String key, String owner, Duration lease) {
      Claim claim = reach(key).claim(key, owner, lease);
      if (losesAnswers) {
        throw new IllegalStateException("timed out");
      }
      claims.release();
      return claim;
    }

    @Override
    public void complete(String key, Duration retention) {
      reach(key).complete(key, retention);
    }

    @Override
    public void release(String key, String owner) {
      reach(key).release(key, owner);
    }
  }

  private Sample builder() {
    return new Sample()
        .accept(XSignatures.CONSUMER_SECRET, "secret")
        .accept(SignaturesTest.STAMPED, "stamped")
        .answerChallenges("secret")
        .time(time)
        .seenEvents(store)
        .onFailure((id, failure) -> failures.add(id))
        .onEvent(
            id -> {
              if (id.equals("slow")) {
                slowStarted.countDown();
                slowMayEnd.await();
              }
              if (failOnce.remove(id)) {
                throw new IOException("failed");
              }
              handled.add(id);
            });
  }

  private static byte[] body(String... ids) {
    return JsonObject.empty().with("ids", List.of(ids)).toJson().getBytes(UTF_8);
  }

  private static int post(WebhookReceiver receiver, byte[] body) {
    Map<String, String> headers =
        Map.of("X-Twitter-Webhooks-Signature", XSignatures.sign("secret", body));
    return receiver.handle(WebhookRequest.post(headers, body)).status();
  }

  private CompletableFuture<Integer> startSlow(WebhookReceiver receiver) throws Exception {
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> post(receiver, body("slow")), work -> new Thread(work).start());
    slowStarted.await();
    return status;
  }

  @Test
  void aChallengeKeepsItsPlusSignsWhetherEncodedOrNot() {
    for (String query : List.of("crc_token=a+b/c=&nonce=1", "nonce=1&crc_token=a%2Bb%2Fc%3D")) {
      assertThat(builder().build().handle(WebhookRequest.get(query)).body())
          .isEqualTo(
              "{\"response_token\":\"" + XSignatures.crcResponse("secret", "a+b/c=") + "\"}");
    }
  }

  @Test
  void aBadChallengeGetsNoSignature() {
    for (String query : new String[] {null, "crc_token=", "crc_token=%7B%7D", "crc_token=%z"}) {
      WebhookResponse response = builder().build().handle(WebhookRequest.get(query));
      assertThat(response.status()).isEqualTo(400);
      assertThat(response.body()).doesNotContain("sha256=");
    }
  }

  @Test
  void aSenderWithoutChallengesRefusesGet() {
    WebhookReceiver receiver = new Sample().accept(XSignatures.CLIENT_SECRET, "s").build();
    assertThat(receiver.handle(WebhookRequest.get("crc_token=a")).status()).isEqualTo(405);
  }

  @Test
  void theSignatureIsCheckedBeforeTheBodyIsParsed() {
    WebhookReceiver receiver = builder().build();
    byte[] broken = "{".getBytes(UTF_8);
    WebhookResponse unsigned = receiver.handle(WebhookRequest.post(Map.of(), broken));
    assertThat(unsigned.status()).isEqualTo(401);
    assertThat(unsigned.body()).contains("x-twitter-webhooks-signature").doesNotContain("secret");
    assertThat(post(receiver, broken)).isEqualTo(400);
  }

  @Test
  void aBodyMayReachTheLimitAndAnEndlessOneIsCutOff() {
    WebhookReceiver receiver = builder().maxBodyBytes(body("a").length).build();
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return length;
          }
        };
    assertThat(post(receiver, body("a"))).isEqualTo(200);
    assertThat(post(receiver, body("ab"))).isEqualTo(413);
    assertThat(receiver.handle(WebhookRequest.of("POST", null, name -> null, endless)).status())
        .isEqualTo(413);
    assertThat(handled).containsExactly("a");
  }

  @Test
  void aRetryRunsOnlyTheEventsThatFailed() {
    WebhookReceiver receiver = builder().build();
    failOnce.add("b");
    assertThat(post(receiver, body("a", "b", "c"))).isEqualTo(500);
    assertThat(post(receiver, body("a", "b", "c"))).isEqualTo(200);
    assertThat(handled).containsExactly("a", "c", "b");
    assertThat(failures).containsExactly("b");
  }

  @Test
  void anEventInProgressElsewhereGets503SoThatItsFailureLosesNothing() throws Exception {
    WebhookReceiver other = builder().build();
    failOnce.add("slow");
    CompletableFuture<Integer> first = startSlow(builder().build());
    assertThat(post(other, body("slow"))).isEqualTo(503);
    slowMayEnd.countDown();
    assertThat(first.get()).isEqualTo(500);
    assertThat(post(other, body("slow"))).isEqualTo(200);
    assertThat(handled).containsExactly("slow");
  }

  @Test
  void oneReceiverDoesNotRunAHandlerAgainThatOutlivesItsLease() throws Exception {
    WebhookReceiver receiver = builder().build();
    CompletableFuture<Integer> first = startSlow(receiver);
    time.advance(Duration.ofHours(1));
    assertThat(post(receiver, body("slow"))).isEqualTo(503);
    slowMayEnd.countDown();
    assertThat(first.get()).isEqualTo(200);
    assertThat(handled).containsExactly("slow");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSlowHandlerKeepsItsClaimFromOtherMachinesUntilItFails(boolean queued) throws Exception {
    Sample brief = builder().leaseTerm(Duration.ofMillis(40));
    WebhookReceiver here = (queued ? brief.acknowledgeFirst(1, 1) : brief).build();
    WebhookReceiver there = builder().build();
    failOnce.add("slow");
    CompletableFuture<Integer> first = startSlow(here);
    for (int i = 0; i < 3; i++) {
      time.advance(Duration.ofMillis(30));
      store.claims.drainPermits();
      store.claims.acquire(2);
      assertThat(post(there, body("slow"))).isEqualTo(503);
    }
    slowMayEnd.countDown();
    assertThat(first.get()).isEqualTo(queued ? 200 : 500);
    here.close();
    assertThat(post(there, body("slow"))).isEqualTo(200);
    assertThat(handled).containsExactly("slow");
  }

  @Test
  void aDeadMachinesClaimEndsBeforeXsLastRetry() {
    store.claim("a", "dead", Duration.ofMinutes(2));
    WebhookReceiver receiver = builder().build();
    assertThat(post(receiver, body("a"))).isEqualTo(503);
    time.advance(Duration.ofSeconds(3 + 27 + 242));
    assertThat(post(receiver, body("a"))).isEqualTo(200);
    assertThat(handled).containsExactly("a");
  }

  @Test
  void aStoreThatIsDownGives503AndRunsNothing() {
    for (WebhookReceiver receiver :
        List.of(builder().build(), builder().acknowledgeFirst(1, 1).build())) {
      store.down = true;
      assertThat(post(receiver, body("a"))).isEqualTo(503);
      store.down = false;
      assertThat(post(receiver, body("a"))).isEqualTo(200);
      receiver.close();
    }
    assertThat(handled).containsExactly("a");
  }

  @Test
  void aClaimThatTimedOutButTookEffectIsStillTheReceiversOwn() {
    WebhookReceiver receiver = builder().build();
    store.losesAnswers = true;
    assertThat(post(receiver, body("a"))).isEqualTo(503);
    assertThat(post(receiver, body("a"))).isEqualTo(503);
    store.losesAnswers = false;

    assertThat(post(builder().build(), body("a"))).isEqualTo(503);
    assertThat(post(receiver, body("a"))).isEqualTo(200);
    assertThat(handled).containsExactly("a");
  }

  @Test
  void aStoreThatFailsAfterTheHandlerSucceededAsksForNoRetry() {
    assertThat(post(builder().onEvent(id -> store.down = true).build(), body("a"))).isEqualTo(200);
  }

  @Test
  void longKeysAreShortenedAndStayDistinct() {
    String id = "x".repeat(300);
    assertThat(post(builder().build(), body(id + 1, id + 2, id + 1))).isEqualTo(200);
    assertThat(handled).containsExactly(id + 1, id + 2);
  }

  @Test
  void aNonceIsSpentByASuccessAndNotByAFailure() {
    WebhookReceiver receiver = builder().retention(Duration.ofSeconds(1)).build();
    Map<String, String> headers =
        SignaturesTest.STAMPED.sign("stamped", body("a"), time.now().plusSeconds(300), "n1");
    failOnce.add("a");
    assertThat(receiver.handle(WebhookRequest.post(headers, body("a"))).status()).isEqualTo(500);
    assertThat(receiver.handle(WebhookRequest.post(headers, body("a"))).status()).isEqualTo(200);
    time.advance(Duration.ofMinutes(10));
    assertThat(receiver.handle(WebhookRequest.post(headers, body("a"))).status()).isEqualTo(409);
    time.advance(Duration.ofMillis(1));
    assertThat(receiver.handle(WebhookRequest.post(headers, body("a"))).status()).isEqualTo(401);
    assertThat(handled).containsExactly("a");
  }

  @Test
  void acknowledgingFirstRefusesPastItsQueueAndDrainsOnClose() throws Exception {
    WebhookReceiver receiver = builder().acknowledgeFirst(1, 2).build();
    assertThat(startSlow(receiver).get()).isEqualTo(200);
    assertThat(post(receiver, body("a", "b"))).isEqualTo(200);
    assertThat(post(receiver, body("c"))).isEqualTo(503);
    failOnce.add("a");
    slowMayEnd.countDown();
    receiver.close();
    assertThat(handled).containsExactly("slow", "b");
    assertThat(failures).containsExactly("a");
    assertThat(post(receiver, body("c"))).isEqualTo(503);
    assertThat(post(builder().build(), body("a", "b", "c"))).isEqualTo(200);
    assertThat(handled).containsExactly("slow", "b", "a", "c");
  }

  @Test
  void aQueuedEventThatAnotherMachineTookOverIsNotRunTwice() throws Exception {
    WebhookReceiver receiver = builder().acknowledgeFirst(1, 2).build();
    startSlow(receiver).get();
    post(receiver, body("a"));
    time.advance(Duration.ofHours(1));
    post(builder().build(), body("a"));
    slowMayEnd.countDown();
    receiver.close();
    assertThat(handled).containsExactly("a", "slow");
  }

  @Test
  void eventsLeftAfterTheDrainTimeoutAreReported() throws Exception {
    WebhookReceiver receiver =
        builder().acknowledgeFirst(1, 2).drainTimeout(Duration.ofMillis(1)).build();
    startSlow(receiver).get();
    post(receiver, body("a"));
    receiver.close();
    assertThat(failures).contains("a");
    assertThat(handled).isEmpty();
  }

  @Test
  void aQueuedHandlerMayCloseItsOwnReceiver() throws Exception {
    AtomicReference<WebhookReceiver> self = new AtomicReference<>();
    CompletableFuture<Thread> closedBy = new CompletableFuture<>();
    self.set(
        builder()
            .acknowledgeFirst(1, 1)
            .drainTimeout(Duration.ofDays(1))
            .onEvent(id -> self.get().close())
            .onEvent(id -> closedBy.complete(Thread.currentThread()))
            .build());
    post(self.get(), body("a"));
    closedBy.get().join();
    assertThat(closedBy.get().isDaemon()).isTrue();
  }

  @Test
  void badSettingsAreRefusedAtOnce() {
    assertThatIllegalStateException()
        .isThrownBy(new Sample()::build)
        .withMessageContaining("secret");
    assertThatIllegalArgumentException().isThrownBy(() -> builder().answerChallenges(" "));
    assertThatIllegalArgumentException().isThrownBy(() -> builder().acknowledgeFirst(0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> builder().leaseTerm(Duration.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> builder().maxBodyBytes(33 << 20));
  }
}
