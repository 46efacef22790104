package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.ChildJvms;
import dev.xsdk.core.testing.PostgresProcess;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.testkit.ReceivedRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a mention bot at random moments while X drops responses, its timelines lag, users edit
 * their mentions, and the account is locked for a spell.
 */
@Tag("slow")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class KilledBotTest {
  private static final int KILLS = 30;
  private static final int MENTIONS_PER_KILL = 25;

  private final FakeX x =
      FakeX.builder().time(TimeSource.system()).withoutSamples().withoutRateLimits().start();
  private final String token = x.auth().issueTokens(x.me()).accessToken();
  private final Random moments = new Random(16);
  private final Random faults = new Random(61);
  private ChildJvms bots;

  /** What each send answered, counted before FakeX could hide a repeat as a duplicate. */
  private final List<String> arrived = new CopyOnWriteArrayList<>();

  private final Map<String, String> firstVersions = new HashMap<>();
  private final AtomicInteger refusalsLeft = new AtomicInteger();

  @TempDir Path folder;

  @AfterEach
  void stop() {
    if (bots != null) {
      bots.close();
    }
    x.close();
  }

  @Test
  void onSqliteEachMentionGetsExactlyOneAnswer() throws Exception {
    prove(folder.resolve("bot.db").toString(), 1);
  }

  @Test
  void withTwoInstancesOnPostgresEachMentionGetsExactlyOneAnswer() throws Exception {
    prove(PostgresProcess.newSchema(), 2);
  }

  private void prove(String database, int instances) throws Exception {
    x.timelineLag(Duration.ofMillis(200));
    x.failWhen(this::fault);
    bots = new ChildJvms(folder, KilledBot.class, x.baseUrl(), token, database);
    for (int i = 0; i < instances; i++) {
      bots.start();
    }
    // The second request shows that the bot has saved its start.
    bots.await(() -> x.requestCount("users.mentions") > 1);
    List<String> mentions = new ArrayList<>();
    for (int kill = 0; kill < KILLS; kill++) {
      int sends = arrived.size() + 1 + moments.nextInt(MENTIONS_PER_KILL);
      for (int i = 0; i < MENTIONS_PER_KILL; i++) {
        mentions.add(x.user("ann").post("@sample_app question " + mentions.size()));
      }
      bots.await(() -> arrived.size() >= sends);
      TimeUnit.MICROSECONDS.sleep(moments.nextInt(15_000));
      // By now the mention may be answered, be under way, or not have been listed.
      String edited = mentions.get(mentions.size() - 1 - moments.nextInt(MENTIONS_PER_KILL));
      firstVersions.put(x.user("ann").edit(edited, "@sample_app edit of " + edited), edited);
      bots.restart(moments.nextInt(instances));
      if (kill == KILLS / 2) {
        lockForASpell();
      }
    }
    bots.await(() -> arrived.stream().map(this::firstVersion).toList().containsAll(mentions));
    // A later mention is answered only once all before it, and their edits, are settled.
    mentions.add(x.user("ann").post("@sample_app that is all"));
    bots.await(() -> arrived.contains(mentions.get(mentions.size() - 1)));
    bots.await(() -> x.me().tweets().size() >= mentions.size());

    assertThat(arrived).map(this::firstVersion).containsExactlyInAnyOrderElementsOf(mentions);
    assertThat(x.me().tweets())
        .map(answer -> firstVersion(answer.referencedTweets().get(0).id()))
        .containsExactlyInAnyOrderElementsOf(mentions);
    assertThat(x.requestCount("users.tweets")).as("looks in the timeline").isGreaterThan(KILLS);
  }

  /** The bots meet the lock wherever they are, and it lasts for 20 of their requests. */
  private void lockForASpell() throws Exception {
    refusalsLeft.set(20);
    bots.await(() -> refusalsLeft.get() <= 0);
  }

  private String firstVersion(String id) {
    return firstVersions.getOrDefault(id, id);
  }

  private Optional<Fault> fault(ReceivedRequest request) {
    if (refusalsLeft.getAndDecrement() > 0) {
      return Optional.of(Fault.reply(403, "{\"detail\":\"Your account is temporarily locked.\"}"));
    }
    if (!request.operation().equals("tweets.post")) {
      return Optional.empty();
    }
    int roll = faults.nextInt(100);
    if (roll == 0) {
      return Optional.of(Fault.dropBeforeWrite());
    }
    arrived.add(request.json().object("reply").string("in_reply_to_tweet_id").orElseThrow());
    return roll < 5
        ? Optional.of(Fault.dropAfterWrite())
        : roll < 8 ? Optional.of(Fault.serverErrorAfterWrite(503)) : Optional.empty();
  }
}
