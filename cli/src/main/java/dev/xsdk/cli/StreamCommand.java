package dev.xsdk.cli;

import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamObserver;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamStatus;
import dev.xsdk.v2.model.StreamedTweet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "stream", description = "Saves new tweets that match the stream's rules.")
final class StreamCommand extends SavingCommand implements StreamObserver {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Where to add them.")
  @Nullable Path file;

  @Mixin Expansions expansions = new Expansions();

  @Override
  void run() throws IOException {
    var request = client().streams().filtered().select(expansions.fields());
    if (client().rules().list().execute().data().isEmpty()) {
      terminal.note("No tweet will come until there is a rule: xsdk stream-rules add QUERY");
    }
    save(
        new Job("the filtered stream", "tweets", file),
        writer -> {
          if (writer.itemCount() >= most()) {
            return;
          }
          try (var stream = request.open(StreamOptions.builder().observer(this).build())) {
            Iterator<StreamedTweet> events = stream.iterator();
            while (writer.itemCount() < most() && events.hasNext()) {
              StreamedTweet event = events.next();
              writer.append(event, event.tweet().id());
            }
          }
        });
  }

  @Override
  public void onStatus(StreamStatus status) {
    if (status.retryIn().isPresent()) {
      terminal.note(
          "Connecting again in "
              + status.retryIn().get().toSeconds()
              + " s. "
              + status.cause().map(Failures::explain).orElse(""));
    }
  }

  @Override
  public void onGap(StreamGap gap) {
    terminal.note("Tweets may be missing: " + gap);
  }
}
