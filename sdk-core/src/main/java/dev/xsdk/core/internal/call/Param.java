package dev.xsdk.core.internal.call;

import dev.xsdk.core.internal.json.Codec;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input of an operation.
 *
 * @param name its name in Java, unique in the operation
 * @param path its name on the wire; several keys for a nested member of a JSON body
 * @param codec turns the Java value into plain JSON values; null for a file
 * @param bounds on a number's value, a string's length in code points, or a list's size
 * @param preset what is sent when the caller sets nothing
 */
public record Param(
    String name,
    Location location,
    List<String> path,
    @Nullable Codec<?> codec,
    Bounds bounds,
    @Nullable Object preset) {

  /** Where a value goes in the request. */
  public enum Location {
    PATH,
    QUERY,
    HEADER,
    BODY
  }

  /** Inclusive limits, and the value that X assumes when it is given none (0 if not known). */
  public record Bounds(double min, double max, long assumed) {
    static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
  }

  public static Param path(String name, @Nullable Codec<?> codec, String wire) {
    return new Param(name, Location.PATH, List.of(wire), codec, Bounds.NONE, null);
  }

  public static Param query(String name, @Nullable Codec<?> codec, String wire) {
    return new Param(name, Location.QUERY, List.of(wire), codec, Bounds.NONE, null);
  }

  public static Param header(String name, @Nullable Codec<?> codec, String wire) {
    return new Param(name, Location.HEADER, List.of(wire), codec, Bounds.NONE, null);
  }

  public static Param body(String name, @Nullable Codec<?> codec, String... path) {
    return new Param(name, Location.BODY, List.of(path), codec, Bounds.NONE, null);
  }

  public Param min(double min) {
    return new Param(
        name, location, path, codec, new Bounds(min, bounds.max, bounds.assumed), preset);
  }

  public Param max(double max) {
    return new Param(
        name, location, path, codec, new Bounds(bounds.min, max, bounds.assumed), preset);
  }

  public Param assumed(long assumed) {
    return new Param(
        name, location, path, codec, new Bounds(bounds.min, bounds.max, assumed), preset);
  }

  public Param preset(Object value) {
    return new Param(name, location, path, codec, bounds, value);
  }

  /** The name on the wire, with dots between the keys of a nested one. */
  public String wire() {
    return path.size() == 1 ? path.get(0) : String.join(".", path);
  }

  /** Refuses a value, already turned into plain JSON values, that X would refuse. */
  void check(String operation, Object value) {
    if (location == Location.PATH
        && (value.equals("") || value.equals(".") || value.equals(".."))) {
      // No encoding keeps these from changing the path: HTTP clients resolve %2E too.
      throw new IllegalArgumentException(operation + ": " + name + " cannot be \"" + value + "\"");
    }
    if (value instanceof Number number) {
      check(operation, number.doubleValue(), "be", "", number);
    } else if (value instanceof String text) {
      int length = text.codePointCount(0, text.length());
      check(operation, length, "have", " characters", length);
    } else if (value instanceof Collection<?> items) {
      check(operation, items.size(), "have", " items", items.size());
      if (location == Location.QUERY) {
        items.forEach(item -> checkJoinable(operation, item));
      }
    }
  }

  private void checkJoinable(String operation, @Nullable Object item) {
    if (item instanceof String text && text.contains(",")) {
      throw new IllegalArgumentException(
          operation
              + ": an item of "
              + name
              + " has a comma, which X would read as two items: "
              + text);
    }
  }

  private void check(String operation, double measure, String verb, String unit, Number given) {
    if (measure >= bounds.min && measure <= bounds.max) {
      return;
    }
    String range;
    if (Double.isInfinite(bounds.max)) {
      range = "at least " + plain(bounds.min);
    } else if (Double.isInfinite(bounds.min)) {
      range = "at most " + plain(bounds.max);
    } else {
      range = "from " + plain(bounds.min) + " to " + plain(bounds.max);
    }
    String label = name.equals(wire()) ? name : name + " (" + wire() + ")";
    throw new IllegalArgumentException(
        operation + ": " + label + " must " + verb + " " + range + unit + ", not " + given);
  }

  private static String plain(double bound) {
    return bound == Math.rint(bound) ? Long.toString((long) bound) : Double.toString(bound);
  }
}
