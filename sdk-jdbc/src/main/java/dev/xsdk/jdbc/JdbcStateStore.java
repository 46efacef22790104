package dev.xsdk.jdbc;

import dev.xsdk.core.state.StateStore;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class JdbcStateStore implements StateStore {
  private static final String SAVE = "save a job's state";

  private final Database database;
  private final ExpiringTable state;

  JdbcStateStore(Database database) {
    this.database = database;
    this.state = new ExpiringTable(database, "state");
  }

  @Override
  public Optional<String> get(String key) {
    return state.get("read a job's state", Objects.requireNonNull(key, "key"));
  }

  @Override
  public boolean compareAndSet(
      String key, @Nullable String expected, String value, @Nullable Duration lifetime) {
    Objects.requireNonNull(value, "value");
    if (lifetime != null && lifetime.compareTo(Duration.ZERO) <= 0) {
      return expected == null ? get(key).isEmpty() : remove(key, expected);
    }
    if (expected == null) {
      return state.take(SAVE, key, List.of(), value, lifetime);
    }
    Transaction transaction = Transaction.under(state.lock(key));
    Statement replaced = state.replace(transaction, key, expected, value, lifetime);
    database.run(SAVE, transaction);
    return replaced.changed() > 0;
  }

  @Override
  public boolean remove(String key, String expected) {
    return state.remove("remove a job's state", key, Objects.requireNonNull(expected, "expected"));
  }
}
