package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.time.TimeSource;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Fetches the events of a gap, on the stream's recovery thread, which closing interrupts. */
public interface GapFetcher<T> {
  /** Returns once all of the gap is delivered, and throws if any of it may not be. */
  void fill(StreamGap gap, Target<T> target) throws IOException, InterruptedException;

  /** The first whole second after the gap, once that lies far enough back for X to serve it. */
  static Instant settledEnd(StreamGap gap, TimeSource time) throws InterruptedException {
    Instant end = gap.to().truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
    // X refuses a search whose end is less than 10 seconds ago.
    Duration wait = Duration.between(time.now(), end.plusSeconds(15));
    if (wait.compareTo(Duration.ZERO) > 0) {
      time.sleep(wait);
    }
    return end;
  }

  /** Takes what was fetched. Both methods block while the queue is full. */
  interface Target<T> {
    /** Takes an event that was charged for when it was fetched. */
    void event(T event);

    /** Takes all that a connection sends. Closing the stream cancels it. */
    void drain(MessageSource.Connection connection) throws IOException, InterruptedException;
  }

  /** A recovery that lives outside the core. */
  interface Factory extends GapRecovery {
    /**
     * The fetcher for one stream.
     *
     * @throws IllegalArgumentException if it cannot recover that stream
     */
    <T> GapFetcher<T> forStream(Call<T> call);
  }
}
