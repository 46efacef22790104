package dev.xsdk.codegen.emit;

import com.samskivert.mustache.Mustache;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values that a template, or one section of it, is filled with. Null is false. */
final class View implements Mustache.CustomContext {
  private final Map<String, Object> values = new HashMap<>();

  static View of(String name, @Nullable Object value) {
    return new View().and(name, value);
  }

  View and(String name, @Nullable Object value) {
    values.put(name, value == null ? false : value);
    return this;
  }

  /** A section that is repeated for each item. */
  <T> View each(String name, Collection<T> items, Function<T, ?> section) {
    return and(name, items.stream().map(section).toList());
  }

  @Override
  public @Nullable Object get(String name) {
    return values.get(name);
  }
}
