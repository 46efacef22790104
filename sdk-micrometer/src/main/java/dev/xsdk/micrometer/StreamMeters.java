package dev.xsdk.micrometer;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.core.stream.StreamStats;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The streams of one operation. They are read only when the registry asks, so that an event costs
 * nothing, and a stream whose consumer is stuck still shows its true state.
 */
final class StreamMeters {
  private static final List<StreamState> OPEN_STATES =
      List.of(
          StreamState.STANDBY,
          StreamState.CONNECTING,
          StreamState.CONNECTED,
          StreamState.DISCONNECTED);

  @GuardedBy("this")
  private final List<Watched> open = new ArrayList<>();

  /** For each counter's function, its sum over the streams that have ended. */
  private final Map<ToLongFunction<Watched>, Long> ofEnded = new ConcurrentHashMap<>();

  private final MeterRegistry registry;
  private final Tags tags;

  StreamMeters(MeterRegistry registry, Tags tags) {
    this.registry = registry;
    this.tags = tags;
    for (StreamState state : OPEN_STATES) {
      Gauge.builder("x.streams", () -> sum(one -> one.stream.state() == state ? 1 : 0))
          .description("Open streams in each state")
          .tags(tags.and("state", TagValues.of(state)))
          .register(registry);
    }
    Gauge.builder("x.stream.queued", () -> sum(one -> one.stats().queued()))
        .description("Lines that wait for the consumer")
        .tags(tags)
        .register(registry);
    String lines = "Events that streams have read";
    count("events", lines, one -> one.stats().delivered(), "result", "delivered");
    count("events", lines, one -> one.stats().repeats(), "result", "repeat");
    count("events", lines, one -> one.stats().dropped(), "result", "dropped");
    String gaps = "Intervals in which a stream may have missed events";
    count("gaps", gaps, one -> one.gaps(true), "recovered", "true");
    count("gaps", gaps, one -> one.gaps(false), "recovered", "false");
    count("connections", "Connections that X accepted", one -> one.stats().connections());
    count("errors", "Errors that streams outlived", one -> one.stats().errors());
    count(
        "failures",
        "Streams that ended with a failure",
        one -> one.stream.state() == StreamState.FAILED ? 1 : 0);
  }

  synchronized void add(StreamHandle stream) {
    retireEnded();
    open.add(new Watched(stream));
  }

  private synchronized long sum(ToLongFunction<Watched> value) {
    retireEnded();
    return open.stream().mapToLong(value).sum();
  }

  /** Lets go of streams that have ended, and keeps their counts so that no counter falls. */
  private synchronized void retireEnded() {
    for (Watched one : List.copyOf(open)) {
      if (!OPEN_STATES.contains(one.stream.state())) {
        open.remove(one);
        ofEnded.replaceAll((value, sum) -> sum + value.applyAsLong(one));
      }
    }
  }

  private synchronized double read(ToLongFunction<Watched> value) {
    long ofOpen = sum(value);
    return (double) (ofOpen + ofEnded.getOrDefault(value, 0L));
  }

  private void count(
      String name, String description, ToLongFunction<Watched> value, String... more) {
    ofEnded.put(value, 0L);
    FunctionCounter.builder("x.stream." + name, value, this::read)
        .description(description)
        .tags(tags.and(more))
        .register(registry);
  }

  private static final class Watched {
    final StreamHandle stream;
    private @Nullable StreamGap lastCounted;
    private long recovered;
    private long unrecovered;

    Watched(StreamHandle stream) {
      this.stream = stream;
    }

    StreamStats stats() {
      return stream.stats();
    }

    /** The stream keeps only its last 1,000 gaps, so each is counted as it is first seen. */
    @SuppressWarnings("ReferenceEquality") // Two gaps may be equal.
    long gaps(boolean ofRecovered) {
      List<StreamGap> gaps = stream.gaps();
      int firstNew = gaps.size();
      while (firstNew > 0 && gaps.get(firstNew - 1) != lastCounted) {
        firstNew--;
      }
      for (StreamGap gap : gaps.subList(firstNew, gaps.size())) {
        recovered += gap.isRecovered() ? 1 : 0;
        unrecovered += gap.isRecovered() ? 0 : 1;
        lastCounted = gap;
      }
      return ofRecovered ? recovered : unrecovered;
    }
  }
}
