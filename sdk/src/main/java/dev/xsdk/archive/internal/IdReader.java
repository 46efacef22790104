package dev.xsdk.archive.internal;

import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.steps.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads ids from a list with one on each line, or from a table with a heading over that column. It
 * holds one row at a time, and refuses any row that it cannot read.
 */
public final class IdReader {
  /** What a file lists. */
  public enum Kind {
    TWEETS(
        IdFormat.TWEET_ID,
        "tweet's id or link",
        "(tweet|post|status)[\\h_.-]?ids?(_str)?",
        "ids?_str",
        "ids?",
        "((tweet|post|status)[\\h_.-]?)?(url|link|permalink)s?"),
    USERS(IdFormat.USER_ID, "user's id", "(user|author)[\\h_.-]?ids?(_str)?", "ids?_str", "ids?"),
    USERNAMES(
        IdFormat.USERNAME, "username", "(author[\\h_.-]?)?(user|screen)[\\h_.-]?names?|handles?");

    private final IdFormat format;
    private final String noun;

    /** Best first: beside {@code tweet_id}, {@code id} may be the number of the row. */
    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Pattern> headings;

    Kind(IdFormat format, String noun, String... headings) {
      this.format = format;
      this.noun = noun;
      this.headings = Stream.of(headings).map(IdReader::wrapped).toList();
    }

    /** The id or name in one value, without what is wrapped around it. */
    private Optional<String> valueIn(String text) {
      if (IdSet.isNumber(text)) {
        return Optional.of(text);
      }
      Matcher bare = (this == USERNAMES ? NAME : ID).matcher(text);
      return format
          .read(bare.matches() ? bare.group(1) : text)
          .filter(id -> this == USERNAMES || IdSet.isNumber(id));
    }
  }

  /** Receives each id in the file's order, repeats included. */
  public interface Sink {
    void accept(String id) throws IOException;
  }

  /** A file, a stream or a list of ids. */
  public interface Source {
    void read(Kind kind, Sink sink) throws IOException;
  }

  private record Column(char delimiter, int index, Pattern heading) {}

  private static final int MAX_QUOTED = 60;
  private static final int MAX_TITLE_LINES = 1000;
  private static final int SPREADSHEET_DIGITS = 15;

  /** What editors, spreadsheets and pasting put around a value. */
  private static final String WRAPPING = "[\\h\\v\\p{Cf}\\x1A\"'`\u2018\u2019\u201C\u201D=,;]*+";

  private static final Pattern ID = wrapped("0{0,18}([1-9][0-9]{0,18})");
  private static final Pattern NAME = wrapped("(@?\\w++)");
  private static final Pattern NOTHING = wrapped("(#.*|sep=.)?");
  private static final Pattern ROUNDED =
      wrapped(
          "[0-9]++([.,][0-9]+)?(E\\+?[0-9]+|[.,]0+)|[0-9]{1,3}([.,'\\h][0-9]{3}){5,6}([.,]0+)?");

  private final String name;
  private final Kind kind;
  private final Sink sink;
  private final TextRows rows;
  private long count;
  private long endInZeros;
  private double expectedToEndInZeros;
  private @Nullable IllegalArgumentException firstToEndInZeros;

  private IdReader(String name, InputStream input, Kind kind, Sink sink) throws IOException {
    this.name = name;
    this.kind = kind;
    this.sink = sink;
    this.rows = new TextRows(name, input);
  }

  public static Source of(Path file) {
    return (kind, sink) -> {
      UserFiles.checkReadable(file);
      try (InputStream input = Files.newInputStream(file)) {
        of(file.toString(), input).read(kind, sink);
      }
    };
  }

  public static Source of(String name, InputStream input) {
    return (kind, sink) -> new IdReader(name, input, kind, sink).read();
  }

  /** Ids that a program gives, which are checked like those of a file. */
  public static Source of(Iterable<String> ids) {
    return (kind, sink) -> {
      long count = 0;
      for (String given : ids) {
        String text = String.valueOf(given);
        String item = "Item " + ++count + " of the ids ";
        sink.accept(
            kind.valueIn(text)
                .orElseThrow(
                    () -> new IllegalArgumentException(item + kind.format.objection(text))));
      }
      if (count == 0) {
        throw new IllegalArgumentException("There are no ids to check.");
      }
    };
  }

  private void read() throws IOException {
    Column column = readUpToFirstId();
    for (String line; (line = rows.nextLine()) != null; ) {
      if (column == null) {
        add(line, rows.lineNumber());
      } else {
        addRow(line, column);
      }
    }
    if (firstToEndInZeros != null && !areZerosChance()) {
      throw firstToEndInZeros;
    }
    if (count == 0) {
      throw new IllegalArgumentException(name + " has no ids: it holds no " + kind.noun + ".");
    }
  }

