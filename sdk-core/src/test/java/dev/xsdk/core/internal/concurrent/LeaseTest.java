package dev.xsdk.core.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeaseTest {
  @Test
  void aRenewalThatComesAfterTheReleaseDoesNotTakeTheKeyAgain() {
    List<String> writes = new ArrayList<>();
    Lease lease =
        new Lease(
            new Leases(), "key", Duration.ofMinutes(1), () -> writes.add("renew"), () -> false);
    assertThat(lease.renew()).isTrue();
    lease.end(() -> writes.add("release")).join();
    assertThat(lease.renew()).isFalse();
    assertThat(writes).containsExactly("renew", "release");
  }
}
