package dev.xsdk.archive;

import static dev.xsdk.core.internal.json.Json.MAX_BYTES;
import static dev.xsdk.core.internal.json.Json.MAX_DEPTH;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into top-level JSON objects, looking through any arrays around them, and holds only one
 * at a time.
 *
 * <p>It checks just enough grammar to notice that a record was cut short and has run on into the
 * next ones. It then goes back to the bad record's start, so that none of those is lost.
 */
final class RecordSplitter {
  private static final int END = -1;
  private static final int RECORD_SEPARATOR = 0x1E; // RFC 7464, as from `jq --seq`
  private static final int DOS_END_OF_FILE = 0x1A;
  private static final int MAX_NOTED_KEYS = 1000;
  private static final String EXPORT_PREFIX = "window.YTD.";

  /** What {@link #next} must pass over first, after a fault. */
  private enum Damage {
    NONE,
    BROKEN,
    OVERSIZED
  }

  private final Utf8Input input;

  private byte[] buffer = new byte[64 * 1024];
  private int position;
  private int limit;
  private boolean ended;
  private boolean cutOff;

  private long line = 1;
  private long indent;
  private boolean inIndent = true;
  private boolean afterReturn;

  private long recordLine;
  private long openArrays;
  private long arrayLine;
  private Damage damage = Damage.NONE;

  RecordSplitter(Utf8Input input) {
    this.input = input;
  }

  /** The line on which the last record or fault started. */
  long line() {
    return recordLine;
  }

  /** The next record, or null at the end. It can be called again after a {@link BadRecord}. */
  @Nullable RawRecord next() throws IOException, BadRecord {
    recordLine = line;
    if (damage != Damage.NONE) {
      skipDamage();
    }
    int first = skipSeparators();
    recordLine = line;
    if (first == END) {
      checkEnd();
      return null;
    }
    if (first == 'n' && peek(1) == 'u' && peek(2) == 'l' && peek(3) == 'l') {
      position += 4; // Tools leave these for deleted tweets, also within an array on one line.
      throw new BadRecord("expected a JSON object but found null.");
    }
    damage = Damage.BROKEN;
    if (first != '{') {
      throw fault(
          first == '"'
              ? "expected a JSON object but found a string. Was the JSON encoded twice?"
              : "expected a JSON object but found " + describe(first) + ".");
    }
    Map<String, Character> members = new HashMap<>();
    int length = measure(members);
    int start = position;
    position += length;
    damage = Damage.NONE;
    input.check(buffer, start, length);
    return new RawRecord(Arrays.copyOfRange(buffer, start, position), members);
  }

  private int skipSeparators() throws IOException {
    while (true) {
      int next = peek(0);
      if (next == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
        position += 3; // Joined files have a byte-order mark at every seam.
        continue;
      }
      if (next == 'w' && skipExportPrefix()) {
        continue;
      }
      switch (next) {
        case '[' -> {
          if (openArrays++ == 0) {
            arrayLine = line;
          }
        }
        case ']' -> openArrays = Math.max(0, openArrays - 1);
        case ',', ' ', '\t', '\r', '\n', RECORD_SEPARATOR, DOS_END_OF_FILE -> {}
        default -> {
          inIndent = false;
          afterReturn = false;
          return next;
        }
      }
      advance();
    }
  }

  /** The files of an account's data export are scripts: {@code window.YTD.tweets.part0 = [}. */
  private boolean skipExportPrefix() throws IOException {
    int at = 0;
    while (at < 100 && peek(at) >= ' ' && peek(at) != '=') {
      at++;
    }
    if (peek(at) != '='
        || !new String(buffer, position, at, ISO_8859_1).startsWith(EXPORT_PREFIX)) {
      return false;
    }
    position += at + 1;
    inIndent = false;
    return true;
  }

  private void checkEnd() throws BadRecord {
    boolean unclosed = openArrays > 0;
    openArrays = 0;
    if (cutOff) {
      cutOff = false;
      throw new BadRecord("the gzip data is cut short, so the rest of the archive is missing.");
    }
    if (unclosed) {
      throw new BadRecord(
          "the archive ends inside the array that line " + arrayLine + " opens. It is cut short.");
    }
  }

