package dev.xsdk.archive;

import static dev.xsdk.archive.LineBuffer.END;
import static dev.xsdk.archive.LineBuffer.isBlank;
import static dev.xsdk.archive.LineBuffer.isLineEnd;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.xsdk.archive.internal.formats.MisplacedKeys;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into top-level JSON objects, looking through any arrays and script assignments around
 * them, and holds only one at a time. After a fault it goes back to the bad record's start, so that
 * none of the records that it ran into is lost.
 */
final class RecordSplitter {
  private static final int RECORD_SEPARATOR = 0x1E; // RFC 7464, as from `jq --seq`
  private static final int DOS_END_OF_FILE = 0x1A;
  private static final int PREFIX_BYTES = 200;
  private static final int HEADER_BYTES = 4096;

  /** X's exports are scripts, such as {@code window.YTD.tweets.part0 = [}. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?:(?:export +)?(?:var|let|const) +([\\w$]+)|(\\w+\\.[\\w.$]+))[ \t]*=|export default");

  /** An object that only wraps a list is read element by element from this size on. */
  private static final int LARGE_WRAPPER = 4 << 20;

  private static final byte[] WRAPPER_REOPENED = "{\"tweets\":[]".getBytes(ISO_8859_1);

  /** What {@link #next} must pass over first, after a fault. */
  private enum Damage {
    NONE,
    BROKEN,
    OVERSIZED
  }

  private final Utf8Input input;
  private final LineBuffer in;

  private String variable = "";
  private boolean started;
  private long recordLine;
  private long openArrays;
  private long arrayLine;

  /** The value of {@link #openArrays} inside a large wrapper's list, or 0 outside one. */
  private long wrapperLevel;

  private Damage damage = Damage.NONE;

  RecordSplitter(Utf8Input input) {
    this.input = input;
    this.in = new LineBuffer(input.bytes);
  }

  /** The line on which the last record or fault started. */
  long line() {
    return recordLine;
  }

  /** The variable that a script assigns the records to; empty if the text is not a script. */
  String variable() {
    return variable;
  }

  /** The next record, or null at the end. It can be called again after a bad record. */
  @Nullable RawRecord next() throws IOException, BadRecordException {
    recordLine = in.line;
    if (damage != Damage.NONE) {
      skipDamage();
    }
    int first = skipSeparators();
    recordLine = in.line;
    if (first == END) {
      checkEnd();
      return null;
    }
    if (!started && first != '{' && openArrays == 0) {
      OtherSyntaxes.refuseTable(in.peekLine(HEADER_BYTES));
    }
    started = true;
    if (first == 'n' && in.peek(1) == 'u' && in.peek(2) == 'l' && in.peek(3) == 'l') {
      in.advance(4); // Tools leave these for deleted tweets, also within an array on one line.
      throw new BadRecordException("expected a JSON object but found null.");
    }
    damage = Damage.BROKEN;
    boolean jsonInString = first == '"' && (in.peek(1) == '{' || in.peek(1) == '[');
    if (first != '{' && !jsonInString) {
      throw fault(
          "expected a JSON object but found " + OtherSyntaxes.describe(in.peekLine(80)) + ".");
    }
    RawRecord record = read(new RecordScanner(in));
    damage = Damage.NONE;
    return record;
  }

  private RawRecord read(RecordScanner scanner) throws IOException, BadRecordException {
    int length;
    try {
      length = scanner.scan();
    } catch (BadRecordException bad) {
      if (!scanner.oversized) {
        throw fault(bad.problem + OtherSyntaxes.hint(in.bytes, in.position, in.limit));
      }
      if (onlyWrapsAList(scanner)) {
        return enterWrapper(scanner.listStart);
      }
      damage = Damage.OVERSIZED;
      throw bad;
    }
    if (length > LARGE_WRAPPER && onlyWrapsAList(scanner)) {
      return enterWrapper(scanner.listStart);
    }
    byte[] json = in.take(length, scanner.lineEnds, scanner.lastLineStart);
    return new RawRecord(json, scanner.members, scanner.hasDollarKeys);
  }

  /** Tweets must be read together with any authors and media that lie beside their list. */
  private boolean onlyWrapsAList(RecordScanner scanner) {
    return scanner.listStart > 0
        && wrapperLevel == 0
        && !scanner.members.containsKey("includes")
        && !MisplacedKeys.couldHoldAuthorOrMedia(scanner.members.keySet());
  }

