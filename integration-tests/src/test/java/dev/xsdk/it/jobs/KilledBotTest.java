package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.PostgresProcess;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.testkit.ReceivedRequest;
import java.io.IOException;
import java.nio.file.Files;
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
import java.util.function.BooleanSupplier;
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
  private static final int KILLS = 12;
  private static final int MENTIONS_PER_KILL = 25;

  private final FakeX x =
      FakeX.builder().time(TimeSource.system()).withoutSamples().withoutRateLimits().start();
  private final String token = x.auth().issueTokens(x.me()).accessToken();
  private final Random moments = new Random(16);
  private final Random faults = new Random(61);
  private final List<Process> bots = new ArrayList<>();

  /** What each send answered, counted before FakeX could hide a repeat as a duplicate. */
  private final List<String> arrived = new CopyOnWriteArrayList<>();

  private final Map<String, String> firstVersions = new HashMap<>();
  private final AtomicInteger refusalsLeft = new AtomicInteger();

  @TempDir Path folder;

  @AfterEach
  void stop() {
    bots.forEach(bot -> bot.destroyForcibly().onExit().join());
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
    for (int i = 0; i < instances; i++) {
      bots.add(start(database));
    }
    // The second request shows that the bot has saved its start.
    await(() -> x.requestCount("users.mentions") > 1);
    List<String> mentions = new ArrayList<>();
    for (int kill = 0; kill < KILLS; kill++) {
      int sends = arrived.size() + 1 + moments.nextInt(MENTIONS_PER_KILL);
      for (int i = 0; i < MENTIONS_PER_KILL; i++) {
        mentions.add(x.user("ann").post("@sample_app question " + mentions.size()));
      }
      await(() -> arrived.size() >= sends);
      TimeUnit.MICROSECONDS.sleep(moments.nextInt(15_000));
      // By now the mention may be answered, be under way, or not have been listed.
      String edited = mentions.get(mentions.size() - 1 - moments.nextInt(MENTIONS_PER_KILL));
      firstVersions.put(x.user("ann").edit(edited, "@sample_app edit of " + edited), edited);
      int victim = moments.nextInt(instances);
      bots.get(victim).destroyForcibly().onExit().join();
      bots.set(victim, start(database));
      if (kill == KILLS / 2) {
        lockForASpell();
      }
    }
    await(() -> arrived.stream().map(this::firstVersion).toList().containsAll(mentions));
    // A later mention is answered only once all before it, and their edits, are settled.
    mentions.add(x.user("ann").post("@sample_app that is all"));
    await(() -> arrived.contains(mentions.get(mentions.size() - 1)));
    await(() -> x.me().tweets().size() >= mentions.size());

    assertThat(arrived).map(this::firstVersion).containsExactlyInAnyOrderElementsOf(mentions);
    assertThat(x.me().tweets())
        .map(answer -> firstVersion(answer.referencedTweets().get(0).id()))
        .containsExactlyInAnyOrderElementsOf(mentions);
    assertThat(x.requestCount("users.tweets")).as("looks in the timeline").isGreaterThan(KILLS);
  }

  /** The bots meet the lock wherever they are, and it lasts for 20 of their requests. */
  private void lockForASpell() throws Exception {
    refusalsLeft.set(20);
    await(() -> refusalsLeft.get() <= 0);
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

  private Process start(String database) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                // A killed JVM leaves its copy of SQLite's library behind.
                "-Djava.io.tmpdir=" + folder,
                KilledBot.class.getName(),
                x.baseUrl(),
                token,
                database)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder.start();
  }

  private void await(BooleanSupplier condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0 || !bots.stream().allMatch(Process::isAlive)) {
        throw new AssertionError("The bots stopped:\n" + Files.readString(folder.resolve("log")));
      }
      Thread.sleep(1);
    }
  }
}
