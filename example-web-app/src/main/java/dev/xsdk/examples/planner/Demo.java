package dev.xsdk.examples.planner;

import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.Tweet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;

/**
 * Runs the app against a {@link FakeX}, on a new SQLite file. Whoever connects is @sample_app, and
 * another user replies to each of their posts. The one optional argument is the port.
 */
public final class Demo {
  private Demo() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int port = args.length == 0 ? 8080 : Integer.parseInt(args[0]);
    Path file = Files.createTempDirectory("planner").resolve("planner.db");
    try (FakeX x =
            FakeX.builder()
                .withoutSamples()
                .withSelfServeLimits()
                .time(TimeSource.system())
                .start();
        var app =
            SpringApplication.run(PlannerApp.class, arguments(x, port, "--planner.file=" + file))) {
      System.out.println("Open http://127.0.0.1:" + port + "/ in a browser. Ctrl+C stops the app.");
      for (int answered = 0; app.isActive(); Thread.sleep(500)) {
        List<Tweet> posted = x.me().tweets();
        for (; answered < posted.size(); answered++) {
          x.user("ann")
              .reply(posted.get(answered).id(), "@sample_app Good to hear! #" + (answered + 1));
        }
      }
    }
  }

  /** The app's arguments for a fake. They take precedence over any keys in the environment. */
  static String[] arguments(FakeX x, int port, String... more) {
    return Stream.concat(
            Stream.of(
                "--server.address=127.0.0.1",
                "--server.port=" + port,
                "--logging.level.root=warn",
                "--x.base-url=" + x.baseUrl(),
                "--x.bearer-token=" + x.auth().bearerToken(),
                "--x.client-id=" + x.auth().clientId(),
                "--x.client-secret=" + x.auth().clientSecret(),
                "--x.redirect-uri=http://127.0.0.1:" + port + "/callback"),
            Stream.of(more))
        .toArray(String[]::new);
  }
}
