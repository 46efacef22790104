package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.XJson;
import dev.xsdk.benchmarks.Compares.Side;
import dev.xsdk.v1.model.V1SearchPage;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import twitter4j.SearchPageReader;
import twitter4j.TwitterException;

/** One search page, from bytes to models. */
public class DecodeBenchmark extends Interleaved {
  private final byte[] v2 = Pages.bytes(Pages.v2());
  private final byte[] v1 = Pages.bytes(Pages.v1());
  private final Baseline baseline = new Baseline();

  @Benchmark
  @Compares(
      work = "Decode a v2 page",
      unit = "pages",
      with = {
        @Side(name = "The baseline", target = 0.75),
        @Side(name = "Plain jackson-databind", target = 1),
        @Side(name = "twittered", target = 2.2),
        @Side(name = "X's old SDK", target = 7)
      })
  public Object v2() throws IOException {
    return switch (side()) {
      case 0 -> whole(Readers.X_SDK.tweets(v2));
      case 1 -> baseline.walk(v2);
      case 2 -> whole(Readers.DATABIND.tweets(v2));
      case 3 -> whole(Readers.TWITTERED.tweets(v2));
      default -> whole(Readers.OFFICIAL.tweets(v2));
    };
  }

  @Benchmark
  @Compares(
      work = "Decode a v1.1 page",
      unit = "pages",
      with = {@Side(name = "The baseline", target = 0.75), @Side(name = "Twitter4J", target = 3)})
  public Object v1() throws IOException, TwitterException {
    return switch (side()) {
      case 0 -> whole(XJson.read(v1, V1SearchPage.class).statuses());
      case 1 -> baseline.walk(v1);
      default -> whole(SearchPageReader.read(new String(v1, UTF_8)));
    };
  }

  private static List<?> whole(List<?> tweets) {
    if (tweets.size() != 100) {
      throw new IllegalStateException("Read " + tweets.size() + " of 100 tweets");
    }
    return tweets;
  }
}
