package dev.xsdk.core.internal.paging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopGuardTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "4096, 4096", "10000, 30000", "100000, 300000"})
  void aLoopOfAnyLengthIsNoticedAndNeverEarly(int length, int noticedBy) {
    LoopGuard guard = new LoopGuard();
    int pages = 0;
    while (pages <= noticedBy && !guard.isRepeat("token" + pages % length)) {
      pages++;
    }

    assertThat(pages).isBetween(length, noticedBy);
  }
}
