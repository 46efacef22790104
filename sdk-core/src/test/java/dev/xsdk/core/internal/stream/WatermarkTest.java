package dev.xsdk.core.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WatermarkTest {
  @Test
  void aBacklogReadInOneBurstDoesNotCountAsCaughtUp() {
    Watermark mark = new Watermark(0);
    mark.opened(0, 0);
    mark.received(1000);
    mark.waitedUntil(61_000);
    mark.received(61_001);
    mark.heartbeat(61_002);
    assertThat(mark.get()).isEqualTo(1004);

    mark.heartbeat(81_000);
    assertThat(mark.get()).isEqualTo(81_000);
  }

  @Test
  void aBackfillIsNotCountedAsDeliveredWhenItBegins() {
    Watermark mark = new Watermark(100_000);
    mark.opened(40_000, 220_000);
    mark.received(221_000);
    assertThat(mark.get()).isEqualTo(102_000);
  }
}
