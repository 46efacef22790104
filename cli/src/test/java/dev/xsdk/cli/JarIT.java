package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.SharedData;
import dev.xsdk.testkit.Fault;
import dev.xsdk.v2.model.Tweet;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the built jar from a shell, where {@code $XSDK} is its launcher and {@code $JAR} itself. */
@Tag("slow")
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Pipes ignore interrupts.
class JarIT extends CommandFixture {
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endProcesses() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Test
  void aRunThatWasKilledInMidLineResumesWithNoGapOrRepeat() throws Exception {
    List<String> ids = postTea(50);
    String search = "exec $XSDK search tea a.jsonl --max-results 10";
    CountDownLatch fourthRequest = new CountDownLatch(4);
    x.failWhen(
        request -> {
          fourthRequest.countDown();
          return Optional.of(Fault.latency(Duration.ofMinutes(2)))
              .filter(fault -> fourthRequest.getCount() == 0);
        });
    Process first = start(search);
    fourthRequest.await();
    assertThat(run("search", "tea", file("a.jsonl")).err()).contains("Another run is writing");
    first.destroyForcibly().waitFor();
    x.failWhen(request -> Optional.empty());
    // A signal cannot be aimed at the middle of a write, so the line is cut as a power cut would.
    byte[] bytes = Files.readAllBytes(folder.resolve("a.jsonl"));
    Files.write(folder.resolve("a.jsonl"), Arrays.copyOf(bytes, bytes.length - 100));

    assertThat(shell(search).err()).contains("has 50 tweets, 30 of them new");
    assertThat(saved(file("a.jsonl"))).containsExactlyInAnyOrderElementsOf(ids);
    assertThat(x.requestCount("tweets.search")).isEqualTo(4 + 3);
  }

  @Test
  void aClosedPipeStopsThePagingQuietly() throws Exception {
    postTea(2000);

    Run run =
        shell("{ $XSDK search tea --max-results 10 --budget 20; echo status $? >&2; } | head -n 1");

    assertThat(run.data()).hasSize(10);
    assertThat(run.err()).matches("Spent about \\S+\nstatus 0\n");
    // The pipe's buffer can take some of the 200 pages before head has left.
    assertThat(x.requestCount("tweets.search")).isLessThan(30);
  }

  @Test
  void underLangCTextStaysUtf8InBothDirections() throws Exception {
    variables.put("LC_ALL", "C");

    Run run =
        shell(
            """
            "$JAVA_HOME/bin/java" -jar "$JAR" post 'Café ☕ 日本語' --yes --key k >/dev/null
            "$JAVA_HOME/bin/java" -jar "$JAR" search Café --format md
            $XSDK search Café é.jsonl && test -s é.jsonl
            """);

    assertThat(x.me().tweets()).extracting(Tweet::text).contains("Café ☕ 日本語");
    assertThat(run.out()).contains("Café ☕ 日本語");
    assertThat(run.err()).contains("Café ☕ 日本語", "é.jsonl has 1 tweets");
  }

  @Test
  void aRealTerminalGetsThePromptAndTheProgressBar() throws Exception {
    Process terminal =
        start("script -qec '$XSDK post Hello >posted && $XSDK search Hello >found' /dev/null");
    BufferedReader screen = terminal.inputReader(UTF_8);
    assertThat(screen.lines().filter(line -> line.contains("As @")).findFirst())
        .contains("As @sample_app, for $0.015:");
    assertThat(x.requests("tweets.post")).isEmpty();

    terminal.outputWriter().append("y\n").flush();

    assertThat(screen.lines().collect(Collectors.joining("\n")))
        .contains("Post it? [y/N]")
        .containsPattern("tweets .*\\$0\\.02");
    assertThat(terminal.waitFor()).isZero();
    assertThat(x.requests("tweets.post")).hasSize(1);
    assertThat(Files.readString(folder.resolve("found"))).startsWith("{");
  }

  @Test
  void aSignInInTheBrowserServesLaterCommands() throws Exception {
    variables.remove("X_OAUTH2_ACCESS_TOKEN");
    variables.put("X_CLIENT_ID", x.auth().publicClientId());
    variables.put("X_TOKEN_DIR", file("tokens"));
    variables.put("X_REDIRECT_URI", "https://app.example/back");
    Process login = start("exec $XSDK login 2>&1 >data");
    BufferedReader notes = login.inputReader(UTF_8);
    String page = notes.lines().filter(line -> line.startsWith("http")).findFirst().orElseThrow();

    login.outputWriter().append(x.auth().approve(page, x.user("ann")) + "\n").flush();

    assertThat(notes.lines()).contains("The account is @ann.");
    assertThat(folder.resolve("data")).isEmptyFile();
    assertThat(succeed("whoami").out()).contains("\"ann\"");
  }

  @Test
  void theJarsOwnFakeServesAStreamWhoseSpendIsKeptWhenItIsStopped() throws Exception {
    BufferedReader keys = start("exec $XSDK fake").inputReader(UTF_8);
    variables.remove("X_BASE_URL");
    while (!variables.containsKey("X_BASE_URL")) {
      String[] key = keys.readLine().split("=", 2);
      variables.put(key[0], key[1]);
    }
    Process stream = start("exec $XSDK stream --include none");
    assertThat(stream.inputReader(UTF_8).lines().limit(33)).hasSize(33);

    stream.toHandle().destroy();
    stream.waitFor();

    assertThat(Files.readString(folder.resolve("err"))).isEqualTo("Spent about $0.165.\n");
    assertThat(succeed("spend").out()).containsPattern("streams.filtered +\\$0.165");
  }

  @Test
  void aMillionIdsAreHydratedAndExportedInASmallHeap() throws Exception {
    long first = 1_900_000_000_000_000_001L;
    List<String> ids =
        LongStream.range(0, 1_000_000).mapToObj(i -> Long.toString(first + 10 * i)).toList();
    Files.write(folder.resolve("ids.txt"), ids);
    x.failWhen(
        request ->
            Optional.of(
                Fault.reply(
                    200,
                    "{\"data\":[{\"id\":\""
                        + request
                            .parameters()
                            .get("ids")
                            .replace(",", "\",\"text\":\"a\"},{\"id\":\"")
                        + "\",\"text\":\"a\"}]}")));
    variables.put("XSDK_JAVA_OPTS", "-Xmx128m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

    Run run = shell("$XSDK hydrate ids.txt --budget 6000 | $XSDK csv - a.csv");

    assertThat(run.err()).contains("$5000.00", "Wrote 1000000 rows");
    assertThat(x.requestCount("tweets.lookup")).isEqualTo(10_000);
  }

  private Run shell(String script) throws IOException, InterruptedException {
    Process process = start(script);
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    Run run = new Run(process.waitFor(), out, Files.readString(folder.resolve("err")));
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  /** The script is a file, so that its text does not pass through this JVM's own locale. */
  private Process start(String script) throws IOException {
    Path module = SharedData.repository().resolve("cli");
    Path file = Files.writeString(folder.resolve("script" + started.size()), script);
    ProcessBuilder shell = new ProcessBuilder("sh", file.toString()).directory(folder.toFile());
    shell.environment().keySet().retainAll(List.of("PATH"));
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("JAR", module.resolve("target/xsdk.jar").toString());
    shell
        .environment()
        .put(
            "XSDK",
            Files.createSymbolicLink(
                    folder.resolve("xsdk" + started.size()), module.resolve("xsdk"))
                .toString());
    shell.environment().put("XSDK_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    shell.environment().putAll(variables);
    started.add(shell.redirectError(folder.resolve("err").toFile()).start());
    return started.get(started.size() - 1);
  }
}
