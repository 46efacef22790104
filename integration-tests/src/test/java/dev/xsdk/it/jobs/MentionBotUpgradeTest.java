package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.bots.ReplyBot;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.testing.LastRelease;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.TweetField;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A ReplyBot takes over the file of the MentionBot example, as the real release 1.1.0 wrote it. */
@Tag("slow")
class MentionBotUpgradeTest {
  @AutoClose
  private final FakeX x = FakeX.builder().withoutSamples().time(TimeSource.system()).start();

  /** Makes one poll as that example did, and stops after it has answered the given tweet. */
  record OldBot(String url, String token, Path db) implements UnaryOperator<String> {
    @Override
    public String apply(String crashAfter) {
      try (JdbcStores stores = JdbcStores.sqlite(db);
          XClient client =
              XClient.builder()
                  .baseUrl(url)
                  .credentials(Credentials.oauth2(token))
                  .stores(stores)
                  .build()) {
        String me = client.users().me().execute().data().id();
        return client
            .poller("bot-" + me, client.users().mentions(me).tweetFields(TweetField.AUTHOR_ID))
            .poll(
                mention -> {
                  var answer = client.tweets().post("Old").replyTo(mention.id());
                  client.tweets().postOnce("answer-" + me + "-" + mention.id(), answer).execute();
                  if (mention.id().equals(crashAfter)) {
                    throw new IllegalStateException("crash");
                  }
                })
            .toString();
      }
    }
  }

  @Test
  void itAnswersOnlyWhatTheOldBotHadNot(@TempDir Path folder) throws Exception {
    Path db = folder.resolve("bot.db");
    String token = x.auth().issueTokens(x.me()).accessToken();
    UnaryOperator<String> old = LastRelease.start(OldBot.class, x.baseUrl(), token, db);
    FakeUser ann = x.user("ann");
    assertThat(old.apply("")).contains("0 tweets");
    String edited = ann.post("@sample_app one");
    String underWay = ann.post("@sample_app two");
    ann.post("@sample_app three");
    assertThatThrownBy(() -> old.apply(underWay)).hasMessage("crash");
    ann.edit(edited, "@sample_app one, edited");

    try (JdbcStores stores = JdbcStores.sqlite(db);
        XClient client = x.clientBuilder().stores(stores).build()) {
      ReplyBot.builder(client)
          .otherwise(turn -> turn.reply("New: " + turn.arguments()))
          .pollerName("bot-" + client.userId())
          .build()
          .poll();
    }

    assertThat(x.me().tweets())
        .map(tweet -> tweet.text())
        .containsExactly("Old", "Old", "New: three");
  }
}
