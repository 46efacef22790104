package dev.xsdk.feeds.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.stream.Disconnect;
import dev.xsdk.core.internal.stream.MessageSource;
import dev.xsdk.core.stream.StreamOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import javax.net.ssl.SSLException;
import okhttp3.Authenticator;
import okhttp3.ConnectionPool;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * One WebSocket. OkHttp's thread reads it and passes each frame to the engine's thread, so that
 * nothing reaches the engine once {@link #run} has ended.
 */
final class SocketConnection extends WebSocketListener implements MessageSource.Connection {
  private static final int MAX_QUEUED_FRAMES = 4;
  private static final int NORMAL_CLOSE = 1000;
  private static final long LIVENESS_POLL_MILLIS = 500;
  private static final Duration SHORTEST_HANDSHAKE = Duration.ofSeconds(10);
  private static final Duration LONGEST_RESET = Duration.ofHours(1);

  /** Something that happened on the socket. The last one throws. */
  private interface Step {
    void take(MessageSource.Sink sink) throws IOException;
  }

  private final FeedSocket feed;
  private final StreamOptions options;
  private final MeteredSockets meter = new MeteredSockets();
  private final BlockingQueue<Step> steps = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(MAX_QUEUED_FRAMES);
  private @Nullable XanguardLogin login;
  private volatile boolean opened;
  private volatile boolean ended;

  SocketConnection(FeedSocket feed, StreamOptions options) {
    this.feed = feed;
    this.options = options;
  }

  @Override
  public void run(MessageSource.Sink sink) throws IOException, InterruptedException {
    if (ended) {
      return;
    }
    Request request =
        new Request.Builder()
            .url(feed.url())
            .headers(feed.transport.route().headers())
            .header("Authorization", "Bearer " + feed.key)
            .build();
    WebSocket socket = client().newWebSocket(request, this);
    login = feed.needsLogin ? new XanguardLogin(feed, socket, options.idleTimeout()) : null;
    try {
      while (!ended) {
        long wait = login == null ? LIVENESS_POLL_MILLIS : login.keepAlive();
        Step step = steps.poll(Math.min(wait, LIVENESS_POLL_MILLIS), TimeUnit.MILLISECONDS);
        if (step != null) {
          step.take(sink);
        } else if (opened && meter.takeActivity() && steps.isEmpty()) {
          sink.heartbeat();
        }
      }
    } finally {
      cancel();
      socket.cancel();
    }
  }

  @Override
  public void cancel() {
    ended = true;
    room.release();
    steps.add(sink -> {});
  }

  private OkHttpClient client() {
    OkHttpClient shared = feed.transport.route().http().plain();
    Duration idle = options.idleTimeout();
    Duration handshake = idle.compareTo(SHORTEST_HANDSHAKE) < 0 ? SHORTEST_HANDSHAKE : idle;
    OkHttpClient.Builder client =
        shared
            .newBuilder()
            .followRedirects(false)
            .authenticator(Authenticator.NONE)
            // A pooled connection would not be metered.
            .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
            .callTimeout(handshake)
            // OkHttp gives up when a ping is due and the one before has had no pong.
            .pingInterval(idle.dividedBy(2))
            // A compressed frame could grow without bound once it is past the meter.
            .addInterceptor(
                chain ->
                    chain.proceed(
                        chain
                            .request()
                            .newBuilder()
                            .removeHeader("Sec-WebSocket-Extensions")
                            .build()));
    if (shared.socketFactory().equals(SocketFactory.getDefault())) {
      client.socketFactory(meter);
    }
    return client.build();
  }

  @Override
  public void onOpen(WebSocket socket, Response response) {
    meter.reset();
    steps.add(this::openIfReady);
  }

  /** A socket that needs a login carries nothing until then, so that time is part of a gap. */
  private void openIfReady(MessageSource.Sink sink) {
    if (!opened && (login == null || login.isReady())) {
      opened = true;
      sink.opened(Duration.ZERO);
    }
  }

  @Override
  public void onMessage(WebSocket socket, String text) {
    enqueue(text.getBytes(UTF_8));
  }

  @Override
  public void onMessage(WebSocket socket, ByteString bytes) {
    enqueue(bytes.toByteArray());
  }

  private void enqueue(byte[] frame) {
    meter.reset();
    if (ended) {
      return;
    }
    room.acquireUninterruptibly();
    steps.add(
        sink -> {
          int limit = options.maxLineBytes();
          boolean consumed = login != null && login.consumes(frame);
          openIfReady(sink);
          if (frame.length > limit) {
            String message = "A frame longer than " + limit + " bytes (maxLineBytes) was skipped.";
            sink.problem(new DecodeException(message, null));
          } else if (!consumed) {
            sink.message(frame);
          }
          room.release();
        });
  }

  @Override
  public void onClosing(WebSocket socket, int code, String reason) {
    socket.close(NORMAL_CLOSE, null);
    String said = reason.isBlank() ? "" : ": " + ErrorBodies.oneLine(reason);
    end(feed.dropped("was closed with code " + code + said, null));
  }

  @Override
  public void onFailure(WebSocket socket, Throwable failure, @Nullable Response response) {
    if (response == null || response.code() < 300) {
      // Only a TLS failure is kept as the cause, so that a bad certificate is not retried.
      end(feed.dropped("failed: " + failure, failure instanceof SSLException ? failure : null));
    } else {
      end(refusal(response));
    }
  }

  private ApiException refusal(Response response) {
    BufferedResponse buffered;
    try {
      buffered = BufferedResponse.read(response);
    } catch (IOException | RuntimeException unreadable) {
      buffered = new BufferedResponse(response.code(), response.headers(), new byte[0]);
    }
    return feed.refusal(buffered);
  }

  /** Reconnects if the failure is temporary, and otherwise ends the stream. */
  private void end(XException failure) {
    steps.add(
        sink -> {
          // Kind.NETWORK would reconnect at once, but both vendors ask for a 1 s wait.
          throw failure instanceof ConnectionException && failure.isRetryable()
              ? new Disconnect(Disconnect.Kind.HTTP, failure)
              : Disconnect.orThrow(failure, feed.transport.time().now(), LONGEST_RESET);
        });
  }
}
