package dev.xsdk.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LiveCheckTest {
  @Test
  void itOnlyReadsUnlessItIsToldToWrite() {
    assertThat(ExampleRun.of(new LiveCheck()).out()).contains("It only reads.", "PASS");
    assertThat(ExampleRun.of(new LiveCheck(), "--write").out()).contains("PASS  It is deleted");
  }

  @Test
  void aFailedCheckOrABadLinkSetsTheStatus() {
    assertThat(ExampleRun.of(new LiveCheck(), "--tweet", "1").status()).isEqualTo(1);
    assertThat(ExampleRun.of(new LiveCheck(), "--tweet", "none").status()).isEqualTo(2);
  }
}
