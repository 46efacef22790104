package dev.xsdk.it.uploads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.testing.ChildJvms;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Uploads from a JVM with a 64 MB heap to a server that counts the bytes and discards them. */
@Tag("slow")
@Timeout(600)
class LargeUploadTest {
  private static final long MIB = 1 << 20;

  private final AtomicLong received = new AtomicLong();
  private final AtomicLong chunks = new AtomicLong();
  private final List<String> announced = new CopyOnWriteArrayList<>();
  private volatile boolean refusing;
  @TempDir Path folder;

  @Test
  void aFileOf500MegabytesGoesThrough() throws Exception {
    assertThat(runChild("file", 500 * MIB)).contains("uploaded 5, 0 temporary files");
    assertArrived(500 * MIB);
  }

  @Test
  void aStreamLargerThanTheHeapGoesThroughAndLeavesNoFile() throws Exception {
    assertThat(runChild("stream", 100 * MIB)).contains("uploaded 5, 0 temporary files");
    assertArrived(100 * MIB);
  }

  @Test
  void aFailedStreamLeavesNoFileEither() throws Exception {
    refusing = true;
    assertThat(runChild("stream", 3 * MIB)).contains("refused, 0 temporary files");
  }

  private void assertArrived(long size) {
    assertThat(announced).singleElement().asString().contains("\"total_bytes\":" + size);
    assertThat(chunks).hasValue(size / (2 * MIB));
    // Each chunk comes with a few hundred bytes of multipart framing.
    assertThat(received.get()).isBetween(size, size + 1000 * chunks.get());
  }

  private String runChild(String mode, long size) throws Exception {
    Path video = folder.resolve("video.mp4");
    try (FileChannel file = FileChannel.open(video, CREATE_NEW, WRITE, SPARSE)) {
      file.write(ByteBuffer.wrap(Fixture.MP4.getBytes(ISO_8859_1)));
      file.write(ByteBuffer.allocate(1), size - 1);
    }
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    Path output = folder.resolve("output.txt");
    Process child =
        ChildJvms.java(
                "-Xmx64m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                Child.class.getName(),
                "http://127.0.0.1:" + server.getAddress().getPort(),
                video.toString(),
                mode)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(child.waitFor()).as(Files.readString(output)).isZero();
      return Files.readString(output);
    } finally {
      child.destroyForcibly();
      server.stop(0);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (path.endsWith("/append")) {
        received.addAndGet(exchange.getRequestBody().transferTo(OutputStream.nullOutputStream()));
        chunks.incrementAndGet();
        exchange.sendResponseHeaders(refusing ? 400 : 204, -1);
        return;
      } else if (path.endsWith("/initialize")) {
        announced.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      }
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write("{\"data\":{\"id\":\"5\"}}".getBytes(UTF_8));
    }
  }

  static final class Child {
    private Child() {}

    public static void main(String[] args) throws IOException {
      Path video = Path.of(args[1]);
      Credentials user = Credentials.oauth1("k", "ks", "t", "ts");
      String outcome;
      try (XClient client = XClient.builder().baseUrl(args[0]).credentials(user).build();
          InputStream stream = Files.newInputStream(video)) {
        var request =
            args[2].equals("file") ? client.media().upload(video) : client.media().upload(stream);
        outcome = "uploaded " + request.execute().id();
      } catch (BadRequestException e) {
        outcome = "refused";
      }
      try (Stream<Path> left = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
        System.out.println(outcome + ", " + left.count() + " temporary files");
      }
    }
  }
}
