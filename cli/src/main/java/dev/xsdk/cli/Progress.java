package dev.xsdk.cli;

import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar with the money spent. It shows only on a terminal that the data does not use. */
final class Progress {
  static final int WIDTH = 79;
  static final long UNKNOWN = -1;

  private final Terminal terminal;
  private volatile @Nullable ProgressBar bar;

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  boolean isShown() {
    return bar != null;
  }

  void start(String unit, long done, long total, boolean toFile) {
    if (terminal.isScreen(Terminal.ERR) && (toFile || !terminal.isScreen(Terminal.OUT))) {
      bar =
          ProgressBar.builder()
              .setTaskName(unit)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .hideEta()
              .setConsumer(new ConsoleProgressBarConsumer(terminal.err, WIDTH))
              .build();
    }
  }

  void done(long count) {
    ProgressBar shown = bar;
    if (shown != null) {
      shown.stepTo(count);
    }
  }

  void spent(String dollars) {
    ProgressBar shown = bar;
    if (shown != null) {
      shown.setExtraMessage(dollars);
    }
  }

  synchronized void stop() {
    ProgressBar shown = bar;
    bar = null;
    if (shown != null) {
      shown.close();
    }
  }
}
