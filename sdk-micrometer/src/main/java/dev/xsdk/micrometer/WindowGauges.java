package dev.xsdk.micrometer;

import dev.xsdk.core.ratelimit.RateLimit;
import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Instant;

/** What X last reported of one kind of window of one operation. */
final class WindowGauges {
  private record Report(RateLimit limit, Instant receivedAt) {}

  private final Clock clock;
  private volatile Report last;

  WindowGauges(MeterRegistry registry, Tags tags, RateLimit first) {
    clock = registry.config().clock();
    last = new Report(first, now());
    Gauge.builder("x.ratelimit.remaining", this::remaining)
        .description("Requests left in the window")
        .tags(tags)
        .register(registry);
    Gauge.builder("x.ratelimit.limit", () -> last.limit().limit())
        .description("Requests that the window allows")
        .tags(tags)
        .register(registry);
  }

  void update(RateLimit limit) {
    last = new Report(limit, now());
  }

  /** An idle app gets no new report, and a spent window must not look spent for ever. */
  private long remaining() {
    Report report = last;
    Instant reset = report.limit().resetAt();
    // A reset that had passed when it arrived is by another clock than the registry's.
    boolean hasReset = reset.isAfter(report.receivedAt()) && !reset.isAfter(now());
    return hasReset ? report.limit().limit() : report.limit().remaining();
  }

  private Instant now() {
    return Instant.ofEpochMilli(clock.wallTime());
  }
}
