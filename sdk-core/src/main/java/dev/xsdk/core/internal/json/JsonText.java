package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes plain JSON values as compact text. */
final class JsonText {
  private static final String ESCAPED = "\"\\\n\r\t\b\f";
  private static final String ESCAPES = "\"\\nrtbf";

  private JsonText() {}

  static void write(@Nullable Object value, StringBuilder out) {
    if (value instanceof String text) {
      out.append('"');
      escape(text, true, out);
      out.append('"');
    } else if (value instanceof JsonObject object) {
      String separator = "";
      out.append('{');
      for (Map.Entry<String, @Nullable Object> member : object.entrySet()) {
        write(member.getKey(), out.append(separator));
        write(member.getValue(), out.append(':'));
        separator = ",";
      }
      out.append('}');
    } else if (value instanceof List<?> list) {
      String separator = "";
      out.append('[');
      for (Object element : list) {
        write(element, out.append(separator));
        separator = ",";
      }
      out.append(']');
    } else {
      out.append(value);
    }
  }

  /** JSON text that survives encoding. X cuts text inside emoji, and UTF-8 has no half of one. */
  static String withLoneSurrogatesEscaped(String json) {
    StringBuilder out = new StringBuilder(json.length());
    escape(json, false, out);
    return out.toString();
  }

  private static void escape(String text, boolean asString, StringBuilder out) {
    int copied = 0;
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      boolean lone = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
      if (lone || (asString && (point < ' ' || point == '"' || point == '\\'))) {
        int brief = ESCAPED.indexOf(point);
        out.append(text, copied, i).append('\\');
        if (brief >= 0) {
          out.append(ESCAPES.charAt(brief));
        } else {
          out.append('u').append(Integer.toHexString(0x10000 | point), 1, 5);
        }
        copied = i + 1;
      }
      i += Character.charCount(point);
    }
    out.append(text, copied, text.length());
  }
}
