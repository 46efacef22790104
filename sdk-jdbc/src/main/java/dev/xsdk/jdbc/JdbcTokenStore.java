package dev.xsdk.jdbc;

import static dev.xsdk.core.internal.store.StoredText.name;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.internal.store.SharedTokenStore;
import dev.xsdk.core.internal.store.StoredText;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

final class JdbcTokenStore extends SharedTokenStore {
  private final Database database;

  JdbcTokenStore(Database database) {
    super(new ExpiringTable(database, "token_locks", "a lock"), database.executor());
    this.database = database;
  }

  @Override
  protected Optional<String> read(String account) {
    String sql = "SELECT tokens FROM $tokens WHERE name = ?1";
    return database.query("load tokens", sql, name(account)).text();
  }

  @Override
  public void save(String account, OAuth2Tokens tokens) {
    database.update(
        "save tokens",
        rowLock(account),
        "INSERT INTO $tokens (name, account, tokens) VALUES (?1, ?2, ?3)"
            + " ON CONFLICT (name) DO UPDATE SET tokens = excluded.tokens",
        name(account),
        StoredText.value(account),
        tokens.toJsonWithNotes());
  }

  @Override
  protected boolean swap(String account, String stored, OAuth2Tokens next) {
    String sql = "UPDATE $tokens SET tokens = ?3 WHERE name = ?1 AND tokens = ?2";
    String json = next.toJsonWithNotes();
    return database.update("replace tokens", rowLock(account), sql, name(account), stored, json)
        > 0;
  }

  @Override
  public void delete(String account) {
    String sql = "DELETE FROM $tokens WHERE name = ?1";
    database.update("delete tokens", rowLock(account), sql, name(account));
  }

  @Override
  public List<String> accounts() {
    return database.query("list accounts", "SELECT account FROM $tokens").rows().stream()
        .map(row -> StoredText.unescape(row.get(0)))
        .sorted()
        .toList();
  }

  @Override
  protected String locationOf(String account) {
    return "the row of " + account;
  }

  private static String rowLock(String account) {
    return "tokens:" + name(Objects.requireNonNull(account, "account"));
  }
}
