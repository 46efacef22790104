package dev.xsdk.core.stream;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a stream is kept up and buffered. Immutable.
 *
 * <pre>{@code
 * StreamOptions options = StreamOptions.builder().recovery(GapRecovery.backfill()).build();
 * try (var stream = client.streams().filtered().open(options)) {
 *   stream.forEach(event -> System.out.println(event.tweet().text()));
 * }
 * }</pre>
 */
public final class StreamOptions {
  private static final StreamOptions STANDARD = builder().build();

  private final Builder values;

  private StreamOptions(Builder values) {
    this.values = values;
  }

  /** The options of a stream that is given none. */
  public static StreamOptions standard() {
    return STANDARD;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** How long a connection may be silent. */
  public Duration idleTimeout() {
    return values.idleTimeout;
  }

  /** How many lines may wait for the consumer. */
  public int queueCapacity() {
    return values.queueCapacity;
  }

  /** Whether lines that find the queue full are thrown away. */
  public boolean dropWhenFull() {
    return values.dropWhenFull;
  }

  /** The size of the longest line that is read. */
  public int maxLineBytes() {
    return values.maxLineBytes;
  }

  /** How many recent ids are remembered for each connection. */
  public int repeatWindow() {
    return values.repeatWindow;
  }

  /** The ways in which gaps are filled. */
  public List<GapRecovery> recovery() {
    return values.recovery;
  }

  /** What is told of states, gaps and errors. */
  public Optional<StreamObserver> observer() {
    return Optional.ofNullable(values.observer);
  }

  /** The lease that the stream must hold to connect. */
  public Optional<StreamLease> lease() {
    return Optional.ofNullable(values.lease);
  }

  /** The stream's name in its lease. */
  public Optional<String> leaseName() {
    return Optional.ofNullable(values.leaseName);
  }

  /** How long the lease lasts without renewal. */
  public Duration leaseTerm() {
    return values.leaseTerm;
  }

  /** Collects options. A value out of range is an {@code IllegalArgumentException}. */
  public static final class Builder {
    private Duration idleTimeout = Duration.ofSeconds(30);
    private int queueCapacity = 10_000;
    private boolean dropWhenFull;
    private int maxLineBytes = 4 << 20;
    private int repeatWindow = 100_000;
    private List<GapRecovery> recovery = List.of();
    private @Nullable StreamObserver observer;
    private @Nullable StreamLease lease;
    private @Nullable String leaseName;
    private Duration leaseTerm = Duration.ofSeconds(15);

    private Builder() {}

    /**
     * Reconnects after this long without a byte, in real time; 30 seconds by default. X sends a
     * heartbeat every 20 seconds, sometimes late, so stay well above that. Time spent waiting on a
     * full queue does not count.
     */
    public Builder idleTimeout(Duration timeout) {
      idleTimeout = within("idleTimeout", timeout);
      return this;
    }

    /**
     * Lets this many lines wait for the consumer; 10,000 by default. The queue is also full once it
     * holds 2 KiB for each line of its capacity, or 16 MiB if that is more.
     */
    public Builder queueCapacity(int lines) {
      queueCapacity = Arguments.within("queueCapacity", lines, 1, 10_000_000);
      return this;
    }

    /**
     * Throws away lines that find the queue full, counts them and reports them as a gap. By default
     * the reader waits instead, and X disconnects a reader that falls too far behind.
     */
    public Builder dropWhenFull(boolean drop) {
      dropWhenFull = drop;
      return this;
    }

    /** Reports and skips a line longer than this; 4 MiB by default and 32 MiB at most. */
    public Builder maxLineBytes(int bytes) {
      maxLineBytes = Arguments.within("maxLineBytes", bytes, 1, Json.MAX_BYTES);
      return this;
    }

    /**
     * Drops an event whose id is among the last this many, for each connection of the stream;
     * 100,000 by default, and 0 lets repeats through. An id takes 32 to 64 bytes.
     */
    public Builder repeatWindow(int ids) {
      repeatWindow = Arguments.within("repeatWindow", ids, 0, 10_000_000);
      return this;
    }

    /**
     * Fills gaps, which by default are only reported. Backfill is used wherever it covers the gap;
     * the other ways are tried in the order given until one succeeds.
     */
    public Builder recovery(GapRecovery... ways) {
      recovery = Arguments.list("ways", ways);
      return this;
    }

    /** Tells this observer of states, gaps and errors. A listener is told of them as well. */
    public Builder observer(StreamObserver observer) {
      this.observer = Objects.requireNonNull(observer, "observer");
      return this;
    }

    /** Connects only while holding the lease. Instances that share a stream give the same name. */
    public Builder lease(StreamLease lease, String name) {
      if (Objects.requireNonNull(name, "name").isBlank()) {
        throw new IllegalArgumentException("The stream's name in its lease is blank");
      }
      this.lease = Objects.requireNonNull(lease, "lease");
      leaseName = name;
      return this;
    }

    /**
     * How long a dead holder keeps the lease, in real time; 15 seconds by default. It is renewed,
     * and asked for by those standing by, five times a term.
     */
    public Builder leaseTerm(Duration term) {
      leaseTerm = within("leaseTerm", term);
      return this;
    }

    /** The options as they stand. */
    public StreamOptions build() {
      return new StreamOptions(copy());
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.idleTimeout = idleTimeout;
      copy.queueCapacity = queueCapacity;
      copy.dropWhenFull = dropWhenFull;
      copy.maxLineBytes = maxLineBytes;
      copy.repeatWindow = repeatWindow;
      copy.recovery = recovery;
      copy.observer = observer;
      copy.lease = lease;
      copy.leaseName = leaseName;
      copy.leaseTerm = leaseTerm;
      return copy;
    }

    private static Duration within(String name, Duration value) {
      if (Objects.requireNonNull(value, name).compareTo(Duration.ofMillis(10)) < 0
          || value.compareTo(Duration.ofDays(1)) > 0) {
        throw new IllegalArgumentException(name + " must be from 10 ms to a day, not " + value);
      }
      return value;
    }
  }
}
