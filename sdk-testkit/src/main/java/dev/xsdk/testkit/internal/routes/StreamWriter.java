package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.StreamLog;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import okio.BufferedSink;
import okio.ByteString;
import okio.Okio;
import okio.Socket;

/** Writes one stream connection's chunked body, for as long as the client stays. */
record StreamWriter(
    FakeState state,
    StreamLog.Reader reader,
    Duration keepAlive,
    Function<StreamLog.Entry, String> render)
    implements Response.Body {
  private static final int BATCH_CHARS = 32 << 10;
  private static final String HALF_A_LINE = "{\"data\":{\"id\":\"1\",\"text\":\"cut sh";
  private static final JsonObject NOTICE =
      obj(
          "title", "operational-disconnect",
          "disconnect_type", "UpstreamOperationalDisconnect",
          "detail", "This stream has been disconnected upstream for operational reasons.",
          "type", Refusal.PROBLEMS + "operational-disconnect");
  private static final String NOTICE_LINE = obj("errors", List.of(NOTICE)).toJson() + "\r\n";

  @Override
  public void handle(Socket socket) {
    Thread watcher = new Thread(() -> watch(socket), "FakeX stream watcher");
    watcher.setDaemon(true);
    watcher.start();
    try {
      BufferedSink sink = Okio.buffer(socket.getSink());
      StreamLog.Ending ending = pump(sink);
      switch (ending) {
        case MID_LINE -> chunk(sink, HALF_A_LINE);
        case NOTICE -> chunk(sink, NOTICE_LINE).writeUtf8("0\r\n\r\n").flush();
        case COMPLETE -> sink.writeUtf8("0\r\n\r\n").flush();
        case STALL -> watcher.join();
        case DROP -> {}
      }
    } catch (IOException gone) {
      // The client has left, which is how most streams end.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      abandon();
      socket.cancel();
    }
  }

  @Override
  public void abandon() {
    state.run(reader::close);
  }

  private StreamLog.Ending pump(BufferedSink sink) throws IOException, InterruptedException {
    long lastWrite = System.nanoTime();
    while (true) {
      // Tweets that match no rule wake this loop too, and must not put off the keep-alive.
      Duration left = keepAlive.minusNanos(System.nanoTime() - lastWrite);
      StringBuilder lines = new StringBuilder();
      StreamLog.Ending ending = null;
      if (!left.isNegative() && state.await(reader::hasNext, left)) {
        ending = state.get(() -> drain(lines)).orElse(null);
      } else {
        lines.append("\r\n");
      }
      if (!lines.isEmpty()) {
        chunk(sink, lines.toString());
        lastWrite = System.nanoTime();
      }
      if (ending != null) {
        return ending;
      }
    }
  }

  private Optional<StreamLog.Ending> drain(StringBuilder lines) {
    while (reader.hasNext() && lines.length() < BATCH_CHARS) {
      StreamLog.Entry entry = reader.next();
      if (entry instanceof StreamLog.Ending ending) {
        return Optional.of(ending);
      } else if (entry instanceof StreamLog.Raw raw) {
        lines.append(raw.line()).append("\r\n");
      } else {
        lines.append(render.apply(entry));
      }
    }
    return Optional.empty();
  }

  /** A client sends nothing more, so a read returns only when it has gone. */
  private void watch(Socket socket) {
    try {
      Okio.buffer(socket.getSource()).readAll(Okio.blackhole());
    } catch (IOException reset) {
      // It has gone just the same.
    }
    abandon();
  }

  private static BufferedSink chunk(BufferedSink sink, String text) throws IOException {
    ByteString bytes = ByteString.encodeUtf8(text);
    sink.writeHexadecimalUnsignedLong(bytes.size())
        .writeUtf8("\r\n")
        .write(bytes)
        .writeUtf8("\r\n")
        .flush();
    return sink;
  }
}
