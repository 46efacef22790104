package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.stream.StreamOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of X's streams, or one partition of it. It decides what backfill each attempt asks for. */
final class HttpSource implements MessageSource {
  private static final int MAX_BACKFILL_MINUTES = 5;

  /** X counts the minutes back from when it accepts the connection, not from when we ask. */
  private static final Duration CONNECTING = Duration.ofSeconds(5);

  private final Call<?> call;
  private final Endpoint.Streaming spec;
  private final StreamOptions options;
  private final boolean hasOtherRecovery;
  private final long requestedMinutes;
  private boolean mayBackfill;

  HttpSource(Call<?> call, StreamOptions options, boolean hasOtherRecovery) {
    this.call = call;
    this.spec = Objects.requireNonNull(call.endpoint().streaming());
    this.options = options;
    this.hasOtherRecovery = hasOtherRecovery;
    this.requestedMinutes = value(spec.backfill()) instanceof Number n ? n.longValue() : 0;
    this.mayBackfill =
        requestedMinutes > 0 || options.recovery().contains(BuiltInRecovery.BACKFILL);
  }

  @Override
  public @Nullable Integer partition() {
    return value(spec.partition()) instanceof Number number ? number.intValue() : null;
  }

  @Override
  public boolean isFinite() {
    // v1.1's streams end after their backlog if its count is negative.
    return value(spec.to()) != null || (value("count") instanceof Number n && n.longValue() < 0);
  }

  private @Nullable Object value(@Nullable String name) {
    return name == null ? null : call.values().get(name);
  }

  @Override
  public Connection connection(Duration missed) {
    String backfill = spec.backfill();
    if (missed.isZero() || backfill == null || isFinite()) {
      return new HttpConnection(call, Duration.ofMinutes(requestedMinutes), options);
    }
    Connection plain = new HttpConnection(call.put(backfill, null), Duration.ZERO, options);
    long needed = missed.plus(CONNECTING).toMinutes() + 1;
    if (!mayBackfill || (needed > MAX_BACKFILL_MINUTES && hasOtherRecovery)) {
      return plain;
    }
    int minutes = (int) Math.min(MAX_BACKFILL_MINUTES, Math.max(needed, requestedMinutes));
    Connection backfilling =
        new HttpConnection(call.set(backfill, minutes), Duration.ofMinutes(minutes), options);
    return orIfRefused(backfilling, plain);
  }

  /** X refuses backfill to an account without it, which must not end the stream. */
  private Connection orIfRefused(Connection with, Connection without) {
    return new Connection() {
      @Override
      public void run(Sink sink) throws IOException, InterruptedException {
        try {
          with.run(sink);
        } catch (BadRequestException | ForbiddenException e) {
          mayBackfill = false;
          sink.problem(
              new XException("X refused backfill, so it is now off. " + e.getMessage(), e));
          without.run(sink);
        }
      }

      @Override
      public void cancel() {
        with.cancel();
        without.cancel();
      }
    };
  }
}