  /** Returns the column of ids if a heading comes first. Text above a heading is a title. */
  private @Nullable Column readUpToFirstId() throws IOException {
    IllegalArgumentException title = null;
    int titleLines = 0;
    for (String line; titleLines < MAX_TITLE_LINES && (line = rows.nextLine()) != null; ) {
      Column column = columnIn(line);
      if (column != null) {
        return column;
      }
      if (NOTHING.matcher(line).matches()) {
        continue;
      }
      if (kind.valueIn(line).isPresent() || ROUNDED.matcher(line).matches()) {
        if (title == null) {
          add(line, rows.lineNumber());
        }
        break;
      }
      title = titleLines++ == 0 ? unreadable(line, rows.lineNumber()) : title;
    }
    if (title != null) {
      throw title;
    }
    return null;
  }

  private @Nullable Column columnIn(String line) {
    for (Pattern heading : kind.headings) {
      for (char delimiter : ",;\t|".toCharArray()) {
        // A delimiter that the heading lacks could still cut a value, as the comma of 1,9E+18.
        if (delimiter != '|' && line.indexOf(delimiter) < 0) {
          continue;
        }
        List<String> names = TextRows.cells(line, delimiter);
        for (int index = 0; index < names.size(); index++) {
          if (heading.matcher(names.get(index)).matches()) {
            return new Column(delimiter, index, heading);
          }
        }
      }
    }
    return null;
  }

  private void addRow(String line, Column column) throws IOException {
    long number = rows.lineNumber();
    List<String> cells = rows.row(line, column.delimiter());
    String value = column.index() < cells.size() ? cells.get(column.index()) : "";
    if (!NOTHING.matcher(value).matches()) {
      boolean isComment = line.stripLeading().startsWith("#") && kind.valueIn(value).isEmpty();
      // Files that were joined repeat their heading.
      if (!isComment && !column.heading().matcher(value).matches()) {
        add(value, number);
      }
    } else if (!NOTHING.matcher(String.join(" ", cells)).matches()) {
      throw refusal(line, number, "has nothing in the column of ids.");
    }
  }

  private void add(String value, long line) throws IOException {
    if (!IdSet.isNumber(value) && NOTHING.matcher(value).matches()) {
      return;
    }
    String id = kind.valueIn(value).orElseThrow(() -> unreadable(value, line));
    if (kind != Kind.USERNAMES && id.length() > SPREADSHEET_DIGITS && !value.contains("/")) {
      noteZeros(id, value, line);
    }
    count++;
    sink.accept(id);
  }

  /** A spreadsheet keeps 15 digits of a number, and writes zeros for the rest. */
  private void noteZeros(String id, String value, long line) {
    int lost = id.length() - SPREADSHEET_DIGITS;
    // Many true ids are multiples of 4,096, so each further zero has a chance of up to 1 in 5.
    expectedToEndInZeros += Math.pow(5, -lost);
    if (id.endsWith("0".repeat(lost)) && endInZeros++ == 0) {
      String link = kind == Kind.TWEETS ? "https://x.com/i/status/" : "https://x.com/i/user/";
      firstToEndInZeros =
          refusal(
              value,
              line,
              "has only zeros after 15 digits, so a spreadsheet has probably rounded it. Take the"
                  + " ids from their source again, as text. If this one is right, write it as "
                  + link
                  + id);
    }
  }

  /** Whether chance could end that many ids in zeros, by Chernoff's bound on a Poisson tail. */
  private boolean areZerosChance() {
    double excess = endInZeros - expectedToEndInZeros;
    return excess <= 0
        || Math.exp(excess - endInZeros * Math.log(endInZeros / expectedToEndInZeros)) > 0.03;
  }

  private IllegalArgumentException unreadable(String value, long line) {
    String reason;
    if (value.startsWith("PK\3\4") || value.startsWith("\37")) {
      reason = "is the start of a workbook or a compressed file. Save the ids as text or CSV.";
    } else if (ROUNDED.matcher(value).matches()) {
      reason =
          "is a number that a spreadsheet has rounded. Take the ids from their source again, as"
              + " text.";
    } else {
      reason =
          "is not one %s. Put one on each line, or head their column with %s."
              .formatted(kind.noun, kind == Kind.USERNAMES ? "username" : "id");
    }
    return refusal(value, line, reason);
  }

  private IllegalArgumentException refusal(String value, long line, String reason) {
    String shown = value.length() > MAX_QUOTED ? value.substring(0, MAX_QUOTED) + "..." : value;
    shown = shown.strip().replace('\t', ' ').replaceAll("\\p{C}", "?");
    return new IllegalArgumentException(name + ", line " + line + ": \"" + shown + "\" " + reason);
  }

  private static Pattern wrapped(String value) {
    return Pattern.compile(
        WRAPPING + "(?:" + value + ")" + WRAPPING, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  }
}
