package dev.xsdk.feeds;

import static dev.xsdk.feeds.Heard.ids;
import static dev.xsdk.feeds.Vendor.alert;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.feeds.xanguard.XanguardClient;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import okio.ByteString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Faults beneath the frames, which only a server without a WebSocket library can commit. */
@Timeout(120)
class BrokenSocketTest {
  private static final String ACCEPT_SUFFIX = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

  private interface Fault {
    void commit(Socket peer) throws Exception;
  }

  private final Heard heard = new Heard();
  private final VirtualTime time = VirtualTime.startingAt(Instant.parse("2026-01-01T00:00:00Z"));

  @Test
  void aConnectionCutInMidFrameIsOpenedAgain() throws Exception {
    StreamGap gap =
        survive(
            peer -> {
              peer.getOutputStream().write(new byte[] {(byte) 0x81, 100, '{'});
              peer.close();
            });

    assertThat(gap.reason()).contains("EOF");
  }

  @Test
  void aFrameOfAnUnknownOpcodeEndsOnlyItsConnection() throws Exception {
    StreamGap gap = survive(peer -> peer.getOutputStream().write(new byte[] {(byte) 0x83, 0}));

    assertThat(gap.reason()).contains("opcode");
  }

  @Test
  void aFrameWithoutEndIsNotBufferedPastTheLimit() throws Exception {
    StreamGap gap =
        survive(
            peer -> {
              OutputStream out = peer.getOutputStream();
              out.write(new byte[] {(byte) 0x81, 127, 0, 0, 1, 0, 0, 0, 0, 0});
              assertThatThrownBy(
                      () -> {
                        for (int mebibytes = 0; mebibytes < 200; mebibytes++) {
                          out.write(new byte[1 << 20]);
                        }
                      })
                  .isInstanceOf(IOException.class);
            });

    assertThat(gap.reason()).contains("larger than 33 MiB");
  }

  @Test
  void aQuietSocketThatShowsSignsOfLifeKeepsTheGapShort() throws Exception {
    Instant start = time.now();
    AtomicInteger clockReads = new AtomicInteger();
    TimeSource watched =
        new TimeSource() {
          @Override
          public Instant now() {
            if (Thread.currentThread().getName().contains("reader")) {
              clockReads.incrementAndGet();
            }
            return time.now();
          }

          @Override
          public void sleep(Duration duration) throws InterruptedException {
            time.sleep(duration);
          }

          @Override
          public CompletableFuture<Void> after(Duration duration) {
            return time.after(duration);
          }
        };

    StreamGap gap =
        survive(
            watched,
            peer -> {
              time.advance(Duration.ofHours(1));
              // The reader looks at the clock for each sign of life. The first may be left over.
              for (int before = clockReads.get(); clockReads.get() < before + 3; ) {
                peer.getOutputStream().write(new byte[] {(byte) 0x89, 0});
                peer.getInputStream().readNBytes(6);
                Thread.sleep(50);
              }
              peer.close();
            });

    assertThat(gap.from()).isAfter(start.plus(Duration.ofMinutes(59)));
  }

  private StreamGap survive(Fault fault) throws Exception {
    return survive(time, fault);
  }

  /** Sends an alert, commits the fault, and sends another on the next connection. */
  private StreamGap survive(TimeSource clock, Fault fault) throws Exception {
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        XanguardClient client =
            XanguardClient.builder()
                .apiKey(Vendor.KEY)
                .baseUrl("http://127.0.0.1:" + server.getLocalPort())
                .time(clock)
                .build()) {
      CompletableFuture<Iterator<XanguardAlert>> opening =
          CompletableFuture.supplyAsync(
              () -> client.alerts().open(heard.options().build()).iterator());
      try (Socket first = accept(server, alert(1))) {
        assertThat(ids(opening.get(), 1)).containsExactly("1");
        fault.commit(first);
        try (Socket unused = accept(server, alert(2))) {
          assertThat(ids(opening.get(), 1)).containsExactly("2");
          assertThat(heard.gaps).hasSize(1);
          return heard.gaps.get(0);
        }
      }
    }
  }

  private static Socket accept(ServerSocket server, String frame) throws IOException {
    server.setSoTimeout(60_000);
    Socket peer = server.accept();
    BufferedReader in = new BufferedReader(new InputStreamReader(peer.getInputStream(), UTF_8));
    String key = "";
    for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
      key = line.startsWith("Sec-WebSocket-Key: ") ? line.substring(line.indexOf(' ') + 1) : key;
    }
    String accept = ByteString.encodeUtf8(key + ACCEPT_SUFFIX).sha1().base64();
    byte[] payload = Vendor.json(frame).getBytes(UTF_8);
    OutputStream out = peer.getOutputStream();
    out.write(
        ("HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
                + "Sec-WebSocket-Accept: "
                + accept
                + "\r\n\r\n")
            .getBytes(UTF_8));
    out.write(new byte[] {(byte) 0x81, (byte) payload.length});
    out.write(payload);
    return peer;
  }
}
