package dev.xsdk.core.text;

/** A text without X's escapes, and the way from X's offsets to indexes of it. */
final class DeliveredText {
  final String text;

  /** The most by which two ways of counting this text can differ. */
  final int drift;

  private final int[] indexes;
  private final int codePoints;

  DeliveredText(String delivered, boolean escaped) {
    StringBuilder out = new StringBuilder(delivered.length());
    indexes = new int[delivered.length() + 1];
    int n = 0;
    for (int i = 0; i < delivered.length(); ) {
      int c = delivered.codePointAt(i);
      int escape = escaped && c == '&' ? escapeLength(delivered, i) : 0;
      for (int k = Math.max(1, escape); k > 0; k--) {
        indexes[n++] = out.length();
      }
      if (escape == "&lt;".length()) {
        c = delivered.charAt(i + 1) == 'l' ? '<' : '>';
      }
      out.appendCodePoint(c);
      i += Math.max(escape, Character.charCount(c));
    }
    indexes[n] = out.length();
    codePoints = n;
    text = out.toString();
    drift = 2 * delivered.length() - text.length() - n;
  }

  /** The index for an offset in code points of the delivered text. It is always in range. */
  int index(int offset) {
    return indexes[Math.max(0, Math.min(offset, codePoints))];
  }

  private static int escapeLength(String text, int at) {
    if (text.startsWith("&amp;", at)) {
      return "&amp;".length();
    }
    return text.startsWith("&lt;", at) || text.startsWith("&gt;", at) ? "&lt;".length() : 0;
  }
}
