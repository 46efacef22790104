package dev.xsdk.cli;

import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar with the money spent. It shows only on a terminal that the data does not use. */
final class Progress {
  static final int WIDTH = 79;
  static final long UNKNOWN = -1;

  private final Terminal terminal;
  private volatile Optional<ProgressBar> bar = Optional.empty();

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  boolean isShown() {
    return bar.isPresent();
  }

  void start(String unit, long done, long total, boolean toFile) {
    if (terminal.isScreen(Terminal.ERR) && (toFile || !terminal.isScreen(Terminal.OUT))) {
      var builder =
          ProgressBar.builder()
              .setTaskName(unit)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .hideEta()
              .setConsumer(new ConsoleProgressBarConsumer(terminal.err, WIDTH));
      bar = Optional.of(builder.build());
    }
  }

  void done(long count) {
    bar.ifPresent(shown -> shown.stepTo(count));
  }

  void spent(String dollars) {
    bar.ifPresent(shown -> shown.setExtraMessage(dollars));
  }

  synchronized void stop() {
    if (bar.isPresent()) {
      bar.get().close();
      bar = Optional.empty();
    }
  }
}
