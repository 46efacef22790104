package dev.xsdk.it.stores;

import static dev.xsdk.core.webhook.SeenEvents.Claim.ACQUIRED;
import static dev.xsdk.core.webhook.SeenEvents.Claim.DONE;
import static dev.xsdk.core.webhook.SeenEvents.Claim.IN_PROGRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.store.Stores;
import dev.xsdk.core.webhook.SeenEvents;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SeenEventsContractTest extends StoreContract<SeenEvents> {
  private static final Duration LEASE = Duration.ofHours(1);

  SeenEventsContractTest() {
    super(Stores::seenEvents);
  }

  @Test
  void ofManyClaimsOneIsAcquired() throws Exception {
    assertThat(race(40, i -> either(i).claim("e", "owner" + i, LEASE) == ACQUIRED)).isOne();
  }

  @Test
  void onlyItsOwnerFreesAClaim() {
    one.claim("e", "done", LEASE);
    other.release("e", "b");
    assertThat(other.claim("e", "b", LEASE)).isEqualTo(IN_PROGRESS);
    one.release("e", "done");
    assertThat(other.claim("e", "b", LEASE)).isEqualTo(ACQUIRED);
  }

  @Test
  void aClaimExpiresUnlessItsOwnerClaimsAgain() {
    one.claim("e", "a", LEASE);
    pass(Duration.ofMinutes(40));
    assertThat(one.claim("e", "a", LEASE)).isEqualTo(ACQUIRED);
    pass(Duration.ofMinutes(40));
    assertThat(other.claim("e", "b", LEASE)).isEqualTo(IN_PROGRESS);
    pass(Duration.ofMinutes(20));
    assertThat(other.claim("e", "b", LEASE)).isEqualTo(ACQUIRED);
    one.release("e", "a");
    assertThat(one.claim("e", "c", LEASE)).isEqualTo(IN_PROGRESS);
  }

  @Test
  void anEventIsDoneUntilItsRetentionEndsWhoeverHeldIt() {
    one.claim("e", "done", LEASE);
    other.complete("e", Duration.ofDays(2));
    other.complete("unclaimed", Duration.ofDays(3));
    one.release("e", "done");
    pass(Duration.ofDays(1));
    assertThat(one.claim("e", "done", LEASE)).isEqualTo(DONE);
    pass(Duration.ofDays(1));
    assertThat(one.claim("e", "b", LEASE)).isEqualTo(ACQUIRED);
    assertThat(one.claim("unclaimed", "b", LEASE)).isEqualTo(DONE);
  }

  @Test
  void theShortestAndLongestTermsWork() {
    one.complete("brief", Duration.ofNanos(1));
    one.complete("long", Duration.ofDays(1_000_000));
    pass(Duration.ofDays(1000));
    assertThat(other.claim("brief", "a", LEASE)).isEqualTo(ACQUIRED);
    assertThat(other.claim("long", "a", LEASE)).isEqualTo(DONE);
  }

  @Test
  void everyKeyIsAnEventOfItsOwn() {
    for (String key : AWKWARD_NAMES) {
      assertThat(one.claim(key, "a", LEASE)).isEqualTo(ACQUIRED);
      other.complete(key, LEASE);
    }
  }
}
