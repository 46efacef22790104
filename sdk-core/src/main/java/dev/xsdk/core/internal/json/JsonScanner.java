package dev.xsdk.core.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.DecodeException;
import java.util.Arrays;

/**
 * The tokens of RFC 8259 JSON in a UTF-8 array, for the generated readers. It is our own because
 * they run about 1.6 times as fast on it as on Jackson's {@code JsonParser}, and because going back
 * over a value is free in an array. A fuzzer holds it to Jackson's results.
 *
 * <p>Each method that reads a token starts with {@link #position} on its first byte, and leaves it
 * just past the last.
 */
abstract class JsonScanner {
  static final int MAX_NUMBER_LENGTH = 1000;

  /** What {@link #shortWholeNumber} gives for any other token. No number of 18 digits is this. */
  static final long NOT_SHORT = Long.MIN_VALUE;

  /** A double holds any decimal of this many digits closely enough to give it back. */
  static final int DOUBLE_DIGITS = 15;

  private static final int SHORT_DIGITS = 18;
  private static final int LONG_STRING = 1 << 16;
  private static final char[] NO_CHARS = {};

  final byte[] source;
  int position;

  /** The text that {@link #scanChars} last decoded. */
  char[] chars = NO_CHARS;

  JsonScanner(byte[] source) {
    this.source = source;
  }

  /** The byte at the position, or 0 at the end of the input. */
  final int peek() {
    return byteAt(position);
  }

  /** Steps over white space, and gives the byte after it. */
  final int peekPastSpace() {
    int next = peek();
    return next > ' ' ? next : skipSpace();
  }

  private int skipSpace() {
    int next = peek();
    while (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
      next = byteAt(++position);
    }
    return next;
  }

  final void expect(char wanted) {
    if (peekPastSpace() != wanted) {
      throw malformed(position, "'" + wanted + "'");
    }
    position++;
  }

  final void scanLiteral(String literal) {
    int start = position;
    for (int i = 1; i < literal.length(); i++) {
      if (byteAt(start + i) != literal.charAt(i)) {
        throw malformed(start + i, literal);
      }
    }
    position = start + literal.length();
  }

  /** Where the plain ASCII that starts at an index ends: at a quote, if the string is all that. */
  final int endOfAscii(int from) {
    int i = from;
    for (; i <= source.length - Long.BYTES; i += Long.BYTES) {
      int plain = ByteWords.plainAsciiPrefix(ByteWords.at(source, i));
      if (plain < Long.BYTES) {
        return i + plain;
      }
    }
    return i + ByteWords.plainAsciiPrefix(ByteWords.at(source, i, source.length));
  }

  final String scanString() {
    int start = position + 1;
    int end = endOfAscii(start);
    if (byteAt(end) == '"') {
      position = end + 1;
      return end == start ? "" : ascii(start, end);
    }
    int length = scanChars();
    return new String(chars, 0, length);
  }

  /** The constructor that takes a charset is too large for the JIT compiler to inline. */
  @SuppressWarnings("deprecation") // It is deprecated because it is wrong for other text.
  private String ascii(int from, int to) {
    return new String(source, 0, from, to - from);
  }

  /** Decodes a string into {@link #chars} and gives its length. */
  final int scanChars() {
    byte[] bytes = source;
    int length = 0;
    int i = position + 1;
    while (true) {
      int end = endOfAscii(i);
      int needed = length + (end - i) + 2;
      if (needed > chars.length) {
        int doubled = Math.max(needed + 128, chars.length * 2);
        // Doubling would take up to six bytes for each character of a very long text.
        chars = Arrays.copyOf(chars, doubled < LONG_STRING ? doubled : needed + restOfString(end));
      }
      char[] out = chars;
      while (i < end) {
        out[length++] = (char) bytes[i++];
      }
      int b = byteAt(i);
      if (b == '"') {
        position = i + 1;
        return length;
      } else if (b == '\\') {
        out[length++] = escaped(i + 1);
        i += bytes[i + 1] == 'u' ? 6 : 2;
      } else if (b < 0) {
        int size = b < (byte) 0xE0 ? 2 : b < (byte) 0xF0 ? 3 : 4;
        length += Character.toChars(codePoint(i, size), out, length);
        i += size;
      } else {
        throw malformed(i, "the end of the string");
      }
    }
  }

  /** How many bytes lie between an index in a string and its closing quote. */
  private int restOfString(int from) {
    int i = from;
    while (i < source.length && source[i] != '"') {
      i += source[i] == '\\' ? 2 : 1;
    }
    return i - from;
  }

  private char escaped(int at) {
    return switch (byteAt(at)) {
      case '"', '\\', '/' -> (char) source[at];
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'u' -> (char) (hex(at + 1) << 12 | hex(at + 2) << 8 | hex(at + 3) << 4 | hex(at + 4));
      default -> throw malformed(at, "an escape");
    };
  }

