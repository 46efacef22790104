package dev.xsdk.codegen.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.xsdk.codegen.spec.Definition;
import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Property;
import dev.xsdk.codegen.spec.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Walks one of X's schemas beside our types. They are paired by position, never by name. A gap is
 * named after our model, so one that many operations share is listed once.
 */
final class SchemaGaps {
  private final Upstream upstream;
  private final Set<String> gaps;
  private final ValueGaps values;
  private final boolean sent;
  private final Map<List<?>, Set<JsonNode>> visited = new HashMap<>();

  /** Bounds are compared only where {@code sent}: a reader takes whatever X sends. */
  SchemaGaps(Upstream upstream, Set<String> gaps, boolean sent) {
    this.values = new ValueGaps(upstream, gaps);
    this.sent = sent;
    this.upstream = upstream;
    this.gaps = gaps;
  }

  /**
   * Records what none of our types holds.
   *
   * @param ours several where the cases of a union, or variants of an operation, share a key
   * @param where names the position, for types that have no name
   */
  void compare(JsonNode theirs, List<Type> ours, String where) {
    values.compareType(theirs, ours, where);
    for (JsonNode schema : upstream.alternatives(theirs)) {
      if (!visited.computeIfAbsent(List.of(ours, where), k -> Upstream.identitySet()).add(schema)) {
        continue;
      }
      compareValues(schema, ours);
      if (schema.has("items")) {
        compareItems(schema.get("items"), ours, where);
      }
      schema
          .path("properties")
          .properties()
          .forEach(field -> compareField(field.getKey(), field.getValue(), ours, where));
      if (schema.path("additionalProperties").isObject() && !mapValues(ours).isEmpty()) {
        compare(schema.get("additionalProperties"), mapValues(ours), where);
      }
    }
  }

  /** A plain string of ours takes every value, so only an enum can lack one. */
  private void compareValues(JsonNode schema, List<Type> ours) {
    List<EnumModel> enums = only(EnumModel.class, ours);
    if (enums.size() < ours.size()) {
      return;
    }
    List<String> known = enums.stream().flatMap(e -> e.constants.values().stream()).toList();
    for (JsonNode value : schema.path("enum")) {
      if (!value.isNull() && !Vocabulary.covers(known, value.asText())) {
        gaps.add("enum value " + enums.get(0).name + ": " + value.asText());
      }
    }
  }

  private void compareItems(JsonNode items, List<Type> ours, String where) {
    List<Type> elements = only(Type.ListOf.class, ours).stream().map(Type.ListOf::element).toList();
    if (!elements.isEmpty()) {
      compare(items, elements, where);
    } else if (!ours.contains(Type.Scalar.ANY)) {
      gaps.add("shape " + where + ": X has a list");
    }
  }

  private void compareField(String key, JsonNode theirs, List<Type> ours, String where) {
    List<Definition> models = only(Definition.class, ours);
    String field = (models.size() == 1 ? models.get(0).name : where) + "." + key;
    List<Type> matches = new ArrayList<>(mapValues(ours));
    for (Definition model : models) {
      for (Property property : properties(model)) {
        if (property.keys().contains(key)) {
          matches.add(property.type());
          if (sent) {
            values.compareBounds(theirs, property.bounds(), field);
          }
        }
      }
    }
    if (!matches.isEmpty()) {
      // A position under a recursive model would grow without end; the name of a model does not.
      boolean named = matches.stream().allMatch(type -> type.innermost() instanceof Definition);
      List<Type> types = matches.stream().distinct().toList();
      compare(theirs, types, named && models.size() != 1 ? types.get(0).java() : field);
    } else if (!only(Type.ListOf.class, ours).isEmpty()) {
      gaps.add("shape " + where + ": X has an object");
    } else {
      gaps.add("field " + field);
    }
  }

  private static List<Property> properties(Definition model) {
    List<Property> all = new ArrayList<>(model.properties);
    for (Property property : model.properties) {
      if (property.unwrapped() && property.type() instanceof Definition wrapped) {
        all.addAll(wrapped.properties);
      }
    }
    if (model instanceof UnionModel union) {
      for (ObjectModel each : union.cases()) {
        all.addAll(each.properties);
      }
    }
    return all;
  }

  private static List<Type> mapValues(List<Type> types) {
    return only(Type.MapOf.class, types).stream().map(Type.MapOf::value).toList();
  }

  private static <T> List<T> only(Class<T> kind, List<Type> types) {
    return types.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
