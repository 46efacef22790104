package dev.xsdk.jdbc;

import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

final class JdbcStreamLease implements StreamLease {
  private static final Duration POSITION_LIFE = Duration.ofDays(30);

  private final Database database;
  private final ExpiringTable holders;
  private final ExpiringTable positions;

  JdbcStreamLease(Database database) {
    this.database = database;
    this.holders = new ExpiringTable(database, "stream_leases");
    this.positions = new ExpiringTable(database, "stream_positions");
  }

  @Override
  public boolean acquire(String name, String holder, Duration term) {
    return holders.take("take a stream's lease", name, List.of(holder), holder, term);
  }

  @Override
  public boolean renew(String name, String holder, Duration term, Instant position) {
    Transaction transaction = Transaction.under(holders.lock(name));
    Statement renewed = holders.replace(transaction, name, holder, holder, term);
    positions.put(transaction, name, position.toString(), POSITION_LIFE, renewed);
    database.run("renew a stream's lease", transaction);
    return renewed.changed() > 0;
  }

  @Override
  public void release(String name, String holder) {
    holders.remove("release a stream's lease", name, holder);
  }

  @Override
  public Optional<Instant> position(String name) {
    String purpose = "read a stream's position";
    try {
      return positions.get(purpose, name).map(Instant::parse);
    } catch (DateTimeParseException e) {
      throw database.executor().failure(purpose, "the row of " + name + " is damaged.");
    }
  }
}
