package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A file of saved tweets, read one record at a time in constant memory.
 *
 * <pre>{@code
 * try (Archive archive = Archive.open(Path.of("tweets.jsonl.gz"))) {
 *   for (TweetView tweet : archive.tweets()) {
 *     System.out.println(tweet.id() + " " + tweet.text());
 *   }
 * }
 * }</pre>
 *
 * <p>The content decides how it is read, not the name: JSON Lines, a JSON array or concatenated
 * JSON; plain or gzipped; UTF-8, UTF-16 or UTF-32; v2, v1.1 or Activity Streams. A record may take
 * up to 32 MiB and nest 200 levels deep. The file may be of any size.
 *
 * <p>Iteration throws {@link ArchiveException} at a bad record, unless {@link
 * Builder#skipBadRecords} is set. An archive can be iterated once, by one thread.
 */
public final class Archive implements Iterable<ArchiveRecord>, AutoCloseable {
  private final String source;
  private final InputStream input;
  private final RecordSplitter splitter;
  private final @Nullable Consumer<? super ArchiveException> skipped;
  private boolean started;
  private boolean ended;
  private boolean closed;

  private Archive(
      String source, Utf8Input text, @Nullable Consumer<? super ArchiveException> skipped) {
    this.source = source;
    this.input = text.bytes;
    this.splitter = new RecordSplitter(text);
    this.skipped = skipped;
  }

  /**
   * Opens a file.
   *
   * @throws ArchiveException if it cannot be read, or is packed with something other than gzip
   */
  public static Archive open(Path file) {
    return builder().open(file);
  }

  /** As {@link #open(Path)}, from a stream, which the archive closes. */
  public static Archive open(InputStream input) {
    return builder().open(input);
  }

  /** Starts on an archive that needs options. */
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
    return new Iterator<>() {
      private @Nullable ArchiveRecord ahead;

      @Override
      public boolean hasNext() {
        if (ahead == null) {
          ahead = read();
        }
        return ahead != null;
      }

      @Override
      public ArchiveRecord next() {
        ArchiveRecord record = hasNext() ? ahead : null;
        if (record == null) {
          throw new NoSuchElementException();
        }
        ahead = null;
        return record;
      }
    };
  }

  /** The records as a lazy stream. Closing it closes the archive. */
  public Stream<ArchiveRecord> stream() {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false)
        .onClose(this::close);
  }

  /** The tweets of every record, whatever its format, in the file's order. */
  public ArchiveTweets tweets() {
    return new ArchiveTweets(this);
  }

  /** Closes the file. Reading further throws {@link IllegalStateException}. */
  @Override
  public void close() {
    closed = true;
    release(input);
  }

  private @Nullable ArchiveRecord read() {
    while (!ended) {
      if (closed) {
        throw new IllegalStateException("The archive is closed.");
      }
      try {
        RawRecord raw = splitter.next();
        if (raw != null) {
          return new ArchiveRecord(splitter.line(), raw.json, RecordDecoder.decode(raw));
        }
        end();
      } catch (BadRecord bad) {
        var failure = new ArchiveException(source, splitter.line(), bad.problem, bad.getCause());
        if (skipped == null) {
          throw failure;
        }
        skipped.accept(failure);
      } catch (IOException e) {
        end();
        throw unreadable(source, splitter.line(), e);
      }
    }
    return null;
  }

  private void end() {
    ended = true;
    release(input);
  }

  private static void release(InputStream input) {
    try {
      input.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
      System.getLogger(Archive.class.getName())
          .log(System.Logger.Level.DEBUG, "Could not close an archive", e);
    }
  }

  private static ArchiveException unreadable(String source, long line, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (cause instanceof EOFException) {
      reason = "the gzip data is cut short";
    } else if (cause instanceof ZipException) {
      reason = "the gzip data is damaged (" + reason + ")";
    }
    return new ArchiveException(source, line, "cannot be read: " + reason + ".", cause);
  }

  /** Options for reading archives. One builder can open many. */
  public static final class Builder {
    private Charset charset = UTF_8;
    private @Nullable Consumer<? super ArchiveException> skipped;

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
     * does anything that the listener throws.
     */
    public Builder skipBadRecords(Consumer<? super ArchiveException> listener) {
      this.skipped = requireNonNull(listener, "listener");
      return this;
    }

    /** As {@link Archive#open(Path)}, with these options. */
    public Archive open(Path file) {
      try {
        return open(file.toString(), Files.newInputStream(file));
      } catch (IOException e) {
        throw unreadable(file.toString(), 0, e);
      }
    }

    /** As {@link Archive#open(InputStream)}, with these options. */
    public Archive open(InputStream input) {
      return open("Archive", requireNonNull(input, "input"));
    }

    private Archive open(String source, InputStream input) {
      try {
        return new Archive(source, Utf8Input.open(input, charset), skipped);
      } catch (IOException e) {
        release(input);
        throw unreadable(source, 0, e);
      }
    }
  }
}
