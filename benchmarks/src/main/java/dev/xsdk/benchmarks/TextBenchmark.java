package dev.xsdk.benchmarks;

import com.twitter.twittertext.Extractor;
import com.twitter.twittertext.TwitterTextParser;
import dev.xsdk.benchmarks.Compares.Side;
import dev.xsdk.core.text.TweetText;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** Finding the entities of a text and counting its length. */
public class TextBenchmark extends Interleaved {
  private final List<String> texts =
      Pages.v2().objects("data").stream().map(tweet -> tweet.string("text").orElseThrow()).toList();
  private final Extractor extractor = new Extractor();
  private final String prose = String.join(" ", texts).substring(0, 2500);
  private final String proseTimesTen = prose.repeat(10);
  private final String dots = "a.".repeat(1250);
  private final String dotsTimesTen = dots.repeat(10);

  @Benchmark
  @OperationsPerInvocation(100)
  @Compares(
      work = "Find a tweet's entities and length",
      unit = "tweets",
      with = @Side(name = "twitter-text", target = 5))
  public void entities(Blackhole sink) {
    for (String text : texts) {
      if (side() == 0) {
        scan(text, sink);
      } else {
        sink.consume(extractor.extractEntitiesWithIndices(text));
        sink.consume(TwitterTextParser.parseTweet(text).weightedLength);
      }
    }
  }

  @Benchmark
  @Compares(
      work = "The same in 25,000 characters of prose",
      unit = "texts",
      with = @Side(name = "Its ten parts, one by one", target = 0.83))
  public void longProse(Blackhole sink) {
    scanWholeOrInParts(proseTimesTen, prose, sink);
  }

  /** This text makes a scanner for links work hardest. */
  @Benchmark
  @Compares(
      work = "The same in 25,000 characters of `a.a.a.`",
      unit = "texts",
      with = @Side(name = "Its ten parts, one by one", target = 0.83))
  public void manyDots(Blackhole sink) {
    scanWholeOrInParts(dotsTimesTen, dots, sink);
  }

  private void scanWholeOrInParts(String whole, String part, Blackhole sink) {
    if (side() == 0) {
      scan(whole, sink);
    } else {
      for (int i = 0; i < 10; i++) {
        scan(part, sink);
      }
    }
  }

  private static void scan(String text, Blackhole sink) {
    sink.consume(TweetText.entities(text));
    sink.consume(TweetText.weightedLength(text));
  }
}