  /** Steps into a wrapper's list. What comes before it is a record, and so is what follows it. */
  private RawRecord enterWrapper(int listStart) {
    byte[] head = Arrays.copyOfRange(in.bytes, in.position, in.position + listStart + 2);
    head[listStart] = ']';
    head[listStart + 1] = '}';
    in.advance(listStart);
    openArray();
    wrapperLevel = openArrays;
    return new RawRecord(head, Map.of(), false);
  }

  private void openArray() {
    if (openArrays++ == 0) {
      arrayLine = in.line;
    }
  }

  private int skipSeparators() throws IOException {
    while (true) {
      int next = in.peek(0);
      if (next == 0xEF && in.peek(1) == 0xBB && in.peek(2) == 0xBF) {
        in.position += 3; // Joined files have a byte-order mark at every seam.
        continue;
      }
      if (next >= 'A' && openArrays == 0 && Character.isLetter(next) && skipAssignment()) {
        continue;
      }
      switch (next) {
        case '[' -> openArray();
        case ']' -> {
          boolean endsWrapper = wrapperLevel > 0 && openArrays == wrapperLevel;
          openArrays = Math.max(0, openArrays - 1);
          if (endsWrapper) {
            wrapperLevel = 0;
            in.advance();
            in.unread(WRAPPER_REOPENED);
            return '{';
          }
        }
        case ',', ';', ' ', '\t', '\r', '\n', RECORD_SEPARATOR, DOS_END_OF_FILE -> {}
        default -> {
          return next;
        }
      }
      in.advance();
    }
  }

  private boolean skipAssignment() throws IOException {
    Matcher assignment = ASSIGNMENT.matcher(in.peekLine(PREFIX_BYTES));
    if (!assignment.lookingAt()) {
      return false;
    }
    variable = assignment.group(1) != null ? assignment.group(1) : assignment.group(2);
    variable = variable == null ? "" : variable;
    in.advance(assignment.end());
    return true;
  }

  private void checkEnd() throws BadRecordException {
    boolean unclosed = openArrays > 0;
    openArrays = 0;
    if (in.cutOff) {
      in.cutOff = false;
      throw new BadRecordException(
          "the gzip data is cut short, so the rest of the archive is missing.");
    }
    if (unclosed) {
      throw new BadRecordException(
          "the archive ends inside the array that line " + arrayLine + " opens. It is cut short.");
    }
  }

  /** A wrong encoding can look like bad grammar, and is then the cause worth naming. */
  private BadRecordException fault(String problem) throws BadRecordException {
    int end = in.position;
    while (end < in.limit && !isLineEnd(in.bytes[end])) {
      end++;
    }
    input.check(in.bytes, in.position, end - in.position);
    boolean sharesLine =
        openArrays > 0 && !isLineEnd(in.bytes[Math.min(in.position + 1, in.limit - 1)]);
    return new BadRecordException(
        sharesLine ? problem + " The rest of the line is lost with it." : problem);
  }

  /** Passes over the bad record: the rest of its line, or all its lines if it is pretty-printed. */
  private void skipDamage() throws IOException {
    boolean pretty = in.peek(0) == '{' && isLineEnd(in.peek(1));
    boolean oversized = damage == Damage.OVERSIZED;
    damage = Damage.NONE;
    long badLine = in.line;
    long badIndent = in.indent;
    if (oversized && skipObjectWithinLine()) {
      return;
    }
    do {
      while (in.peek(0) != END && !isLineEnd(in.peek(0))) {
        in.advance();
      }
      while (isLineEnd(in.peek(0)) || isBlank(in.peek(0))) {
        in.advance();
      }
    } while (pretty && in.peek(0) != END && in.indent > badIndent);
    int next = in.peek(0);
    if (pretty && next == '}') {
      in.advance();
    } else if (next == END || next == '[' || arrayLine == badLine) {
      openArrays = 0; // Whatever closed the array went with the bad line.
      wrapperLevel = 0;
    }
  }

  /** Saves the neighbours of an oversized record in an array that is all on one line. */
  private boolean skipObjectWithinLine() throws IOException {
    long depth = 0;
    boolean inString = false;
    boolean escaped = false;
    for (int next = in.peek(0); next != END && !isLineEnd(next); next = in.peek(0)) {
      in.advance();
      inString ^= next == '"' && !escaped;
      escaped = next == '\\' && !escaped;
      if (!inString && next == '{') {
        depth++;
      } else if (!inString && next == '}' && --depth == 0) {
        return true;
      }
    }
    return false;
  }
}
