package dev.xsdk.jdbc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.error.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a file has. The stores' contracts are tested in integration-tests. */
@DisabledOnOs(OS.WINDOWS)
class SqliteFileTest {
  private static final OAuth2Tokens TOKENS = OAuth2Tokens.builder("secret-access").build();

  @TempDir Path folder;

  private static JdbcStores open(Path file) {
    return JdbcStores.builder().timeout(Duration.ofMinutes(1)).sqlite(file);
  }

  @Test
  void aNewFileItsLogAndItsFolderAreForTheirOwnerAlone() throws IOException {
    Path file = folder.resolve("new/app.db");
    try (JdbcStores stores = open(file)) {
      stores.tokenStore().save("ann", TOKENS);
      assertThat(permissions(file.getParent())).isEqualTo("rwx------");
      assertOwnerOnly(file);
    }
  }

  @Test
  void aFileThatOthersCouldReadIsClosedToThemAndKeepsItsOwnTables() throws Exception {
    Path file = Files.createFile(folder.resolve("app.db"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-rw-"));
    try (Connection own = DriverManager.getConnection("jdbc:sqlite:" + file)) {
      execute(own, "PRAGMA journal_mode = WAL");
      execute(own, "CREATE TABLE tokens (mine TEXT)");
      assertThat(permissions(folder.resolve("app.db-wal"))).isEqualTo("rw-rw-rw-");
      try (JdbcStores stores = open(Files.createSymbolicLink(folder.resolve("link"), file))) {
        stores.tokenStore().save("ann", TOKENS);
        assertOwnerOnly(file);
      }
      execute(own, "SELECT mine FROM tokens");
    }
  }

  @Test
  void deletedTokensLeaveTheFile() throws IOException {
    Path file = folder.resolve("app.db");
    try (JdbcStores stores = open(file)) {
      stores.tokenStore().save("ann", TOKENS);
    }
    assertThat(Files.readString(file, ISO_8859_1).contains("secret-access")).isTrue();
    try (JdbcStores stores = open(file)) {
      stores.tokenStore().delete("ann");
    }
    assertThat(Files.readString(file, ISO_8859_1).contains("secret-access")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"my bot.db", "a?journal_mode=off", "100%41#.db", ":memory:"})
  void anyNameIsJustAFile(String name) throws IOException {
    try (JdbcStores stores = open(folder.resolve(name))) {
      stores.tokenStore().save("ann", TOKENS);
    }
    try (JdbcStores stores = open(folder.resolve(name))) {
      assertThat(stores.tokenStore().load("ann")).contains(TOKENS);
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(folder.resolve(name));
    }
  }

  @Test
  void aFileThatWasCutToNothingOpensWithAWarning() throws IOException {
    List<String> warnings = new CopyOnWriteArrayList<>();
    Logger log = Logger.getLogger("dev.xsdk.jdbc");
    Level level = log.getLevel();
    log.setLevel(Level.WARNING);
    log.setFilter(record -> !warnings.add(record.getMessage()));
    try {
      Path file = folder.resolve("app.db");
      open(file).close();
      open(file).close();
      assertThat(warnings).isEmpty();
      open(Files.write(file, new byte[0])).close();
      assertThat(warnings).singleElement().asString().contains("app.db is empty", "restore it");
    } finally {
      log.setFilter(null);
      log.setLevel(level);
    }
  }

  @Test
  void whatIsNoDatabaseIsRefusedAndLeftAsItWas() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "Not a database. ".repeat(100));
    Files.setPosixFilePermissions(notes, PosixFilePermissions.fromString("rw-r--r--"));
    assertThatThrownBy(() -> open(notes))
        .isInstanceOf(StoreException.class)
        .hasMessageContainingAll("notes.txt", "not a database");
    assertThat(notes).hasContent("Not a database. ".repeat(100));
    assertThat(permissions(notes)).isEqualTo("rw-r--r--");
    assertThatThrownBy(() -> open(folder)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> open(notes.resolve("app.db")))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("notes.txt is a file, not a folder");
  }

  @Test
  void whileAnotherProgramWritesReadsGoOnAndAWriteWaitsItsTurn() throws Exception {
    Path file = folder.resolve("app.db");
    try (JdbcStores patient = open(file);
        Connection other = DriverManager.getConnection("jdbc:sqlite:" + file)) {
      execute(other, "BEGIN IMMEDIATE");
      CompletableFuture<Void> save =
          CompletableFuture.runAsync(() -> patient.tokenStore().save("ann", TOKENS));
      assertThat(patient.tokenStore().load("ann")).isEmpty();
      try (JdbcStores hasty = JdbcStores.builder().timeout(Duration.ofMillis(300)).sqlite(file)) {
        assertThatThrownBy(() -> hasty.tokenStore().save("bob", TOKENS))
            .isInstanceOf(StoreException.class)
            .hasMessageMatching(".*app.db could not save tokens: .*(locked|no answer).*");
      }
      assertThat(save).isNotDone();
      execute(other, "COMMIT");
      save.get();
      assertThat(patient.tokenStore().accounts()).containsExactly("ann");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "My_", "1x", "x; DROP TABLE y", "jdbc:postgresql:?password=hunter2"})
  void aBadPrefixIsRefusedWithoutBeingRepeated(String prefix) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JdbcStores.builder().tablePrefix(prefix))
        .withMessageStartingWith("tablePrefix must be")
        .withMessageNotContaining("hunter2");
  }

  private static void assertOwnerOnly(Path file) throws IOException {
    for (String suffix : new String[] {"", "-wal", "-shm"}) {
      assertThat(permissions(Path.of(file + suffix))).as(suffix).isEqualTo("rw-------");
    }
  }

  private static String permissions(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  private static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