  private int hex(int at) {
    int digit = Character.digit(byteAt(at), 16);
    if (digit < 0) {
      throw malformed(at, "a hexadecimal digit");
    }
    return digit;
  }

  private int codePoint(int at, int size) {
    int lead = source[at] & 0xFF;
    int point = lead & (0x7F >> size);
    for (int i = at + 1; i < at + size; i++) {
      if ((byteAt(i) & 0xC0) != 0x80) {
        throw malformed(i < source.length ? at : i, "UTF-8");
      }
      point = point << 6 | (source[i] & 0x3F);
    }
    int least = size == 2 ? 0x80 : size == 3 ? 0x800 : 0x10000;
    boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
    if (surrogate
        || lead < 0xC2
        || lead > 0xF4
        || point < least
        || point > Character.MAX_CODE_POINT) {
      throw malformed(at, "UTF-8");
    }
    return point;
  }

  /** Reads a whole number of up to 18 digits with no sign, as nearly all of X's counts are. */
  final long shortWholeNumber() {
    int start = position;
    int i = start;
    long value = 0;
    int b = byteAt(i);
    for (; b >= '0' && b <= '9'; b = byteAt(++i)) {
      value = value * 10 + (b - '0');
    }
    int digits = i - start;
    if (digits == 0
        || digits > SHORT_DIGITS
        || b == '.'
        || (b | 0x20) == 'e'
        || (digits > 1 && source[start] == '0')) {
      return NOT_SHORT;
    }
    position = i;
    return value;
  }

  /**
   * Reads a number with a fraction and up to 15 digits; NaN for any other token. Its digits and its
   * power of ten are both exact as doubles, so their quotient is rounded correctly.
   */
  final double shortFraction() {
    int first = peek() == '-' ? position + 1 : position;
    int i = first;
    int point = -1;
    long digits = 0;
    double divisor = 1;
    for (int b = byteAt(i); (b >= '0' && b <= '9') || (b == '.' && point < 0); b = byteAt(++i)) {
      if (b == '.') {
        point = i;
      } else {
        digits = digits * 10 + (b - '0');
        divisor *= point < 0 ? 1 : 10;
      }
    }
    boolean wellFormed =
        point > first && point < i - 1 && (point == first + 1 || source[first] != '0');
    if (!wellFormed || digits == 0 || i - first - 1 > DOUBLE_DIGITS || (byteAt(i) | 0x20) == 'e') {
      return Double.NaN;
    }
    double value = (double) (first > position ? -digits : digits) / divisor;
    position = i;
    return value;
  }

  /** Reads any number, and gives its text. */
  final String scanNumber() {
    int start = position;
    int i = byteAt(start) == '-' ? start + 1 : start;
    i = byteAt(i) == '0' ? i + 1 : digits(i);
    if (byteAt(i) == '.') {
      i = digits(i + 1);
    }
    if ((byteAt(i) | 0x20) == 'e') {
      i = digits(byteAt(i + 1) == '+' || byteAt(i + 1) == '-' ? i + 2 : i + 1);
    }
    if (i - start > MAX_NUMBER_LENGTH) {
      throw Json.overLimit("has a number longer than " + MAX_NUMBER_LENGTH + " characters");
    }
    position = i;
    return ascii(start, i);
  }

  private int digits(int from) {
    int i = from;
    while (byteAt(i) >= '0' && byteAt(i) <= '9') {
      i++;
    }
    if (i == from) {
      throw malformed(i, "a digit");
    }
    return i;
  }

  /** Steps over a value that will be read later, so checking only where it ends. */
  final void skipUnchecked() {
    int open = 0;
    for (int i = position; i < source.length; i++) {
      byte b = source[i];
      if (b == '"') {
        do {
          i += source[i] == '\\' ? 2 : 1;
        } while (i < source.length && source[i] != '"');
      } else if (b == '{' || b == '[') {
        if (++open > Json.MAX_DEPTH) {
          throw Json.tooDeep();
        }
      } else if (open == 0 && (b == ',' || b == '}' || b == ']')) {
        position = i;
        return;
      } else if (b == '}' || b == ']') {
        open--;
      }
    }
    position = source.length;
  }

  final DecodeException malformed(int at, String expected) {
    if (new String(source, 0, Math.min(source.length, 256), UTF_8)
        .replace("\uFEFF", "")
        .stripLeading()
        .startsWith("<")) {
      return new DecodeException(
          "Expected JSON, but got HTML or XML. A proxy or a gateway may have answered instead of X.",
          null);
    }
    if (at >= source.length) {
      return new DecodeException("The JSON is cut short after " + source.length + " bytes.", null);
    }
    int b = source[at] & 0xFF;
    String found = b >= ' ' && b <= '~' ? "'" + (char) b + "'" : "byte 0x" + Integer.toHexString(b);
    return new DecodeException(
        "The JSON is malformed at byte " + at + ": expected " + expected + ", found " + found + ".",
        null);
  }

  final int byteAt(int index) {
    return index < source.length ? source[index] : 0;
  }
}
