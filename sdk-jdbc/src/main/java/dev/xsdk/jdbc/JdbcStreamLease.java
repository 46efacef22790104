package dev.xsdk.jdbc;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;

final class JdbcStreamLease implements StreamLease {
  private static final Duration POSITION_LIFE = Duration.ofDays(30);

  private final ExpiringTable holders;
  private final ExpiringTable positions;

  JdbcStreamLease(Database database) {
    this.holders = new ExpiringTable(database, "stream_leases", "a stream's lease");
    this.positions = new ExpiringTable(database, "stream_positions", "a stream's position");
  }

  @Override
  public boolean acquire(String name, String holder, Duration term) {
    return holders.take(name, holder, holder, term).equals(holder);
  }

  @Override
  public boolean renew(String name, String holder, Duration term, Instant position) {
    Transaction transaction = holders.transaction(name, /* urgent= */ true);
    Statement renewed = holders.replace(transaction, name, holder, holder, term);
    positions.putIf(transaction, renewed, name, position.toString(), POSITION_LIFE);
    holders.database().run("renew a stream's lease", transaction);
    return renewed.changed() > 0;
  }

  @Override
  public void release(String name, String holder) {
    holders.remove(name, holder);
  }

  @Override
  public Optional<Instant> position(String name) {
    try {
      return positions.get(name).map(Instant::parse);
    } catch (DateTimeParseException e) {
      throw new StoreException("The row of the stream " + name + " holds no time.", e);
    }
  }
}
