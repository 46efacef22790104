package dev.xsdk.benchmarks;

import com.twitter.twittertext.Extractor;
import com.twitter.twittertext.TwitterTextParser;
import dev.xsdk.core.text.TweetText;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Finding the entities of a text and counting its length. */
@State(Scope.Benchmark)
public class TextBenchmark {
  private final List<String> texts =
      Pages.v2().objects("data").stream().map(tweet -> tweet.string("text").orElseThrow()).toList();
  private final Extractor extractor = new Extractor();
  private final String prose = String.join(" ", texts).substring(0, 2500);
  private final String proseTimesTen = prose.repeat(10);
  private final String dots = "a.".repeat(1250);
  private final String dotsTimesTen = dots.repeat(10);

  @Benchmark
  public void tweetsOurs(Blackhole sink) {
    texts.forEach(text -> scan(text, sink));
  }

  @Benchmark
  public void tweetsTwitterText(Blackhole sink) {
    for (String text : texts) {
      sink.consume(extractor.extractEntitiesWithIndices(text));
      sink.consume(TwitterTextParser.parseTweet(text).weightedLength);
    }
  }

  @Benchmark
  public void prose(Blackhole sink) {
    scan(prose, sink);
  }

  @Benchmark
  public void proseTimesTen(Blackhole sink) {
    scan(proseTimesTen, sink);
  }

  @Benchmark
  public void dots(Blackhole sink) {
    scan(dots, sink);
  }

  @Benchmark
  public void dotsTimesTen(Blackhole sink) {
    scan(dotsTimesTen, sink);
  }

  private static void scan(String text, Blackhole sink) {
    sink.consume(TweetText.entities(text));
    sink.consume(TweetText.weightedLength(text));
  }
}
