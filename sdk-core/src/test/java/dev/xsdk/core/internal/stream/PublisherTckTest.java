package dev.xsdk.core.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Flow;
import org.junit.jupiter.api.Test;
import org.reactivestreams.tck.TestEnvironment;
import org.reactivestreams.tck.flow.FlowPublisherVerification;
import org.testng.TestListenerAdapter;
import org.testng.TestNG;

class PublisherTckTest {
  @Test
  void thePublisherPassesTheReactiveStreamsTck() {
    TestListenerAdapter results = new TestListenerAdapter();
    TestNG testng = new TestNG(false);
    testng.setVerbose(0);
    testng.setTestClasses(new Class<?>[] {Rules.class});
    testng.addListener(results);
    testng.run();

    assertThat(results.getFailedTests())
        .extracting(test -> test.getName() + ": " + test.getThrowable())
        .isEmpty();
    // The TCK itself skips the rules that it cannot check.
    assertThat(results.getSkippedTests())
        .extracting(test -> test.getName())
        .allMatch(name -> name.startsWith("untested_"));
    assertThat(results.getPassedTests()).hasSizeGreaterThanOrEqualTo(30);
  }

  /** The TCK's tests. Waits for a signal are long; only waits for no signal run to their end. */
  public static class Rules extends FlowPublisherVerification<String> {
    public Rules() {
      super(new TestEnvironment(30_000, 50, 20), 1500);
    }

    @Override
    public Flow.Publisher<String> createFlowPublisher(long elements) {
      return publisher(elements);
    }

    @Override
    public Flow.Publisher<String> createFailedFlowPublisher() {
      return publisher(-1);
    }
  }

  private static Flow.Publisher<String> publisher(long elements) {
    EventDecoder<String> text = message -> new String(message, UTF_8);
    return new Streams<String>(
            options ->
                new StreamDefinition<>(
                    "tck",
                    List.of(new Counting(elements)),
                    text,
                    Disconnect.Kind::backoffOfX,
                    List.of(),
                    TimeSource.system(),
                    close -> () -> {}))
        .publisher(StreamOptions.builder().queueCapacity(16).build());
  }

  private record Counting(long elements) implements MessageSource, MessageSource.Connection {
    @Override
    public Connection connection(Duration missed) {
      return this;
    }

    @Override
    public boolean isFinite() {
      return true;
    }

    @Override
    public void run(Sink sink) {
      if (elements < 0) {
        throw new XException("refused");
      }
      sink.opened(Duration.ZERO);
      for (long i = 0; i < elements && !Thread.currentThread().isInterrupted(); i++) {
        sink.message(Long.toString(i).getBytes(UTF_8));
      }
    }

    @Override
    public void cancel() {}
  }
}
