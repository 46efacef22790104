package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;

/**
 * Passes UTF-8 on without the control characters that a terminal would obey. It writes each as JSON
 * would escape it, so JSON keeps its value. Tabs and line feeds stay, and carriage returns go.
 */
final class EscapingOutput extends FilterOutputStream {
  /** The first of the two bytes of U+0080 to U+00BF. Those below U+00A0 are controls too. */
  private static final int LATIN_1_LEAD = 0xC2;

  private boolean afterLead;

  EscapingOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int start = offset;
    for (int i = offset; i < offset + length; i++) {
      int next = bytes[i] & 0xFF;
      if (afterLead || next == LATIN_1_LEAD || next < ' ' || next == 0x7F) {
        out.write(bytes, start, i - start);
        write(next);
        start = i + 1;
      }
    }
    out.write(bytes, start, offset + length - start);
  }

  @Override
  public void write(int value) throws IOException {
    int next = value & 0xFF;
    boolean wholeCharacter = afterLead || next < 0x80;
    if (wholeCharacter && Character.isISOControl(next) && next != '\n' && next != '\t') {
      if (next != '\r') {
        out.write(("\\u00" + HexFormat.of().toHexDigits((byte) next)).getBytes(US_ASCII));
      }
    } else {
      if (afterLead) {
        out.write(LATIN_1_LEAD);
      }
      if (next != LATIN_1_LEAD) {
        out.write(next);
      }
    }
    afterLead = next == LATIN_1_LEAD;
  }
}
