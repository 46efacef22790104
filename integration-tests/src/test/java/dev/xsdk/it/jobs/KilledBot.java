package dev.xsdk.it.jobs;

import dev.xsdk.XClient;
import dev.xsdk.bots.ReplyBot;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.testing.PostgresProcess;
import dev.xsdk.jdbc.JdbcStores;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;

/**
 * A mention bot in a JVM of its own, whose text differs on every try. It ends with its input, so it
 * cannot outlive the tests.
 */
final class KilledBot {
  private KilledBot() {}

  /** Takes the base URL, an access token, and a JDBC URL or a SQLite file. */
  public static void main(String[] args) throws IOException {
    JdbcStores stores =
        args[2].startsWith("jdbc:")
            ? JdbcStores.postgres(PostgresProcess.pool(args[2]))
            : JdbcStores.sqlite(Path.of(args[2]));
    XClient client =
        XClient.builder()
            .baseUrl(args[0])
            .credentials(Credentials.oauth2(args[1]))
            .stores(stores)
            .build();
    Thread bot = new Thread(() -> answer(client));
    bot.setDaemon(true);
    bot.start();
    System.in.readAllBytes();
    System.exit(0);
  }

  private static void answer(XClient client) {
    ReplyBot.builder(client)
        .otherwise(
            turn -> turn.reply("Q&A " + UUID.randomUUID() + " is at https://example.com/faq"))
        .interval(Duration.ofMillis(50), Duration.ofMillis(200))
        .timelineLag(Duration.ofSeconds(2))
        .build()
        .run();
  }
}
