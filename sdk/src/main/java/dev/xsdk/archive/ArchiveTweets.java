package dev.xsdk.archive;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.view.TweetView;
import java.lang.System.Logger.Level;
import java.util.Collections;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tweets of an {@link Archive}, in the file's order. They can be iterated once. */
public final class ArchiveTweets implements Iterable<TweetView> {
  private static final int MAX_ERROR_SHOWN = 200;

  private final Archive archive;
  private Iterator<TweetView> ofRecord = Collections.emptyIterator();

  // These say why, when a file has records and none of them has a tweet.
  private boolean explained;
  private long empty;
  private long errorLine;
  private String error = "";

  ArchiveTweets(Archive archive) {
    this.archive = archive;
  }

  @Override
  public Iterator<TweetView> iterator() {
    Iterator<ArchiveRecord> records = archive.iterator();
    return Archive.iteratorOf(() -> next(records));
  }

  /** The tweets as a lazy stream. Closing it closes the archive. */
  public Stream<TweetView> stream() {
    return archive.streamOf(iterator());
  }

  private @Nullable TweetView next(Iterator<ArchiveRecord> records) {
    while (!ofRecord.hasNext() && records.hasNext()) {
      ArchiveRecord record = records.next();
      ofRecord = record.tweets().iterator();
      explained |= ofRecord.hasNext();
      if (!explained) {
        noteEmpty(record);
      }
    }
    if (!explained && empty > 0) {
      explained = true;
      explain();
    }
    return ofRecord.hasNext() ? ofRecord.next() : null;
  }

  private void noteEmpty(ArchiveRecord record) {
    empty++;
    String text = error.isEmpty() ? record.toJson() : "";
    if (text.startsWith("{") && text.contains("\"error")) {
      JsonObject json = JsonObject.parse(text);
      JsonObject first = json.objects("errors").stream().findFirst().orElse(json.object("error"));
      error = first.isEmpty() ? "" : first.toJson().replaceAll("\\p{C}", "?");
      errorLine = record.line();
    }
  }

  private void explain() {
    if (error.isEmpty()) {
      String warning =
          "%s holds no tweets, only empty pages or notices such as deletions (%s in all).";
      System.getLogger(Archive.class.getName())
          .log(Level.WARNING, warning.formatted(archive.source(), empty));
      return;
    }
    String shown = error.substring(0, Math.min(error.length(), MAX_ERROR_SHOWN));
    var bad = new BadRecordException("the archive holds no tweets, only errors from X: " + shown);
    archive.report(ArchiveException.of(archive.source(), errorLine, bad));
  }
}
