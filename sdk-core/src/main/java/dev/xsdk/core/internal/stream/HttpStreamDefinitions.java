package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.EventCharger;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamMonitor;
import dev.xsdk.core.stream.StreamOptions;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the stream of a generated request, from what the spec says of its operation. */
public final class HttpStreamDefinitions {
  private static final Duration REPLAY_REACH = Duration.ofHours(24);

  private HttpStreamDefinitions() {}

  public static <T> StreamDefinition<T> of(
      Call<T> call, Function<T, @Nullable String> ids, StreamOptions options) {
    Endpoint.Streaming spec = Objects.requireNonNull(call.endpoint().streaming());
    List<GapFetcher<T>> fetchers = new ArrayList<>();
    for (GapRecovery way : options.recovery()) {
      if (way instanceof GapFetcher.Factory factory) {
        fetchers.add(factory.forStream(call));
      } else if (way == BuiltInRecovery.REPLAY && spec.from() != null && spec.to() != null) {
        fetchers.add(replay(call, spec.from(), spec.to(), options));
      } else if (way != BuiltInRecovery.BACKFILL || spec.backfill() == null) {
        throw new IllegalArgumentException(call.endpoint() + " has no recovery by " + way);
      }
    }
    Transport transport = call.transport();
    return new StreamDefinition<>(
        call.endpoint().name(),
        partitions(call, spec.partition()).stream()
            .map(part -> new HttpSource(part, options, !fetchers.isEmpty()))
            .toList(),
        new Lines<>(call, ids),
        Disconnect.Kind::backoffOfX,
        fetchers,
        transport.time(),
        stream -> {
          announce(call, stream);
          return transport.onClose(stream);
        });
  }

  private static void announce(Call<?> call, StreamHandle stream) {
    call.transport()
        .tellListeners(
            listener -> {
              if (listener instanceof StreamMonitor monitor) {
                monitor.onStreamOpen(call.endpoint(), stream);
              }
            });
  }

  private static <T> List<Call<T>> partitions(Call<T> call, @Nullable String name) {
    if (name == null || call.values().containsKey(name)) {
      return List.of(call);
    }
    Param.Bounds bounds = call.endpoint().param(name).bounds();
    return IntStream.rangeClosed((int) bounds.min(), (int) bounds.max())
        .mapToObj(number -> call.set(name, number))
        .toList();
  }

  private static <T> GapFetcher<T> replay(
      Call<T> call, String from, String to, StreamOptions options) {
    Endpoint.Streaming spec = Objects.requireNonNull(call.endpoint().streaming());
    return (gap, target) -> {
      Instant start = gap.from().truncatedTo(ChronoUnit.SECONDS);
      Instant end = GapFetcher.settledEnd(gap, call.transport().time());
      if (start.isBefore(call.transport().time().now().minus(REPLAY_REACH))) {
        throw new XException("X replays only the last 24 hours.");
      }
      Call<T> window = call.set(from, start).set(to, end);
      if (spec.backfill() != null) {
        window = window.put(spec.backfill(), null);
      }
      if (spec.partition() != null) {
        window = window.set(spec.partition(), gap.partition().orElseThrow());
      }
      target.drain(new HttpConnection(window, Duration.ZERO, options));
    };
  }

  private record Lines<T>(Call<T> call, Function<T, @Nullable String> ids)
      implements EventDecoder<T> {
    @Override
    public T decode(byte[] line) {
      T event = call.endpoint().read(line);
      // Models are lenient: a line of a kind that X has just invented reads as an empty event.
      if ("".equals(idOf(event))
          && Json.parse(line) instanceof JsonObject json
          && json.object("data").isEmpty()) {
        throw new DecodeException(
            "A line holds no event: " + ConnectionNotices.describe(json), null);
      }
      return event;
    }

    @Override
    public @Nullable String idOf(T event) {
      return ids.apply(event);
    }

    @Override
    public @Nullable EventCharger<T> charger() {
      return call.endpoint().billing().perItem() == null ? null : call.transport().charger(call);
    }
  }
}
