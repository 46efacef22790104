package dev.xsdk.feeds.internal;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.http.ApiExceptions;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.stream.EventDecoder;
import dev.xsdk.core.internal.stream.MessageSource;
import dev.xsdk.core.internal.stream.StreamDefinition;
import dev.xsdk.core.internal.stream.Streams;
import dev.xsdk.core.stream.EventSource;
import dev.xsdk.core.stream.StreamOptions;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The address and the key of one WebSocket. */
public final class FeedSocket {
  private static final Backoff BACKOFF =
      Backoff.doubling(Duration.ofSeconds(1), Duration.ofSeconds(30));

  final String name;
  final Transport transport;
  final String key;
  final boolean needsLogin;
  private final String origin;
  private final String path;

  /**
   * A socket at {@code origin + path}, unless the client has a base URL.
   *
   * @param origin starts with https, which is how OkHttp writes wss
   */
  public FeedSocket(String name, Transport transport, String origin, String path, String key) {
    this.name = name;
    this.transport = transport;
    this.origin = origin;
    this.needsLogin = path.equals(XanguardLogin.PATH);
    this.path = path;
    this.key = key;
  }

  /** One stream of everything that the sockets carry. It ends with the first one's client. */
  public static <T> EventSource<T> stream(
      String name, List<FeedSocket> sockets, EventDecoder<T> decoder) {
    Transport owner = sockets.get(0).transport;
    return new Streams<>(
        options -> {
          if (!options.recovery().isEmpty()) {
            throw new IllegalArgumentException(
                name + " cannot send again what was missed. Leave recovery out of the options.");
          }
          return new StreamDefinition<>(
              name,
              sockets.stream().map(socket -> socket.source(options)).toList(),
              decoder,
              kind -> BACKOFF,
              List.of(),
              owner.time(),
              owner::onClose);
        });
  }

  String url() {
    return Objects.requireNonNullElse(transport.baseUrl(), origin) + path;
  }

  ApiException refusal(BufferedResponse response) {
    return new ApiExceptions(name, response, List.of(key), transport.time().now()).ofOtherApi();
  }

  /** The cause is not redacted, so pass none whose message might quote the key. */
  ConnectionException dropped(String what, @Nullable Throwable cause) {
    return new ConnectionException(BufferedResponse.redact(name + " " + what, List.of(key)), cause);
  }

  private MessageSource source(StreamOptions options) {
    return missed -> new SocketConnection(this, options);
  }
}
