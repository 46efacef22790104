package dev.xsdk.core.webhook;

import static dev.xsdk.core.webhook.SeenEvents.Claim.ACQUIRED;
import static dev.xsdk.core.webhook.SeenEvents.Claim.DONE;
import static dev.xsdk.core.webhook.SeenEvents.Claim.IN_PROGRESS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.time.VirtualTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemorySeenEventsTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private final VirtualTime time = VirtualTime.startingAt(Instant.EPOCH);
  private final SeenEvents seen = SeenEvents.inMemory(2, time);

  @Test
  void anOwnerWhoseLeaseRanOutCannotFreeTheNextOwnersClaim() {
    assertThat(seen.claim("k", "a", MINUTE)).isEqualTo(ACQUIRED);
    assertThat(seen.claim("k", "b", MINUTE)).isEqualTo(IN_PROGRESS);
    time.advance(MINUTE);
    assertThat(seen.claim("k", "b", MINUTE)).isEqualTo(ACQUIRED);
    seen.release("k", "a");
    assertThat(seen.claim("k", "c", MINUTE)).isEqualTo(IN_PROGRESS);
  }

  @Test
  void aKeyIsDoneUntilItsRetentionEnds() {
    seen.complete("k", MINUTE);
    seen.release("k", "a");
    assertThat(seen.claim("k", "a", MINUTE)).isEqualTo(DONE);
    time.advance(MINUTE);
    assertThat(seen.claim("k", "a", MINUTE)).isEqualTo(ACQUIRED);
  }

  @Test
  void pastItsCapacityItForgetsTheOldestEventButNoLiveClaim() {
    List.of("1", "2", "3").forEach(key -> seen.complete(key, Duration.ofDays(1)));
    assertThat(seen.claim("2", "a", MINUTE)).isEqualTo(DONE);
    assertThat(seen.claim("1", "a", MINUTE)).isEqualTo(ACQUIRED);
    assertThat(seen.claim("4", "a", MINUTE)).isEqualTo(ACQUIRED);
    assertThatThrownBy(() -> seen.claim("5", "a", MINUTE)).hasMessageContaining("full");
    time.advance(MINUTE);
    assertThat(seen.claim("5", "a", MINUTE)).isEqualTo(ACQUIRED);
  }
}
