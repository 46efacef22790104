package dev.xsdk.archive.internal;

import dev.xsdk.core.internal.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a text file a line at a time, and splits lines into the cells of a CSV table. */
final class TextRows {
  private static final int MAX_ROW_CHARS = 1_000_000;

  private final String name;
  private final Reader text;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private long lineNumber;

  /** Ids and links are ASCII, so a file in any legacy code page can be read as UTF-8. */
  TextRows(String name, InputStream input) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(input, Encodings.SIGNATURE_BYTES);
    byte[] start = bytes.readNBytes(Encodings.SIGNATURE_BYTES);
    bytes.unread(start);
    this.name = name;
    this.text = new InputStreamReader(bytes, Encodings.of(start));
  }

  /** The number of the last line that was read, counted from 1. */
  long lineNumber() {
    return lineNumber;
  }

  /** The next line, or null at the end. Unlike a BufferedReader, it limits the line's length. */
  @Nullable String nextLine() throws IOException {
    StringBuilder line = new StringBuilder();
    lineNumber++;
    while (position < limit || fill()) {
      char c = buffer[position++];
      boolean secondOfCrLf = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (secondOfCrLf || c == '\uFEFF') {
        continue;
      }
      if (c == '\r' || c == '\n') {
        return line.toString();
      }
      if (line.append(c).length() > MAX_ROW_CHARS) {
        throw refusal(lineNumber, "has over a million characters. Put one id on each line.");
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  /** The cells of the row that begins with the last line. A quoted cell may span further lines. */
  List<String> row(String line, char delimiter) throws IOException {
    long first = lineNumber;
    Cells cells = new Cells(delimiter);
    long length = line.length();
    for (String next = line; !cells.add(next); ) {
      next = nextLine();
      if (next == null || (length += next.length() + 1) > MAX_ROW_CHARS) {
        throw refusal(first, "opens a quote that is never closed.");
      }
    }
    return cells.all;
  }

  /** The cells of one line, up to any quote that it leaves open. */
  static List<String> cells(String line, char delimiter) {
    Cells cells = new Cells(delimiter);
    cells.add(line);
    return cells.all;
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = text.read(buffer);
    return limit > 0;
  }

  private IllegalArgumentException refusal(long line, String reason) {
    return new IllegalArgumentException(name + ", line " + line + ", " + reason);
  }

  /** One row, as RFC 4180 has it. Spaces may come before a cell's opening quote. */
  private static final class Cells {
    final List<String> all = new ArrayList<>();
    private final StringBuilder cell = new StringBuilder();
    private final char delimiter;
    private boolean quoted;
    private boolean mayOpenQuote = true;

    Cells(char delimiter) {
      this.delimiter = delimiter;
    }

    /** Returns whether this line ends the row. */
    boolean add(String line) {
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        if (c == '"' && (quoted || mayOpenQuote)) {
          // A doubled quote closes and reopens. No id has one, so it need not be kept.
          quoted = !quoted;
          mayOpenQuote = true;
        } else if (c == delimiter && !quoted) {
          endCell();
        } else {
          cell.append(c);
          mayOpenQuote &= c == ' ';
        }
      }
      if (quoted) {
        cell.append('\n');
      } else {
        endCell();
      }
      return !quoted;
    }

    private void endCell() {
      all.add(cell.toString());
      cell.setLength(0);
      mayOpenQuote = true;
    }
  }
}
