package dev.xsdk.core.internal.call;

import dev.xsdk.core.internal.check.PastedText;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.EnumCodec;
import dev.xsdk.core.internal.json.ListCodec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One input of an operation.
 *
 * @param name its name in Java, unique in the operation
 * @param path its name on the wire; several keys for a nested member of a JSON body
 * @param codec turns the Java value into plain JSON values; null for a file
 * @param bounds on a number's value, a string's length in code points, or a list's size
 * @param itemBounds on each item of a list
 * @param preset what is sent when the caller sets nothing
 * @param fixed whether the preset is always sent
 * @param format the kind of id or name that it, or each of its items, is
 * @param presetIf the parameter without which the preset is not sent
 */
public record Param(
    String name,
    Location location,
    List<String> path,
    @Nullable Codec<?> codec,
    Bounds bounds,
    Bounds itemBounds,
    @Nullable Object preset,
    boolean fixed,
    @Nullable IdFormat format,
    @Nullable String presetIf) {

  private static final String UNSET = ". If it comes from a variable, that variable is not set.";

  /** Where a value goes in the request. */
  public enum Location {
    PATH,
    QUERY,
    HEADER,
    BODY
  }

  /** Inclusive limits, and the value that X assumes when it is given none (0 if not known). */
  public record Bounds(double min, double max, long assumed) {
    /** X's largest usual page, for a listing that states no size. */
    public static final long UNSTATED_SIZE = 100;

    static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

    /** The most items that X sends when it is given no page size. */
    public long assumedSize() {
      return assumed > 0 ? assumed : Double.isFinite(max) ? (long) max : UNSTATED_SIZE;
    }

    /** What is wrong with a plain JSON value, as the end of a sentence; null if nothing is. */
    @Nullable String objection(@Nullable Object value) {
      if (value instanceof String text) {
        return objection(text.codePointCount(0, text.length()), "have", " characters");
      }
      if (value instanceof Collection<?> items) {
        return objection(items.size(), "have", " items");
      }
      return value instanceof Number number ? objection(number, "be", "") : null;
    }

    private @Nullable String objection(Number measure, String verb, String unit) {
      if (measure.doubleValue() >= min && measure.doubleValue() <= max) {
        return null;
      }
      String range;
      if (Double.isInfinite(max)) {
        range = "at least " + plain(min);
      } else if (Double.isInfinite(min)) {
        range = "at most " + plain(max);
      } else {
        range = "from " + plain(min) + " to " + plain(max);
      }
      return "must " + verb + " " + range + unit + ", not " + measure;
    }

    private static String plain(double bound) {
      return bound == Math.rint(bound) ? Long.toString((long) bound) : Double.toString(bound);
    }
  }

  public static Param path(String name, @Nullable Codec<?> codec, String wire) {
    return of(name, Location.PATH, List.of(wire), codec);
  }

  public static Param query(String name, @Nullable Codec<?> codec, String wire) {
    return of(name, Location.QUERY, List.of(wire), codec);
  }

  public static Param header(String name, @Nullable Codec<?> codec, String wire) {
    return of(name, Location.HEADER, List.of(wire), codec);
  }

  public static Param body(String name, @Nullable Codec<?> codec, String... path) {
    return of(name, Location.BODY, List.of(path), codec);
  }

  private static Param of(
      String name, Location location, List<String> path, @Nullable Codec<?> codec) {
    return new Param(
        name, location, path, codec, Bounds.NONE, Bounds.NONE, null, false, null, null);
  }

  public Param min(double min) {
    return with(new Bounds(min, bounds.max, bounds.assumed));
  }

  public Param max(double max) {
    return with(new Bounds(bounds.min, max, bounds.assumed));
  }

  public Param assumed(long assumed) {
    return with(new Bounds(bounds.min, bounds.max, assumed));
  }

  public Param each(double min, double max) {
    Bounds items = new Bounds(min, max, 0);
    return new Param(name, location, path, codec, bounds, items, preset, fixed, format, presetIf);
  }

  public Param preset(Object value) {
    return new Param(
        name, location, path, codec, bounds, itemBounds, value, false, format, presetIf);
  }

  public Param presetIf(String other) {
    return new Param(name, location, path, codec, bounds, itemBounds, preset, fixed, format, other);
  }

  public Param fixed(Object value) {
    return new Param(
        name, location, path, codec, bounds, itemBounds, value, true, format, presetIf);
  }

  /** Takes the format's name in the spec, such as {@code tweet-id}. */
  public Param format(String inSpec) {
    IdFormat kind = IdFormat.valueOf(inSpec.replace('-', '_').toUpperCase(Locale.ROOT));
    return new Param(
        name, location, path, codec, bounds, itemBounds, preset, fixed, kind, presetIf);
  }

  private Param with(Bounds bounds) {
    return new Param(
        name, location, path, codec, bounds, itemBounds, preset, fixed, format, presetIf);
  }

  /** The name on the wire, with dots between the keys of a nested one. */
  public String wire() {
    return path.size() == 1 ? path.get(0) : String.join(".", path);
  }

  /** The codec of its items, if it is a list of an enum's constants. */
  public @Nullable EnumCodec<?> itemEnum() {
    return codec instanceof ListCodec<?> list && list.element() instanceof EnumCodec<?> type
        ? type
        : null;
  }

  /** Checks a model's property, where null and an empty list both mean that it is not sent. */
  public void accept(String operation, @Nullable Object value) {
    if (value != null && !(value instanceof List<?> items && items.isEmpty())) {
      Object plain = encode(operation, value);
      // A model is immutable and goes out as it was built.
      if (format != null && !plain.equals(value)) {
        refuse(operation, "", "must be given bare here, as " + plain);
      }
    }
  }

  /** Turns a Java value into plain JSON values, refusing one that X would refuse or misread. */
  @SuppressWarnings("unchecked") // Generated methods pass the type that the codec writes.
  Object encode(String operation, @Nullable Object value) {
    if (value == null) {
      throw new NullPointerException(
          operation + ": " + name + " is null" + (format == null ? "" : UNSET));
    }
    if (codec == null) {
      return value;
    }
    if (value instanceof Collection<?> items) {
      if (items.stream().anyMatch(Objects::isNull)) {
        throw new NullPointerException(operation + ": " + name + " holds a null");
      }
      value = List.copyOf(items);
    }
    ((Codec<Object>) codec).check(value, operation);
    Object plain = ((Codec<Object>) codec).write(value);
    if (format != null) {
      plain = pasted(operation, format, plain);
    } else if (location == Location.PATH
        && plain instanceof String text
        && PastedText.isUnset(text)) {
      refuse(operation, "", "is \"" + text + "\"" + UNSET);
    }
    refuse(operation, "", bounds.objection(plain));
    if (location == Location.PATH && List.of("", ".", "..").contains(plain)) {
      // No encoding keeps these from changing the path: HTTP clients resolve %2E too.
      refuse(operation, "", "cannot be \"" + plain + "\"");
    }
    for (Object item : plain instanceof List<?> items ? items : List.of()) {
      refuse(operation, "each of ", itemBounds.objection(item));
      if (location == Location.QUERY && item instanceof String text && text.contains(",")) {
        refuse(operation, "each of ", "must be free of commas, or X reads it as several: " + text);
      }
    }
    return plain;
  }

  /** Reads a whole list here, so that a bad item stops a split lookup before its first part. */
  private Object pasted(String operation, IdFormat kind, Object plain) {
    if (!(plain instanceof List<?> items)) {
      return pasted(operation, kind, plain.toString(), -1);
    }
    List<String> read = new ArrayList<>(items.size());
    for (Object item : items) {
      read.add(pasted(operation, kind, String.valueOf(item), read.size()));
    }
    return List.copyOf(read);
  }

  private String pasted(String operation, IdFormat kind, String text, int index) {
    Optional<String> read = kind.read(text);
    if (read.isEmpty()) {
      refuse(
          operation, index < 0 ? "" : "the item at index " + index + " of ", kind.objection(text));
    }
    return read.orElseThrow();
  }

  private void refuse(String operation, String part, @Nullable String objection) {
    if (objection != null) {
      String label = name.equals(wire()) ? name : name + " (" + wire() + ")";
      throw new IllegalArgumentException(operation + ": " + part + label + " " + objection);
    }
  }
}
