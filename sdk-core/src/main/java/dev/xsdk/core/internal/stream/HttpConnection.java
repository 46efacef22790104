package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.StreamConnection;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.stream.Disconnect.Kind;
import dev.xsdk.core.stream.StreamOptions;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import okhttp3.Response;
import okio.BufferedSource;
import okio.GzipSource;
import okio.Okio;

/** One HTTP response, cut into lines. The socket's read timeout is the idle timer. */
final class HttpConnection implements MessageSource.Connection {
  private static final Duration LONGEST_RESET = Duration.ofHours(24);

  private final Call<?> call;
  private final Duration backfill;
  private final StreamOptions options;
  private final StreamConnection connection;

  HttpConnection(Call<?> call, Duration backfill, StreamOptions options) {
    this.call = call;
    this.backfill = backfill;
    this.options = options;
    this.connection = call.transport().connect(call);
  }

  @Override
  public void run(MessageSource.Sink sink) throws IOException {
    try (Response response = open()) {
      try {
        sink.opened(backfill);
        // OkHttp inflates, and removes this header, unless the caller set Accept-Encoding.
        if ("gzip".equalsIgnoreCase(response.header("Content-Encoding"))) {
          try (BufferedSource body = Okio.buffer(new GzipSource(response.body().source()))) {
            read(body, sink);
          }
        } else {
          read(response.body().source(), sink);
        }
      } finally {
        // Closing alone would try to read the body to its end.
        connection.cancel();
      }
    } catch (SocketTimeoutException e) {
      String message = "The stream stalled: no byte came for " + options.idleTimeout().toMillis();
      throw new Disconnect(Kind.NETWORK, new ConnectionException(message + " ms.", e));
    }
  }

  @Override
  public void cancel() {
    connection.cancel();
  }

  private Response open() throws Disconnect {
    try {
      return connection.open(options.idleTimeout());
    } catch (CallCancelledException e) {
      // A client that cancels its calls is about to close this stream too.
      throw new Disconnect(Kind.NETWORK, e);
    } catch (BudgetExceededException e) {
      // A budget ends a stream, as it does in mid-connection, even if it starts anew tomorrow.
      throw e;
    } catch (XException e) {
      throw Disconnect.orThrow(e, call.transport().time().now(), LONGEST_RESET);
    }
  }

  private void read(BufferedSource body, MessageSource.Sink sink) throws IOException {
    long limit = options.maxLineBytes();
    while (true) {
      // The limit leaves out the line's CR and LF.
      long end = body.indexOf((byte) '\n', 0, limit + 2);
      if (end >= 0) {
        byte[] line = body.readByteArray(end);
        body.skip(1);
        take(line, sink);
      } else if (body.getBuffer().size() >= limit + 2) {
        String message = "A line longer than " + limit + " bytes (maxLineBytes) was skipped.";
        sink.problem(new DecodeException(message, null));
        skipLine(body);
      } else {
        takeLast(body.readByteArray(), sink);
        return;
      }
    }
  }

  private static void skipLine(BufferedSource body) throws IOException {
    while (body.request(1)) {
      long end = body.getBuffer().indexOf((byte) '\n');
      body.skip(end >= 0 ? end + 1 : body.getBuffer().size());
      if (end >= 0) {
        return;
      }
    }
  }

  /** What follows the last line break is an event only if it is whole. */
  private static void takeLast(byte[] rest, MessageSource.Sink sink) throws IOException {
    if (isBlank(rest)) {
      return;
    }
    try {
      Json.parse(rest);
    } catch (DecodeException e) {
      throw new Disconnect(
          Kind.NETWORK, new ConnectionException("The connection closed in mid-line.", e));
    }
    take(rest, sink);
  }

  private static void take(byte[] line, MessageSource.Sink sink) throws Disconnect {
    if (isBlank(line)) {
      sink.heartbeat();
    } else if (!ConnectionNotices.handle(line, sink)) {
      sink.message(line);
    }
  }

  private static boolean isBlank(byte[] line) {
    for (byte b : line) {
      if (b != '\r' && b != ' ' && b != '\t') {
        return false;
      }
    }
    return true;
  }
}
