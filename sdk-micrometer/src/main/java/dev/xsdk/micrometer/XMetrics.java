package dev.xsdk.micrometer;

import dev.xsdk.core.CallAttempt;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamMonitor;
import dev.xsdk.core.webhook.WebhookListener;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Records what clients and receivers do in a Micrometer registry, as meters whose names start with
 * {@code x.}. Every tag has a fixed set of values: none holds an id, an account or a path.
 *
 * <pre>{@code
 * XMetrics metrics = XMetrics.of(registry);
 * XClient client = XClient.builder().credentialsFromEnv().listener(metrics).build();
 * XReceiver receiver = client.events().receiver().clientSecret(secret).listener(metrics).build();
 * }</pre>
 *
 * <p>It is thread-safe. Share one among the clients of a registry, or give each its own tags: a
 * registry keeps only the first gauge of each name and tags.
 *
 * @since 1.1.0
 */
public final class XMetrics implements StreamMonitor, WebhookListener {
  private final MeterRegistry registry;
  private final Tags common;
  private final Map<Tags, WindowGauges> windows = new ConcurrentHashMap<>();
  private final Map<Tags, StreamMeters> streams = new ConcurrentHashMap<>();

  private XMetrics(MeterRegistry registry, Tags common) {
    this.registry = Objects.requireNonNull(registry, "registry");
    this.common = common;
  }

  /**
   * Meters in this registry. Each is registered when it is first needed.
   *
   * @param tags keys and values to add to every meter, such as {@code "client", "collector"}
   * @throws IllegalArgumentException if a key has no value
   */
  public static XMetrics of(MeterRegistry registry, String... tags) {
    return new XMetrics(registry, Tags.of(tags));
  }

  @Override
  public void onCallEnd(Operation operation, Duration duration, @Nullable XException failure) {
    Tags tags = tagsOf(operation).and("outcome", TagValues.outcome(failure));
    time("x.calls", "Calls to X, with their retries and waits", tags, duration);
  }

  @Override
  public void onAttempt(CallAttempt attempt) {
    Tags tags = tagsOf(attempt.operation());
    String status =
        attempt.isRefused() ? "refused" : attempt.status().map(TagValues::status).orElse("none");
    time("x.attempts", "Attempts to reach X", tags.and("status", status), attempt.duration());
    for (RateLimit limit : attempt.rateLimits()) {
      windows
          .computeIfAbsent(
              tags.and("window", TagValues.of(limit.window())),
              window -> new WindowGauges(registry, window, limit))
          .update(limit);
    }
  }

  @Override
  public void onWait(Operation operation, Duration wait, XException reason) {
    Tags tags = tagsOf(operation).and("reason", TagValues.outcome(reason));
    time("x.waits", "Waits for a rate limit or before a retry", tags, wait);
  }

  @Override
  public void onRefresh(String account) {
    count("x.token.refreshes", "Renewals of OAuth 2 tokens", common);
  }

  @Override
  public void onSpend(Operation operation, BigDecimal dollars) {
    Counter.builder("x.spend")
        .description("Estimated spend, in US dollars")
        .baseUnit("dollars")
        .tags(tagsOf(operation))
        .register(registry)
        .increment(dollars.doubleValue());
  }

  @Override
  public void onStreamOpen(Operation operation, StreamHandle stream) {
    streams
        .computeIfAbsent(tagsOf(operation), tags -> new StreamMeters(registry, tags))
        .add(stream);
  }

  @Override
  public void onResponse(int status, Duration took) {
    Tags tags = common.and("status", TagValues.status(status));
    time("x.webhook.requests", "Requests to a webhook receiver", tags, took);
  }

  @Override
  public void onHandled(Object event, Duration took) {
    countEvent(event, "handled");
    time("x.webhook.handlers", "Events whose handlers returned", tagsOfEvent(event), took);
  }

  @Override
  public void onRepeat(Object event) {
    countEvent(event, "repeat");
  }

  @Override
  public void onFailure(Object event, Throwable cause) {
    countEvent(event, "failed");
  }

  private void countEvent(Object event, String result) {
    count(
        "x.webhook.events", "Events given to a receiver", tagsOfEvent(event).and("result", result));
  }

  /** Not the path, which for a raw call is whatever the caller wrote. */
  private Tags tagsOf(Operation operation) {
    return common.and("operation", operation.name());
  }

  /** Its class, and not X's name for its type, of which a sender could make any number. */
  private Tags tagsOfEvent(Object event) {
    return common.and("type", event.getClass().getSimpleName());
  }

  private void time(String name, String description, Tags tags, Duration duration) {
    Timer.builder(name).description(description).tags(tags).register(registry).record(duration);
  }

  private void count(String name, String description, Tags tags) {
    Counter.builder(name).description(description).tags(tags).register(registry).increment();
  }
}