  /**
   * The length of the object at {@code position}, whose top-level keys go into {@code members}.
   * Only on success are its lines counted.
   */
  private int measure(Map<String, Character> members) throws IOException, BadRecord {
    int depth = 0;
    int previous = ':';
    String key = "";
    int lines = 0;
    int lastLineStart = 0;
    for (int at = 0; ; at++) {
      int next = peekInRecord(at);
      if (depth == 1 && previous == ':' && next > ' ' && members.size() < MAX_NOTED_KEYS) {
        members.put(key, (char) next);
      }
      switch (next) {
        case '"' -> {
          int from = at + 1;
          at = endOfString(from);
          if (depth == 1 && previous != ':') {
            key = new String(buffer, position + from, at - from, ISO_8859_1);
          }
        }
        case '{', '[' -> {
          if (previous != ':' && previous != ',' && previous != '[') {
            throw fault("the record is cut short or malformed.");
          }
          if (++depth > MAX_DEPTH) {
            throw fault("the record nests deeper than the limit of " + MAX_DEPTH + " levels.");
          }
        }
        case '}', ']' -> depth--;
        case '\r', '\n' -> {
          lines += next == '\n' && buffer[position + at - 1] == '\r' ? 0 : 1;
          lastLineStart = at + 1;
        }
        default -> {}
      }
      if (depth == 0) {
        if (lines > 0) {
          line += lines;
          indent = blanksAt(lastLineStart);
        }
        return at + 1;
      }
      previous = next > ' ' ? next : previous;
    }
  }

  private int endOfString(int from) throws IOException, BadRecord {
    boolean escaped = false;
    for (int at = from; ; at++) {
      int next = peekInRecord(at);
      if (isLineEnd(next)) {
        throw fault("the record is cut short: a line ends inside a string.");
      }
      if (next == '"' && !escaped) {
        return at;
      }
      escaped = next == '\\' && !escaped;
    }
  }

  private int peekInRecord(int at) throws IOException, BadRecord {
    if (at >= MAX_BYTES) {
      damage = Damage.OVERSIZED;
      throw new BadRecord("the record is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.");
    }
    int next = peek(at);
    if (next == END) {
      throw fault("the record is cut short: the archive ends inside it.");
    }
    return next;
  }

  /** A wrong encoding can look like bad grammar, and is then the cause worth naming. */
  private BadRecord fault(String problem) throws BadRecord {
    int end = position;
    while (end < limit && !isLineEnd(buffer[end])) {
      end++;
    }
    input.check(buffer, position, end - position);
    boolean sharesLine = openArrays > 0 && !isLineEnd(buffer[Math.min(position + 1, limit - 1)]);
    return new BadRecord(sharesLine ? problem + " The rest of the line is lost with it." : problem);
  }

  /** Passes over the bad record: the rest of its line, or all its lines if it is pretty-printed. */
  private void skipDamage() throws IOException {
    boolean pretty = peek(0) == '{' && isLineEnd(peek(1));
    boolean oversized = damage == Damage.OVERSIZED;
    damage = Damage.NONE;
    long badLine = line;
    long badIndent = indent;
    if (oversized && skipObjectWithinLine()) {
      return;
    }
    do {
      while (peek(0) != END && !isLineEnd(peek(0))) {
        advance();
      }
      while (isLineEnd(peek(0)) || isBlank(peek(0))) {
        advance();
      }
    } while (pretty && peek(0) != END && indent > badIndent);
    int next = peek(0);
    if (pretty && next == '}') {
      advance();
    } else if (next == END || next == '[' || arrayLine == badLine) {
      openArrays = 0; // Whatever closed the array went with the bad line.
    }
  }

  /** Saves the neighbours of an oversized record in an array that is all on one line. */
  private boolean skipObjectWithinLine() throws IOException {
    long depth = 0;
    boolean inString = false;
    boolean escaped = false;
    for (int next = peek(0); next != END && !isLineEnd(next); next = peek(0)) {
      advance();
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

  private void advance() {
    int passed = buffer[position++];
    if (isLineEnd(passed)) {
      line += passed == '\n' && afterReturn ? 0 : 1;
      indent = 0;
      inIndent = true;
    } else {
      inIndent &= isBlank(passed);
      indent += inIndent ? 1 : 0;
    }
    afterReturn = passed == '\r';
  }

  private int blanksAt(int from) {
    int at = from;
    while (isBlank(buffer[position + at])) {
      at++;
    }
    return at - from;
  }

  private int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      if (!fill()) {
        return END;
      }
    }
    return buffer[position + ahead] & 0xFF;
  }

  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    if (limit == buffer.length) {
      int kept = limit - position;
      byte[] target = kept > buffer.length / 2 ? new byte[grownSize()] : buffer;
      System.arraycopy(buffer, position, target, 0, kept);
      buffer = target;
      position = 0;
      limit = kept;
    }
    try {
      int count = input.bytes.read(buffer, limit, buffer.length - limit);
      ended = count < 0;
      limit += Math.max(count, 0);
    } catch (EOFException e) {
      ended = true;
      cutOff = true;
    }
    return !ended;
  }

  private int grownSize() {
    return (int) Math.max(buffer.length, Math.min(2L * buffer.length, MAX_BYTES + 1024L));
  }

  private static String describe(int first) {
    return first > ' ' && first < 0x7F ? "text that starts with " + (char) first : "other data";
  }

  private static boolean isLineEnd(int character) {
    return character == '\n' || character == '\r';
  }

  private static boolean isBlank(int character) {
    return character == ' ' || character == '\t';
  }
}
