package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.xsdk.archive.TweetColumns.Column;
import dev.xsdk.archive.internal.IdSet;
import dev.xsdk.archive.internal.SavedFiles;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.view.TweetView;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Exports tweets as a table in UTF-8, with one row for each id. Of several copies of a tweet, the
 * first is kept. It holds only the ids in memory, at about 20 bytes each.
 *
 * <pre>{@code
 * TweetTable.of(Path.of("tea.jsonl")).format(TweetTable.Format.PLAIN_CSV).writeTo(Path.of("tea.csv"));
 * }</pre>
 *
 * <p>Tweets that were fetched with {@link TweetView#FIELDS} fill every column.
 *
 * @since 1.2.0
 */
public final class TweetTable {
  /** How a table is written. In CSV, the items of a list are separated by spaces. */
  public enum Format {
    /**
     * CSV that a spreadsheet opens safely, and the default. It starts with a byte-order mark. An
     * apostrophe goes before each id, and before any text that would be taken for a formula, a
     * number or a date.
     */
    SPREADSHEET_CSV,
    /**
     * CSV with every value exact, for data tools. In a spreadsheet, its text can run as formulas.
     */
    PLAIN_CSV,
    /** One flat JSON object on each line. Ids are strings, and every line has every key. */
    JSON_LINES,
    /** Only the ids, one on each line. This is the form in which X lets you share a data set. */
    IDS
  }

  /**
   * What a spreadsheet would run as a formula, or read as a number, a date or a truth value, even
   * in quotes. It keeps only 15 digits of a number, and an id has 19. A value's own apostrophe gets
   * one too, so that removing the first always gives the value.
   */
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "[\\s\\p{Z}=+\\-@\uFF1D\uFF0B\uFF0D\uFF20']"
              + "|(?=.{1,40}$)(?=.*\\d)([\\d\\p{Sc} .,:/%()+\\-ET]|[AP]M|"
              + "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}+)+$|(TRUE|FALSE)$",
          Pattern.CASE_INSENSITIVE);

  private final List<Path> archives;
  private final Iterable<TweetView> tweets;
  private final Format format;

  private TweetTable(List<Path> archives, Iterable<TweetView> tweets, Format format) {
    this.archives = archives;
    this.tweets = tweets;
    this.format = format;
  }

  /** The tweets of files that {@link Archive} reads, one file after another. */
  public static TweetTable of(Path... archives) {
    return new TweetTable(Arguments.list("archives", archives), List.of(), Format.SPREADSHEET_CSV);
  }

  /** Tweets from any source. They are iterated once for each write. */
  public static TweetTable of(Iterable<TweetView> tweets) {
    return new TweetTable(List.of(), requireNonNull(tweets, "tweets"), Format.SPREADSHEET_CSV);
  }

  /** The same table in another format. */
  public TweetTable format(Format format) {
    return new TweetTable(archives, tweets, requireNonNull(format, "format"));
  }

  /**
   * Writes a file, in place of any of that name. A failure leaves the old file as it was.
   *
   * @return the number of rows, without the heading
   * @throws IllegalArgumentException if the file is one of the table's own archives
   * @throws dev.xsdk.core.error.XException if an archive cannot be read, or the file written
   */
  public long writeTo(Path file) {
    Set<String> ids = new IdSet();
    try {
      for (Path archive : archives) {
        if (Files.exists(file) && Files.exists(archive) && Files.isSameFile(file, archive)) {
          throw new IllegalArgumentException("The table would overwrite its source, " + archive);
        }
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device, such as /dev/stdout, must not be replaced.
        try (OutputStream out = Files.newOutputStream(file)) {
          write(out, ids);
        }
      } else {
        SavedFiles.replace(file, out -> write(out, ids));
      }
    } catch (IOException e) {
      throw SavedFiles.unwritable(file, e);
    }
    return ids.size();
  }

  /** As {@link #writeTo(Path)}, to a stream, which is flushed and left open. */
  public long writeTo(OutputStream out) {
    Set<String> ids = new IdSet();
    try {
      write(out, ids);
    } catch (IOException e) {
      throw SavedFiles.unwritable("the output", e);
    }
    return ids.size();
  }

  private void write(OutputStream stream, Set<String> ids) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    if (format == Format.SPREADSHEET_CSV) {
      out.write('\uFEFF'); // Without this mark, Excel does not take the file for UTF-8.
    }
    if (format == Format.SPREADSHEET_CSV || format == Format.PLAIN_CSV) {
      out.write(TweetColumns.ALL.stream().map(it -> cell(it.name())).collect(joining(",")));
      out.write("\r\n");
    }
    writeRows(tweets, out, ids);
    for (Path path : archives) {
      try (Archive archive = Archive.open(path)) {
        writeRows(archive.tweets(), out, ids);
      }
    }
    out.flush();
  }

  private void writeRows(Iterable<TweetView> source, Writer out, Set<String> ids)
      throws IOException {
    for (TweetView tweet : source) {
      // A tweet that has no id cannot be a repeat.
      if (ids.add(tweet.id().isEmpty() ? "row " + ids.size() : tweet.id())) {
        out.write(
            switch (format) {
              case SPREADSHEET_CSV, PLAIN_CSV -> csvRow(tweet) + "\r\n";
              case JSON_LINES -> jsonRow(tweet) + "\n";
              case IDS -> tweet.id() + "\n";
            });
      }
    }
  }

  private static String jsonRow(TweetView tweet) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    for (Column column : TweetColumns.ALL) {
      Object value = column.valueOf(tweet);
      row.put(column.name(), value instanceof Instant ? value.toString() : value);
    }
    return Json.write(row);
  }

  private String csvRow(TweetView tweet) {
    return TweetColumns.ALL.stream().map(it -> cell(it.valueOf(tweet))).collect(joining(","));
  }

  /** All text is quoted, since a spreadsheet may also split at a semicolon or a tab. */
  private String cell(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.isEmpty()
          ? ""
          : cell(items.stream().map(Object::toString).collect(joining(" ")));
    }
    if (!(value instanceof String text)) {
      return value == null ? "" : value.toString();
    }
    boolean guarded = format == Format.SPREADSHEET_CSV && NOT_TEXT.matcher(text).lookingAt();
    return (guarded ? "\"'" : "\"") + text.replace("\"", "\"\"") + "\"";
  }
}
