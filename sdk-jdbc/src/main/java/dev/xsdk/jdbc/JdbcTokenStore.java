package dev.xsdk.jdbc;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.internal.store.TokenLocks;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

final class JdbcTokenStore implements TokenStore {
  private static final String SELECT = "SELECT tokens FROM $tokens WHERE name = ?1";

  private final Database database;
  private final TokenLocks locks;

  JdbcTokenStore(Database database) {
    this.database = database;
    this.locks = new TokenLocks(new ExpiringTable(database, "token_locks", "a lock"), Database.LOG);
  }

  @Override
  public Optional<OAuth2Tokens> load(String account) {
    String name = StoredText.name(Objects.requireNonNull(account, "account"));
    return database.query("load tokens", SELECT, name).text().map(json -> parse(account, json));
  }

  @Override
  public void save(String account, OAuth2Tokens tokens) {
    database.update(
        "save tokens",
        rowLock(account),
        "INSERT INTO $tokens (name, account, tokens) VALUES (?1, ?2, ?3)"
            + " ON CONFLICT (name) DO UPDATE SET tokens = excluded.tokens",
        StoredText.name(account),
        StoredText.value(account),
        tokens.toJsonWithNotes());
  }

  @Override
  public boolean replace(String account, OAuth2Tokens expected, OAuth2Tokens next) {
    String expectedJson = expected.toJsonWithNotes();
    while (true) {
      Transaction transaction = Transaction.under(rowLock(account));
      Statement stored = transaction.add(SELECT, StoredText.name(account));
      Statement replaced =
          transaction.add(
              "UPDATE $tokens SET tokens = ?3 WHERE name = ?1 AND tokens = ?2",
              StoredText.name(account),
              expectedJson,
              next.toJsonWithNotes());
      database.run("replace tokens", transaction);
      if (replaced.changed() > 0) {
        return true;
      }
      // Another release may have written the same tokens as different JSON.
      String found = stored.text().orElse(expectedJson);
      if (found.equals(expectedJson) || !parse(account, found).equals(expected)) {
        return false;
      }
      expectedJson = found;
    }
  }

  @Override
  public void delete(String account) {
    String sql = "DELETE FROM $tokens WHERE name = ?1";
    database.update("delete tokens", rowLock(account), sql, StoredText.name(account));
  }

  @Override
  public List<String> accounts() {
    return database.query("list accounts", "SELECT account FROM $tokens").rows().stream()
        .map(row -> StoredText.unescape(row.get(0)))
        .sorted()
        .toList();
  }

  @Override
  public Lock lock(String account, Duration maxWait) throws InterruptedException {
    return locks.lock(account, maxWait);
  }

  private OAuth2Tokens parse(String account, String json) {
    try {
      return OAuth2Tokens.fromJson(json);
    } catch (DecodeException e) {
      String reason = "the row of " + account + " is damaged. " + e.getMessage();
      throw database.executor().permanentFailure("load tokens", reason);
    }
  }

  private static String rowLock(String account) {
    return "tokens:" + StoredText.name(Objects.requireNonNull(account, "account"));
  }
}
