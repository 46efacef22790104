package dev.xsdk.archive;

import dev.xsdk.view.TweetView;
import java.util.Iterator;
import java.util.stream.Stream;

/** The tweets of an {@link Archive}, in the file's order. They can be iterated once. */
public final class ArchiveTweets implements Iterable<TweetView> {
  private final Archive archive;

  ArchiveTweets(Archive archive) {
    this.archive = archive;
  }

  @Override
  public Iterator<TweetView> iterator() {
    return stream().iterator();
  }

  /** The tweets as a lazy stream. Closing it closes the archive. */
  public Stream<TweetView> stream() {
    return archive.stream().flatMap(record -> record.tweets().stream());
  }
}
