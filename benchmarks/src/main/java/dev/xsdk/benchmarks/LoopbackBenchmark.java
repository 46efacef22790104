package dev.xsdk.benchmarks;

import dev.xsdk.XClient;
import dev.xsdk.benchmarks.Compares.Side;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okio.BufferedSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** The whole client with its defaults, against bare OkHttp and the baseline, over a real socket. */
public class LoopbackBenchmark extends Interleaved {
  static final int PAGES = 10;
  static final int EVENTS = 20_000;

  private final CannedServer server = serve();
  private final XClient client =
      XClient.builder().credentials(Credentials.bearer("token")).baseUrl(server.url()).build();
  private final OkHttpClient http = new OkHttpClient();
  private final Baseline baseline = new Baseline();

  @TearDown
  public void stop() throws IOException {
    client.close();
    server.close();
  }

  @Benchmark
  @OperationsPerInvocation(PAGES)
  @Compares(
      work = "Search over loopback",
      unit = "pages",
      with = @Side(name = "Bare OkHttp and the baseline", target = 0.67))
  public void search(Blackhole sink) throws IOException {
    if (side() == 0) {
      searchOurs(sink);
    } else {
      searchBare(sink);
    }
  }

  @Benchmark
  @OperationsPerInvocation(EVENTS)
  @Compares(
      work = "Stream over loopback",
      unit = "events",
      with = @Side(name = "Bare lines and the baseline", target = 0.5))
  public void stream(Blackhole sink) throws IOException {
    if (side() == 0) {
      streamOurs(sink);
    } else {
      streamBare(sink);
    }
  }

  private void searchBare(Blackhole sink) throws IOException {
    for (int page = 0; page < PAGES; page++) {
      try (Response response = get("/2/tweets/search/recent?query=java&next_token=" + page)) {
        sink.consume(baseline.walk(response.body().bytes()));
      }
    }
  }

  private void searchOurs(Blackhole sink) {
    Iterator<Tweet> tweets = client.tweets().search("java").limit(PAGES * 100).items().iterator();
    for (int i = 0; i < PAGES * 100; i++) {
      sink.consume(tweets.next());
    }
  }

  private void streamBare(Blackhole sink) throws IOException {
    try (Response response = get("/2/tweets/search/stream")) {
      BufferedSource lines = response.body().source();
      for (int i = 0; i < EVENTS; i++) {
        sink.consume(baseline.walk(lines.readByteArray(lines.indexOf((byte) '\n') + 1)));
      }
    }
  }

  private void streamOurs(Blackhole sink) {
    try (var stream = client.streams().filtered().open()) {
      Iterator<StreamedTweet> events = stream.iterator();
      for (int i = 0; i < EVENTS; i++) {
        sink.consume(events.next());
      }
    }
  }

  private Response get(String path) throws IOException {
    return http.newCall(
            new Request.Builder()
                .url(server.url() + path)
                .header("Authorization", "Bearer token")
                .build())
        .execute();
  }

  private static CannedServer serve() {
    JsonObject page = Pages.v2();
    List<byte[]> pages = new ArrayList<>();
    for (int i = 1; i <= PAGES; i++) {
      pages.add(
          Pages.bytes(
              page.with("meta", page.object("meta").with("next_token", Integer.toString(i)))));
    }
    byte[] stream = lines(page);
    try {
      return new CannedServer(
          request -> {
            int token = request.indexOf("next_token=");
            return request.contains("/stream")
                ? stream
                : pages.get(token < 0 ? 0 : request.charAt(token + "next_token=".length()) - '0');
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The page's tweets over and over, each with a new id, its author and a rule. */
  static byte[] lines(JsonObject page) {
    List<JsonObject> tweets = page.objects("data");
    List<JsonObject> users = page.object("includes").objects("users");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // More than is read and queued, so that neither client meets the end of the stream.
    for (int i = 0; i < EVENTS * 2; i++) {
      JsonObject tweet =
          tweets.get(i % tweets.size()).with("id", Long.toString(1_500_000_000_000_000_000L + i));
      List<JsonObject> author =
          users.stream()
              .filter(user -> user.string("id").equals(tweet.string("author_id")))
              .toList();
      out.writeBytes(
          Pages.bytes(
              JsonObject.empty()
                  .with("data", tweet)
                  .with("includes", JsonObject.empty().with("users", author))
                  .with(
                      "matching_rules",
                      List.of(JsonObject.empty().with("id", "1").with("tag", "java")))));
      out.writeBytes(new byte[] {'\r', '\n'});
    }
    return out.toByteArray();
  }
}
