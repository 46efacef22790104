package dev.xsdk.codegen.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Inclusive limits on a number, a string's length or a list's size, and on a list's items. */
public record Bounds(@Nullable Number min, @Nullable Number max, @Nullable Bounds items) {
  static Bounds read(Node schema, @Nullable Bounds items) {
    List<String> keys =
        switch (schema.get("type").textOr("")) {
          case "string" -> List.of("minLength", "maxLength");
          case "array" -> List.of("minItems", "maxItems");
          default -> List.of("minimum", "maximum");
        };
    return new Bounds(
        schema.get(keys.get(0)).number(),
        schema.get(keys.get(1)).number(),
        items == null || items.isEmpty() ? null : items);
  }

  public boolean isEmpty() {
    return min == null && max == null && items == null;
  }
}
