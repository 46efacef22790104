package dev.xsdk.it.stores;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class ThreeInstancesTest {
  @Nested
  class OnRedis extends ThreeInstancesContract {
    OnRedis() {
      super(RedisServer.single());
    }
  }

  @Nested
  class OnSqlite extends ThreeInstancesContract {
    OnSqlite() {
      super(new SqliteServer());
    }
  }

  @Nested
  class OnPostgres extends ThreeInstancesContract {
    OnPostgres() {
      super(new PostgresServer(false));
    }
  }
}
