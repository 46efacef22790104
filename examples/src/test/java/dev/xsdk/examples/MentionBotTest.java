package dev.xsdk.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MentionBotTest {
  @TempDir Path folder;

  @Test
  void eachMentionGetsOneAnswerThoughAResponseIsLost() throws Exception {
    assertThat(ExampleRun.output(new MentionBot(), "--db", db()).lines())
        .containsExactly(
            "Answered: Hello @sample_app",
            "Answered: @sample_app is the shop open?",
            "FakeX lost its response to one post, and has 2 answers to 2 mentions.");
  }

  @Test
  void aMentionThatCannotBeAnsweredDoesNotHoldUpTheNext() throws Exception {
    MentionBot bot = new MentionBot();
    FakeX x = bot.fake();
    x.fail("tweets.post", Fault.reply(403, "{\"detail\":\"The tweet is deleted.\"}"));

    assertThat(ExampleRun.output(bot, "--db", db()))
        .containsSubsequence("Skipped ", "is deleted", "Answered: @sample_app is the shop open?");
  }

  @Test
  void itStopsAtItsBudget() {
    ExampleRun run = ExampleRun.of(new MentionBot(), "--db", db(), "--budget", "0.005");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("budget");
  }

  private String db() {
    return folder.resolve("bot.db").toString();
  }
}
