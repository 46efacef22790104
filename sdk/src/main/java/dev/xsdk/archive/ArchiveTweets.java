package dev.xsdk.archive;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.view.TweetView;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** The tweets of an {@link Archive}, in the file's order. They can be iterated once. */
public final class ArchiveTweets implements Iterable<TweetView> {
  private static final int MAX_ERROR_SHOWN = 200;

  private final Archive archive;

  ArchiveTweets(Archive archive) {
    this.archive = archive;
  }

  @Override
  public Iterator<TweetView> iterator() {
    return new Tweets(archive.iterator());
  }

  /** The tweets as a lazy stream. Closing it closes the archive. */
  public Stream<TweetView> stream() {
    return archive.streamOf(iterator());
  }

  /** Also says why, when a file has records and none of them has a tweet. */
  private final class Tweets implements Iterator<TweetView> {
    private final Iterator<ArchiveRecord> records;
    private Iterator<TweetView> current = Collections.emptyIterator();
    private boolean explained;
    private long empty;
    private long errorLine;
    private String error = "";

    Tweets(Iterator<ArchiveRecord> records) {
      this.records = records;
    }

    @Override
    public boolean hasNext() {
      while (!current.hasNext() && records.hasNext()) {
        ArchiveRecord record = records.next();
        current = record.tweets().iterator();
        explained |= current.hasNext();
        if (!explained) {
          noteEmpty(record);
        }
      }
      if (!explained && empty > 0) {
        explained = true;
        explain();
      }
      return current.hasNext();
    }

    @Override
    public TweetView next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return current.next();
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
        System.getLogger(Archive.class.getName())
            .log(
                System.Logger.Level.WARNING,
                archive.source()
                    + " holds no tweets, only empty pages or notices such as deletions ("
                    + empty
                    + " in all).");
        return;
      }
      String shown = error.substring(0, Math.min(error.length(), MAX_ERROR_SHOWN));
      var bad = new BadRecordException("the archive holds no tweets, only errors from X: " + shown);
      archive.report(ArchiveException.of(archive.source(), errorLine, bad));
    }
  }
}
