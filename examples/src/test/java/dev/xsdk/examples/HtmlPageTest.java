package dev.xsdk.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.SharedData;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlPageTest {
  private static final Path SAMPLES =
      SharedData.repository().resolve("examples/samples/sample-tweets.json");

  /** Shows the page in both colour schemes, and notes what the browser made of each. */
  private static final String FRAMES =
      """
      <!doctype html><meta charset="utf-8">
      <style>body { margin: 0; display: flex } iframe { border: 0; width: 50%; height: 100vh }</style>
      <iframe src="page" style="color-scheme: light"></iframe>
      <iframe src="page" style="color-scheme: dark"></iframe>
      <script>
      onload = () => document.querySelectorAll('iframe').forEach(frame => {
        const page = frame.contentDocument, all = selector => [...page.querySelectorAll(selector)];
        const style = element => frame.contentWindow.getComputedStyle(element);
        const left = element => element.getBoundingClientRect().left;
        frame.dataset.seen = JSON.stringify({
          title: page.title,
          background: style(all('article')[0]).backgroundColor,
          directions: all('.xsdk-text').map(text => style(text).direction),
          texts: all('.xsdk-text').map(text => text.innerText),
          foreign: all('script, main b, main i, [onerror]').length,
          protocols: [...new Set(all('a').map(link => link.protocol))],
          photos: all('.xsdk-media img').map(photo => photo.naturalWidth > 0 && photo.alt),
          avatars: all('article > header .xsdk-avatar').map(avatar =>
              left(avatar) < left(avatar.nextElementSibling) ? 'left' : 'right'),
          marks: all('article > header').map(header => [...header.querySelectorAll('.xsdk-author')]
              .every(author => left(author) < left(header.querySelector('.xsdk-logo')))),
          overflowing: all('article').filter(card => card.scrollWidth > card.clientWidth).length,
        });
      });
      </script>
      """;

  @TempDir Path folder;

  @Test
  void aSearchBecomesAPageOfCards() throws Exception {
    Document page = Jsoup.parse(page("--limit", "3", "java"));
    assertThat(page.title()).isEqualTo("java");
    assertThat(page.select("article > header .xsdk-username")).hasSize(3);
    assertThat(page.select("img").eachAttr("src"))
        .isNotEmpty()
        .allMatch(source -> source.startsWith("data:"));
  }

  @Test
  void theArchiveIsNeverOverwritten() throws Exception {
    Path copy = Files.copy(SAMPLES, folder.resolve("page.html"));
    assertThatThrownBy(() -> page("--archive", copy.toString()))
        .hasMessageContaining("overwritten");
    assertThat(copy).hasSameBinaryContentAs(SAMPLES);
  }

  @Test
  void theShowcaseLoadsNothingAndTakesTheZone() throws Exception {
    Path showcase = SAMPLES.resolveSibling("showcase-tweets.json");
    Document page =
        Jsoup.parse(page("--archive", showcase.toString(), "--limit", "3", "--zone", "Asia/Tokyo"));
    assertThat(page.select("img").eachAttr("src"))
        .hasSize(6)
        .allMatch(it -> it.startsWith("data:"));
    assertThat(page.selectFirst("time").text()).isEqualTo("7 Jun 2026, 05:10");
    assertThatThrownBy(() -> page("--zone", "Mars")).hasMessageContaining("Europe/Paris");
  }

  @Test
  @Tag("slow")
  void chromiumShowsEmojiRightToLeftAndHostileTweetsAsText() throws Exception {
    Optional<Path> chromium = findChromium();
    assumeTrue(chromium.isPresent(), "Skipped: needs chromium on the PATH.");
    // Without its policy a script in the page would run, so the escaping alone is on trial.
    String page = page("--archive", SAMPLES.toString()).replaceFirst("<meta http-equiv=[^>]*>", "");

    List<JsonObject> frames =
        browse(chromium.get(), page).select("iframe").stream()
            .map(frame -> JsonObject.parse(frame.attr("data-seen")))
            .toList();

    assertThat(frames)
        .extracting(seen -> seen.get("background"))
        .containsExactly("rgb(255, 255, 255)", "rgb(22, 25, 29)");
    for (JsonObject seen : frames) {
      assertThat(seen.string("title")).contains("sample-tweets.json");
      assertThat(seen.list("directions")).containsExactly("ltr", "rtl", "ltr", "ltr");
      assertThat(seen.list("texts"))
          .containsExactly(
              "Dawn & dusk from the same hill 🌄🫶🏽 #photography\nNotes for @sample_dev: example.com/notes/hill",
              "مرحبا بالعالم! هذه تغريدة تجريبية إلى @sample_dev عن #جافا ☕",
              "Which #Java do you run? 👩🏽‍💻",
              "<script>document.title=\"owned\"</script> <img src=x onerror=alert(1)> &amp; \"><b>all just text");
      assertThat(seen.integer("foreign")).contains(0L);
      assertThat(seen.list("protocols")).containsExactly("https:");
      assertThat(seen.list("photos"))
          .containsExactly("Hills under a red morning sky", "The same hills at dusk");
      assertThat(seen.list("avatars")).containsExactly("left", "right");
      assertThat(seen.list("marks")).containsExactly(true, true, true);
      assertThat(seen.integer("overflowing")).contains(0L);
    }
  }

  private String page(String... args) throws Exception {
    Path out = folder.resolve("page.html");
    String[] all =
        Stream.concat(Stream.of("--out", out.toString()), Stream.of(args)).toArray(String[]::new);
    assertThat(ExampleRun.output(new HtmlPage(), all)).isEqualTo("Wrote 3 tweets to " + out + "\n");
    return Files.readString(out);
  }

  private Document browse(Path chromium, String page) throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String body = exchange.getRequestURI().getPath().equals("/page") ? page : FRAMES;
          exchange.getResponseHeaders().set("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, 0);
          try (exchange) {
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
          }
        });
    server.start();
    try {
      return Jsoup.parse(
          launch(chromium, "http://127.0.0.1:" + server.getAddress().getPort() + "/"));
    } finally {
      server.stop(0);
    }
  }

  private String launch(Path chromium, String url) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + folder.resolve("profile"),
                "--blink-settings=lazyLoadEnabled=false",
                "--window-size=1100,872",
                "--hide-scrollbars",
                "--dump-dom"));
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium will not start as root with its sandbox on.
      command.add("--no-sandbox");
    }
    command.add(url);
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("chromium.log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium ended").isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isZero();
      return Files.readString(dom);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static Optional<Path> findChromium() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(
            directory ->
                Stream.of("chromium", "chromium-browser").map(name -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
