package dev.xsdk.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.store.Stores;
import dev.xsdk.core.testing.RedisProcess;
import dev.xsdk.redis.RedisStores;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.JedisClientConfig;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.RedisClusterClient;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.args.ClientPauseMode;
import redis.embedded.core.ExecutableProvider;

/** Starts with an empty script cache. Jedis has no timeouts here, so only the stores' own apply. */
final class RedisServer extends StoreServer {
  private static final JedisClientConfig ENDLESS =
      DefaultJedisClientConfig.builder().timeoutMillis(0).build();

  private final RedisProcess process;
  final UnifiedJedis client;
  private volatile boolean killed;

  private RedisServer(RedisProcess process, UnifiedJedis client) {
    this.process = process;
    this.client = client;
  }

  static RedisServer single(String... settings) {
    RedisProcess process = startProcess(settings);
    RedisServer server = new RedisServer(process, client(process.port()));
    server.closeLater(server.client);
    server.closeLater(process);
    return server;
  }

  static RedisServer cluster() {
    RedisServer server = new RedisServer(Cluster.PROCESS, Cluster.CLIENT);
    server.admin(Jedis::flushAll);
    server.admin(Jedis::scriptFlush);
    return server;
  }

  static RedisClient client(int port) {
    return RedisClient.builder().hostAndPort(RedisProcess.HOST, port).clientConfig(ENDLESS).build();
  }

  @Override
  String address() {
    return String.valueOf(process.port());
  }

  @Override
  Stores open(Duration timeout) {
    return RedisStores.of(client, "app", timeout);
  }

  @Override
  void age(Duration time) {
    try (Jedis redis = admin()) {
      for (String key : redis.keys("*")) {
        long left = redis.pttl(key);
        if (left >= 0) {
          redis.pexpire(key, left - time.toMillis());
        }
      }
    }
  }

  @Override
  void fail() {
    admin(Jedis::save);
    process.kill();
    killed = true;
  }

  @Override
  void hang() {
    admin(redis -> redis.clientPause(600_000, ClientPauseMode.WRITE));
  }

  @Override
  void recover() {
    if (killed) {
      unchecked(process::restart);
      ((RedisClient) client).getPool().clear();
      killed = false;
    } else {
      admin(Jedis::clientUnpause);
    }
  }

  @Override
  void forgetStreams() {
    admin(Jedis::flushAll);
  }

  @Override
  List<String> contentsBesideTokens() {
    List<String> contents = new ArrayList<>();
    admin(redis -> redis.keys("*").forEach(key -> contents.add(key + "=" + valueOf(redis, key))));
    return contents;
  }

  @Override
  void checkExpiry() {
    admin(
        redis -> {
          for (String key : redis.keys("*")) {
            assertThat(key).matches("app:v1:[!-~]{1,540}");
            if (!key.startsWith("app:v1:{state}:value:")) {
              assertThat(redis.pttl(key) == -1).as(key).isEqualTo(key.startsWith("app:v1:tokens:"));
            }
          }
        });
  }

  private static Object valueOf(Jedis redis, String key) {
    return switch (redis.type(key)) {
      case "hash" -> redis.hgetAll(key);
      case "set" -> redis.smembers(key);
      case "zset" -> redis.zrange(key, 0, -1);
      default -> key.startsWith("app:v1:tokens:") ? "" : redis.get(key);
    };
  }

  int port() {
    return process.port();
  }

  Jedis admin() {
    return new Jedis(hostAndPort(process), ENDLESS);
  }

  private void admin(Consumer<Jedis> commands) {
    try (Jedis redis = admin()) {
      commands.accept(redis);
    }
  }

  private static HostAndPort hostAndPort(RedisProcess process) {
    return new HostAndPort(RedisProcess.HOST, process.port());
  }

  private static RedisProcess startProcess(String... settings) {
    return RedisProcess.start(Executable.FILE::getAbsoluteFile, settings);
  }

  private static final class Executable {
    static final File FILE = extract();

    private static File extract() {
      try {
        return ExecutableProvider.newJarResourceProvider().get();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** One node with every slot, which still refuses a script whose keys span two. */
  private static final class Cluster {
    static final RedisProcess PROCESS =
        startProcess("--cluster-enabled", "yes", "--cluster-announce-ip", RedisProcess.HOST);
    static final UnifiedJedis CLIENT = form();

    private static UnifiedJedis form() {
      try (Jedis admin = new Jedis(hostAndPort(PROCESS), ENDLESS)) {
        admin.clusterAddSlots(IntStream.range(0, 16384).toArray());
        while (!admin.clusterInfo().contains("cluster_state:ok")) {
          LockSupport.parkNanos(50_000_000);
        }
      }
      return RedisClusterClient.builder()
          .nodes(Set.of(hostAndPort(PROCESS)))
          .clientConfig(DefaultJedisClientConfig.builder().timeoutMillis(60_000).build())
          .build();
    }
  }
}
