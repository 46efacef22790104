package dev.xsdk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.archive.Archive;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.view.TweetView;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fake, a folder, and the variables that point commands at both. */
abstract class CommandFixture {
  final FakeX x = FakeX.builder().time(TimeSource.system()).withoutRateLimits().start();
  final Map<String, String> variables = new HashMap<>();
  @TempDir Path folder;
  String input = "";
  boolean screen;

  @BeforeEach
  void setVariables() {
    variables.put("X_BASE_URL", x.baseUrl());
    variables.put("X_BEARER_TOKEN", x.auth().bearerToken());
    variables.put("X_OAUTH2_ACCESS_TOKEN", x.auth().issueTokens(x.me()).accessToken());
    variables.put("XSDK_HOME", file("home"));
  }

  @AfterEach
  void closeFake() {
    x.close();
  }

  Run run(String... args) {
    return Run.of(variables, input, screen, terminal -> Xsdk.run(args, terminal, command -> {}));
  }

  Run succeed(String... args) {
    Run run = run(args);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  String file(String name) {
    return folder.resolve(name).toString();
  }

  List<String> saved(String file) {
    try (Archive archive = Archive.open(Path.of(file))) {
      return archive.tweets().stream().map(TweetView::id).toList();
    }
  }

  /** Posts tweets that match {@code tea}, and gives their ids. */
  List<String> postTea(int count) {
    return IntStream.range(0, count).mapToObj(i -> x.user("ann").post("tea " + i)).toList();
  }
}
