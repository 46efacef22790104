package consumer;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.events.XReceiver;
import dev.xsdk.redis.RedisStores;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.Tweet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import redis.clients.jedis.UnifiedJedis;
import redis.embedded.RedisServer;

/** Starts on loopback, calls its own controllers, and stops. */
@SpringBootApplication
public class App {
  private final List<String> mentions = new CopyOnWriteArrayList<>();

  @Bean
  FakeX fake() {
    return FakeX.start();
  }

  @Bean
  XClient client(FakeX x) {
    return x.clientBuilder().build();
  }

  @Bean(initMethod = "start", destroyMethod = "stop")
  RedisServer redisServer() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return RedisServer.newRedisServer().bind("127.0.0.1").port(free.getLocalPort()).build();
    }
  }

  /** Each Spring Boot has its own Jedis, and no pooled client is in all of them. */
  @Bean
  UnifiedJedis redis(RedisServer server) throws ReflectiveOperationException {
    URI address = URI.create("redis://127.0.0.1:" + server.ports().get(0));
    try {
      Class<?> client = Class.forName("redis.clients.jedis.RedisClient");
      return (UnifiedJedis) client.getMethod("create", URI.class).invoke(null, address);
    } catch (ClassNotFoundException e) {
      Class<?> client = Class.forName("redis.clients.jedis.JedisPooled");
      return (UnifiedJedis) client.getConstructor(URI.class).newInstance(address);
    }
  }

  @Bean
  XReceiver receiver(FakeX x, UnifiedJedis redis) {
    return XReceiver.builder()
        .consumerSecret(x.auth().consumerSecret())
        .seenEvents(RedisStores.of(redis, "consumer").seenEvents())
        .onMention(mention -> mentions.add(mention.tweet().id()))
        .build();
  }

  public static void main(String[] args) throws Exception {
    try (var context =
        SpringApplication.run(
            App.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--spring.main.banner-mode=off",
            "--logging.level.root=warn")) {
      String url = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");

      List<Tweet> tweets = context.getBean(TweetsController.class).search();
      String listed = send(HttpRequest.newBuilder(URI.create(url + "/tweets")));
      check(!tweets.isEmpty() && XJson.readList(listed, Tweet.class).equals(tweets), listed);

      String tweet = "{\"id\":\"1\",\"text\":\"%s\",\"lang\":\"en\",\"unknown\":[1,null]}";
      String edited =
          send(
              HttpRequest.newBuilder(URI.create(url + "/edit"))
                  .header("Content-Type", "application/json")
                  .POST(HttpRequest.BodyPublishers.ofString(tweet.formatted("Hi"))));
      check(JsonObject.parse(edited).equals(JsonObject.parse(tweet.formatted("Hi!"))), edited);

      FakeX x = context.getBean(FakeX.class);
      x.client().webhooks().ensure(url + "/x").accountActivity().execute();
      String id = x.user("ann").post("Hello @" + x.me().username());
      x.webhooks().awaitDeliveries();
      x.webhooks().redeliverLast();
      x.webhooks().awaitDeliveries();
      List<String> mentions = context.getBean(App.class).mentions;
      check(mentions.equals(List.of(id)), "mentions " + mentions);

      System.out.println(
          "ok: models as JSON, and a webhook handled once through Redis, under Spring Boot "
              + SpringBootVersion.getVersion());
    }
  }

  private static String send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient()
        .send(request.build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }

  private static void check(boolean holds, String got) {
    if (!holds) {
      throw new AssertionError("Unexpected: " + got);
    }
  }
}
