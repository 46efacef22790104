package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Saved tweets, read one record at a time, so that the file may be far larger than the heap.
 *
 * <pre>{@code
 * try (Archive archive = Archive.open(Path.of("tweets.jsonl.gz"))) {
 *   for (TweetView tweet : archive.tweets()) {
 *     System.out.println(tweet.id() + " " + tweet.text());
 *   }
 * }
 * }</pre>
 *
 * <p>It reads X's account export (its zip, its folder or its {@code tweets.js}) and files of v2,
 * v1.1, Activity Streams or embed JSON, also as databases and scripts wrap them. With {@code
 * x-sdk-feeds} it reads x.com's GraphQL too. The content decides how a file is read, not its name:
 * JSON Lines, a JSON array or concatenated JSON; plain, gzipped or zipped; UTF-8, UTF-16 or UTF-32.
 * A record may take up to 32 MiB and nest 200 levels deep.
 *
 * <p>A record in any other format is bad, and so is a tweet whose id, author or media would be
 * lost.
 *
 * <p>Iteration throws {@link ArchiveException} at a bad record, unless {@link
 * Builder#skipBadRecords} is set. An archive can be iterated once, by one thread. A large one is
 * decoded a little ahead with the help of the common fork-join pool, and still comes in order.
 */
public final class Archive implements Iterable<ArchiveRecord>, AutoCloseable {
  private final String source;
  private final Iterator<ArchiveFile> files;
  private final Runnable closeZip;
  private final Charset charset;
  private final Consumer<ArchiveException> onBadRecord;
  private volatile FileRecords current;
  private volatile boolean closed;
  private boolean started;
  private boolean ended;

  private Archive(String source, List<ArchiveFile> files, Runnable closeZip, Builder options) {
    this.source = source;
    this.files = files.iterator();
    this.closeZip = closeZip;
    this.charset = options.charset;
    this.onBadRecord = options.onBadRecord;
    this.current = FileRecords.open(this.files.next(), charset);
  }

  /**
   * Opens a file, a zip, or the folder of X's account export. The export's {@code tweets.js} is
   * read with its further parts, and with the author and the long posts from the files beside it.
   *
   * @throws ArchiveException if it cannot be read, or is packed with something other than gzip or
   *     zip
   */
  public static Archive open(Path file) {
    return builder().open(file);
  }

  /** As {@link #open(Path)}, from a stream, which the archive closes. It cannot be a zip. */
  public static Archive open(InputStream input) {
    return builder().open(input);
  }

  /** A builder for an archive that needs options. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The records, in the file's order.
   *
   * @throws IllegalStateException if the archive has been iterated before
   */
  @Override
  public Iterator<ArchiveRecord> iterator() {
    if (started) {
      throw new IllegalStateException("An archive can be iterated only once. Open it again.");
    }
    started = true;
    return iteratorOf(this::read);
  }

  /** The records as a lazy stream. Closing it closes the archive. */
  public Stream<ArchiveRecord> stream() {
    return streamOf(iterator());
  }

  /**
   * The tweets of every record, whatever its format, in the file's order. A file that has errors
   * from X and no tweet counts as a bad record.
   */
  public ArchiveTweets tweets() {
    return new ArchiveTweets(this);
  }

  /** Closes the file. Reading further throws {@link IllegalStateException}. */
  @Override
  public void close() {
    closed = true;
    release();
  }

  /** The values that {@code next} gives, up to its first null. It can go on after an exception. */
  static <T> Iterator<T> iteratorOf(Supplier<@Nullable T> next) {
    return Spliterators.iterator(
        new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            T value = next.get();
            if (value != null) {
              action.accept(value);
            }
            return value != null;
          }
        });
  }

  <T> Stream<T> streamOf(Iterator<T> values) {
    var source = Spliterators.spliteratorUnknownSize(values, Spliterator.ORDERED);
    return StreamSupport.stream(source, false).onClose(this::close);
  }

  String source() {
    return source;
  }

  /** Throws, unless bad records are skipped. */
  void report(ArchiveException bad) {
    onBadRecord.accept(bad);
  }

  private @Nullable ArchiveRecord read() {
    while (!ended) {
      if (closed) {
        throw new IllegalStateException("The archive is closed.");
      }
      FileRecords.Outcome outcome = current.next();
      if (outcome == null) {
        openNextFile();
      } else if (outcome.fault() == null) {
        return outcome.record();
      } else if (outcome.fatal()) {
        end();
        throw outcome.fault();
      } else {
        report(outcome.fault());
      }
    }
    return null;
  }

  private void openNextFile() {
    if (!files.hasNext()) {
      end();
      return;
    }
    current.close();
    try {
      current = FileRecords.open(files.next(), charset);
    } catch (ArchiveException e) {
      end();
      throw e;
    }
  }

  private void end() {
    ended = true;
    release();
  }

  private void release() {
    current.close();
    closeZip.run();
  }

  /** Options for reading archives. One builder can open many. */
  public static final class Builder {
    private Charset charset = UTF_8;
    private Consumer<ArchiveException> onBadRecord =
        bad -> {
          throw bad;
        };

    private Builder() {}

    /**
     * Names the encoding of a file in a legacy code page, which is never guessed. A file with a
     * byte-order mark, or in UTF-16 or UTF-32, is recognized whatever is set here.
     */
    public Builder charset(Charset charset) {
      this.charset = requireNonNull(charset, "charset");
      return this;
    }

    /**
     * Passes each bad record to {@code listener} and reads on, instead of throwing. A file that is
     * cut short counts as a bad last record. A failure to read the file at all still throws, as
     * does anything that the listener throws. The listener runs on the thread that reads.
     */
    public Builder skipBadRecords(Consumer<? super ArchiveException> listener) {
      this.onBadRecord = requireNonNull(listener, "listener")::accept;
      return this;
    }

    /** As {@link Archive#open(Path)}, with these options. */
    public Archive open(Path file) {
      ArchiveLayout layout = new ArchiveLayout(charset, onBadRecord);
      try {
        return new Archive(file.toString(), layout.find(file), layout::close, this);
      } catch (IOException e) {
        layout.close();
        throw ArchiveException.unreadable(file.toString(), 0, e);
      } catch (RuntimeException e) {
        layout.close();
        throw e;
      }
    }

    /** As {@link Archive#open(InputStream)}, with these options. */
    public Archive open(InputStream input) {
      requireNonNull(input, "input");
      ArchiveFile only = new ArchiveFile("Archive", () -> input);
      return new Archive(only.name(), List.of(only), () -> {}, this);
    }
  }
}
