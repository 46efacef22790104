package dev.xsdk.codegen.emit;

import dev.xsdk.codegen.spec.Bounds;
import dev.xsdk.codegen.spec.Node;
import dev.xsdk.codegen.spec.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Text from the spec as Java literals and Javadoc, where it stays text. */
final class JavaText {
  private static final int WIDTH = 100;
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private JavaText() {}

  static String literal(@Nullable Object value) {
    if (value instanceof String text) {
      StringBuilder out = new StringBuilder("\"");
      text.chars().forEach(c -> out.append(escape((char) c)));
      return out.append('"').toString();
    }
    if (value instanceof List<?> items) {
      return "List.of(" + literals(items) + ")";
    }
    return value instanceof Integer || value instanceof Long ? value + "L" : String.valueOf(value);
  }

  static String literals(Collection<?> values) {
    return values.stream().map(JavaText::literal).collect(Collectors.joining(", "));
  }

  private static String escape(char c) {
    if (c == '"' || c == '\\') {
      return "\\" + c;
    }
    return c < ' ' ? String.format("\\%03o", (int) c) : String.valueOf(c);
  }

  /** A description as Javadoc's HTML. */
  static String html(String description) {
    String escaped =
        description
            .strip()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("@", "&#64;")
            .replace("\\", "&#92;")
            .replace("*/", "*&#47;");
    return CODE.matcher(escaped)
        .replaceAll(code -> code.group(1).matches("[^{}&]*") ? "{@code $1}" : "<code>$1</code>");
  }

  /** A comment of the paragraphs that are not empty, with its line end; "" if all are. */
  static String javadoc(int indent, String... paragraphs) {
    String margin = " ".repeat(indent);
    List<String> lines = new ArrayList<>();
    boolean afterTag = false;
    for (String paragraph : paragraphs) {
      if (!paragraph.isBlank()) {
        boolean first = lines.isEmpty();
        boolean tag = paragraph.startsWith("@");
        if (!first && !(tag && afterTag)) {
          lines.add("");
        }
        afterTag = tag;
        wrap((first || tag ? "" : "<p>") + paragraph.strip(), WIDTH - indent - 3, lines);
      }
    }
    if (lines.isEmpty()) {
      return "";
    }
    if (lines.size() == 1 && indent + lines.get(0).length() + "/**  */".length() <= WIDTH) {
      return margin + "/** " + lines.get(0) + " */\n";
    }
    return lines.stream()
        .map(line -> (margin + " * " + line).stripTrailing() + "\n")
        .collect(Collectors.joining("", margin + "/**\n", margin + " */\n"));
  }

  private static void wrap(String text, int width, List<String> lines) {
    StringBuilder line = new StringBuilder();
    for (String word : text.split("\\s+", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        lines.add(line.toString());
        // A tag's later lines stand four columns in.
        line.replace(0, line.length(), text.startsWith("@") ? "   " : "");
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(line.toString());
  }

  /** The {@code @since} tag for something that has {@code x-since}, or "". */
  static String since(Node node) {
    return since(node.get("x-since").textOrNull());
  }

  static String since(@Nullable String release) {
    return release == null ? "" : "@since " + release;
  }

  /** Bounds as a sentence, or "". */
  static String range(Bounds bounds, Type type) {
    String unit =
        type instanceof Type.ListOf ? " items" : type == Type.Scalar.STRING ? " characters" : "";
    if (bounds.max() == null) {
      return bounds.min() == null || (bounds.min().intValue() == 1 && !unit.isEmpty())
          ? ""
          : " At least " + bounds.min() + unit + ".";
    }
    return (bounds.min() == null ? " At most " : " From " + bounds.min() + " to ")
        + bounds.max()
        + unit
        + ".";
  }

  /** Bounds as calls on the core's {@code Param}. */
  static String boundCalls(Bounds bounds) {
    StringBuilder calls = new StringBuilder();
    calls.append(bounds.min() == null ? "" : ".min(" + bound(bounds.min()) + ")");
    calls.append(bounds.max() == null ? "" : ".max(" + bound(bounds.max()) + ")");
    Bounds items = bounds.items();
    if (items != null) {
      String min = items.min() == null ? "Double.NEGATIVE_INFINITY" : bound(items.min());
      String max = items.max() == null ? "Double.POSITIVE_INFINITY" : bound(items.max());
      calls.append(".each(" + min + ", " + max + ")");
    }
    return calls + (bounds.format() == null ? "" : ".format(" + literal(bounds.format()) + ")");
  }

  private static String bound(Number number) {
    return number instanceof Long ? number + "L" : number.toString();
  }
}
