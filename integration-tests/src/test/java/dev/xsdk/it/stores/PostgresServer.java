package dev.xsdk.it.stores;

import dev.xsdk.core.testing.PostgresProcess;
import dev.xsdk.jdbc.JdbcStores;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * A schema of its own on the JVM's one server. Where a test means to cause an outage, the stores
 * reach it through a relay that can be cut, and with no pool, which would wait out a refusal.
 */
final class PostgresServer extends DatabaseServer {
  private final String url = PostgresProcess.newSchema();
  private final TcpRelay relay;
  private final DataSource source;

  PostgresServer(boolean breakable) {
    if (breakable) {
      relay = closeLater(new TcpRelay(PostgresProcess.port()));
      PGSimpleDataSource plain = new PGSimpleDataSource();
      plain.setUrl(url.replace(":" + PostgresProcess.port(), ":" + relay.port()));
      // The driver's only limit on a login is on its offer of TLS.
      plain.setSslMode("disable");
      source = plain;
    } else {
      relay = null;
      source = PostgresProcess.pool(url);
      closeLater((AutoCloseable) source);
    }
  }

  /**
   * Lends one connection to one borrower at a time. Unlike a real pool, it resets nothing.
   *
   * @param onSql is given each statement before it is prepared, and may change it
   */
  static DataSource lending(Connection only, UnaryOperator<String> onSql) {
    Semaphore free = new Semaphore(1, true);
    InvocationHandler loan =
        (proxy, method, arguments) -> {
          if (method.getName().equals("close")) {
            free.release();
            return null;
          }
          if (method.getName().equals("prepareStatement")) {
            arguments[0] = onSql.apply((String) arguments[0]);
          }
          return method.invoke(only, arguments);
        };
    return new PGSimpleDataSource() {
      @Override
      public Connection getConnection() {
        free.acquireUninterruptibly();
        return (Connection)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, loan);
      }
    };
  }

  /** Stores on one connection of their own, whose SQL is first given to {@code onSql}. */
  JdbcStores onOneConnection(UnaryOperator<String> onSql) throws SQLException {
    Connection only = closeLater(DriverManager.getConnection(url));
    return closeLater(JdbcStores.builder().timeout(PATIENT).postgres(lending(only, onSql)));
  }

  @Override
  String address() {
    return url;
  }

  @Override
  String adminUrl() {
    return url;
  }

  @Override
  JdbcStores open(JdbcStores.Builder settings) {
    return closeLater(settings.postgres(source));
  }

  @Override
  void fail() {
    relay.cut();
  }

  @Override
  void hang() {
    relay.freeze();
  }

  @Override
  void recover() {
    relay.resume();
  }
}
