package dev.xsdk.codegen.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.xsdk.codegen.spec.Bounds;
import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Compares one value's scalar type, and the bounds of one that is sent. */
record ValueGaps(Upstream upstream, Set<String> gaps) {
  private static final Set<String> SCALARS = Set.of("string", "integer", "number", "boolean");
  private static final Bounds NONE = new Bounds(null, null, null, null);

  void compareType(JsonNode theirs, List<Type> ours, String where) {
    Set<String> types = new TreeSet<>();
    boolean wide = false;
    for (JsonNode schema : upstream.alternatives(theirs)) {
      // OpenAPI 3.1 allows a list of types.
      schema.path("type").forEach(type -> types.add(type.asText()));
      types.add(schema.path("type").asText());
      wide |= schema.path("format").asText().equals("int64");
    }
    types.removeAll(Set.of("", "null"));
    if (types.isEmpty() || ours.stream().anyMatch(ValueGaps::takesAnyScalar)) {
      return;
    }
    Set<String> ourTypes = new TreeSet<>(ours.stream().map(ValueGaps::jsonType).toList());
    // Lists against objects are gaps of shape, which the walk reports.
    boolean scalar =
        SCALARS.containsAll(types)
            || (types.equals(Set.of("object")) && SCALARS.containsAll(ourTypes));
    if (scalar && types.stream().noneMatch(ourTypes::contains)) {
      gaps.add(line("type", where, String.join(" ", types), String.join(" ", ourTypes)));
    } else if (wide && ours.stream().allMatch(Type.Scalar.INTEGER::equals)) {
      gaps.add(line("type", where, "int64", "int32"));
    }
  }

  void compareBounds(JsonNode theirs, Bounds ours, String where) {
    Number min = null;
    Number max = null;
    boolean length = false;
    for (JsonNode schema : upstream.alternatives(theirs)) {
      length |= schema.has("minItems") || schema.has("minLength");
      for (String kind : List.of("imum", "Length", "Items")) {
        min = schema.has("min" + kind) ? schema.get("min" + kind).numberValue() : min;
        max = schema.has("max" + kind) ? schema.get("max" + kind).numberValue() : max;
      }
      length |= Set.of("array", "string").contains(schema.path("type").asText());
      if (schema.has("items") && !where.endsWith("[][]")) {
        compareBounds(
            schema.get("items"), ours.items() == null ? NONE : ours.items(), where + "[]");
      }
    }
    String theirRange = range(min, max, length);
    String ourRange = range(ours.min(), ours.max(), length);
    if (!theirRange.equals(ourRange)) {
      gaps.add(line("bounds", where, theirRange, ourRange));
    }
  }

  static String line(String kind, String where, String theirs, String ours) {
    return kind + " " + where + ": X has " + theirs + "; we have " + ours;
  }

  /** Leaves out what limits nothing: a text or a list that is not empty, and an int's own range. */
  private static String range(@Nullable Number min, @Nullable Number max, boolean length) {
    String from = min == null || (length && min.doubleValue() <= 1) ? "" : plain(min);
    String to = max == null || max.doubleValue() == Integer.MAX_VALUE ? "" : plain(max);
    return from.isEmpty() && to.isEmpty() ? "none" : from + ".." + to;
  }

  private static String plain(Number bound) {
    return new BigDecimal(bound.toString()).stripTrailingZeros().toPlainString();
  }

  private static boolean takesAnyScalar(Type type) {
    return type == Type.Scalar.ANY
        || (type instanceof ObjectModel model && model.scalarKey != null);
  }

  private static String jsonType(Type type) {
    if (type instanceof Type.Scalar scalar) {
      return scalar.jsonType;
    }
    return type instanceof EnumModel ? "string" : type instanceof Type.ListOf ? "array" : "object";
  }
}
