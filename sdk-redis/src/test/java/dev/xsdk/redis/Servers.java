package dev.xsdk.redis;

import dev.xsdk.core.testing.RedisProcess;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.JedisClientConfig;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.RedisClusterClient;
import redis.clients.jedis.UnifiedJedis;
import redis.embedded.core.ExecutableProvider;

/** Real servers. The two that tests share start on first use and end with the JVM. */
final class Servers {
  /** A loaded machine must not look like an outage. */
  static final JedisClientConfig PATIENT =
      DefaultJedisClientConfig.builder().timeoutMillis(60_000).build();

  private Servers() {}

  static RedisProcess start(String... settings) {
    return RedisProcess.start(ExecutableProvider.newJarResourceProvider()::get, settings);
  }

  static HostAndPort address(RedisProcess server) {
    return new HostAndPort(RedisProcess.HOST, server.port());
  }

  static RedisClient client(RedisProcess server) {
    return RedisClient.builder().hostAndPort(address(server)).clientConfig(PATIENT).build();
  }

  static Jedis admin(RedisProcess server) {
    return new Jedis(address(server), PATIENT);
  }

  /** Ages every key, so that no test waits for Redis's clock. */
  static void age(Jedis admin, Duration time) {
    for (String key : admin.keys("*")) {
      long left = admin.pttl(key);
      if (left >= 0) {
        admin.pexpire(key, left - time.toMillis());
      }
    }
  }

  static final class Single {
    static final RedisProcess SERVER = start();
    static final UnifiedJedis CLIENT = client(SERVER);

    private Single() {}
  }

  /** One node with every slot, which still refuses a script whose keys span two. */
  static final class Cluster {
    static final RedisProcess SERVER =
        start("--cluster-enabled", "yes", "--cluster-announce-ip", RedisProcess.HOST);
    static final UnifiedJedis CLIENT = form();

    private Cluster() {}

    private static UnifiedJedis form() {
      try (Jedis admin = admin(SERVER)) {
        admin.clusterAddSlots(IntStream.range(0, 16384).toArray());
        while (!admin.clusterInfo().contains("cluster_state:ok")) {
          LockSupport.parkNanos(50_000_000);
        }
      }
      return RedisClusterClient.builder()
          .nodes(Set.of(address(SERVER)))
          .clientConfig(PATIENT)
          .build();
    }
  }
}
