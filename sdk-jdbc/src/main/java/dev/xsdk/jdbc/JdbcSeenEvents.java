package dev.xsdk.jdbc;

import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One row for each event, which holds {@code done} or {@code held:OWNER}. */
final class JdbcSeenEvents implements SeenEvents {
  private static final String DONE = "done";

  private final Database database;
  private final ExpiringTable events;

  JdbcSeenEvents(Database database) {
    this.database = database;
    this.events = new ExpiringTable(database, "seen_events");
  }

  @Override
  public Claim claim(String key, String owner, Duration lease) {
    Transaction transaction = Transaction.under(events.lock(key));
    Statement taken = events.take(transaction, key, List.of(held(owner)), held(owner), lease);
    Statement state = transaction.add(events.select(), StoredText.name(key));
    database.run("claim an event", transaction);
    if (taken.changed() > 0) {
      return Claim.ACQUIRED;
    }
    return state.text().equals(Optional.of(DONE)) ? Claim.DONE : Claim.IN_PROGRESS;
  }

  @Override
  public void complete(String key, Duration retention) {
    Transaction transaction = Transaction.under(events.lock(key));
    events.put(transaction, key, DONE, retention, null);
    database.run("complete an event", transaction);
  }

  @Override
  public void release(String key, String owner) {
    events.remove("release an event", key, held(owner));
  }

  private static String held(String owner) {
    return "held:" + owner;
  }
}
