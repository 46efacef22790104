package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Definition.InterfaceModel;
import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each schema its type, naming a class for each that needs one. */
final class SchemaReader {
  private static final Set<String> ANYWHERE =
      Set.of("type", "title", "description", "deprecated", "example", "x-since");
  private static final Set<String> MODEL_KEYS =
      Names.words("properties required allOf x-interface x-scalar x-resource x-full-text");
  private static final String COMPONENT = "/components/schemas/[^/]+";

  private final SpecFiles files;
  private final ClassNames classNames;
  private final Map<String, Definition> byPointer = new HashMap<>();
  private final Set<String> inProgress = new HashSet<>();

  /** Every class named so far, in order. */
  final List<Definition> definitions = new ArrayList<>();

  /** Those whose parts have not been read yet. */
  final Deque<Definition> unread = new ArrayDeque<>();

  SchemaReader(SpecFiles files, ClassNames classNames) {
    this.files = files;
    this.classNames = classNames;
  }

  /**
   * The schema that a node stands for, past references and the {@code allOf} that annotates one.
   */
  Node schema(Node node) {
    Set<String> seen = new HashSet<>();
    for (node = files.resolve(node, "schemas"); isAnnotatedReference(node); ) {
      node.require(seen.add(node.toString()), "the reference leads back to itself");
      node = files.resolve(node.get("allOf").elements().get(0), "schemas");
    }
    return node;
  }

  /**
   * The type of a schema.
   *
   * @param extensions further keys that are allowed where it is used, such as on a property
   */
  Type type(Node node, Set<String> extensions) {
    if (isAnnotatedReference(node)) {
      node.allowing(extensions, "allOf", "description", "deprecated", "x-since");
    }
    Node schema = schema(node);
    Definition known = byPointer.get(schema.toString());
    if (known != null) {
      return known;
    }
    schema.require(inProgress.add(schema.toString()), "a list or map cannot hold itself");
    Type type = read(schema, schema.toString().equals(node.toString()) ? extensions : Set.of());
    inProgress.remove(schema.toString());
    return type;
  }

  /** The type of a value, which an interface cannot be, as no one reader would fit it. */
  Type valueType(Node node, Set<String> extensions) {
    Type type = type(node, extensions);
    if (type.innermost() instanceof InterfaceModel shared) {
      throw node.fail(shared.name + " is an x-interface, which only allOf can use");
    }
    return type;
  }

  Bounds bounds(Node node) {
    Node schema = schema(node);
    return Bounds.read(schema, schema.has("items") ? bounds(schema.get("items")) : null);
  }

  private Type read(Node schema, Set<String> extensions) {
    String type = schema.get("type").textOr("");
    Set<String> common = Names.union(ANYWHERE, extensions);
    Api api = files.apiOf(schema);
    String description = schema.get("description").textOr("");
    if (schema.has("oneOf")) {
      schema.allowing(
          common, "oneOf", "discriminator", "x-by-key", "x-resource", "properties", "required");
      UnionModel union = new UnionModel(name(schema), api, schema, description);
      register(union.unknown);
      return define(union);
    }
    if (schema.has("properties") || schema.has("allOf")) {
      schema.allowing(Names.union(common, MODEL_KEYS));
      return define(
          schema.get("x-interface").flag()
              ? new InterfaceModel(name(schema), api, schema, description)
              : new ObjectModel(name(schema), api, schema, description));
    }
    if (schema.has("enum") && type.equals("string")) {
      schema.allowing(
          common,
          "enum",
          "x-names",
          "x-values-since",
          "default",
          "x-fields",
          "x-expands",
          "x-most");
      return define(new EnumModel(name(schema), api, schema, description));
    }
    schema.allowing(Names.union(common, keywordsOf(type)));
    if (type.equals("array")) {
      schema.require(schema.has("items"), "an array needs items");
      return new Type.ListOf(type(schema.get("items"), Set.of()));
    }
    Node values = schema.get("additionalProperties");
    return values.value() instanceof Map
        ? new Type.MapOf(type(values, Set.of()))
        : Scalar.of(schema);
  }

  private static Set<String> keywordsOf(String type) {
    return switch (type) {
      case "string" -> Set.of("format", "minLength", "maxLength", "default");
      case "integer", "number" -> Set.of("format", "minimum", "maximum", "default");
      case "boolean" -> Set.of("default");
      case "array" -> Set.of("items", "minItems", "maxItems");
      case "object" -> Set.of("additionalProperties");
      default -> Set.of();
    };
  }

  private Definition define(Definition definition) {
    register(definition);
    byPointer.put(definition.node.toString(), definition);
    unread.add(definition);
    return definition;
  }

  private void register(Definition definition) {
    classNames.claim(definition.name, definition.api.modelPackage(), definition.node);
    classNames.claim(definition.name + "Codec", definition.api.internalPackage(), definition.node);
    if (definition instanceof ObjectModel) {
      classNames.claim(definition.name + "Builder", definition.api.modelPackage(), definition.node);
    }
    definitions.add(definition);
  }

  private static boolean isAnnotatedReference(Node node) {
    return node.get("allOf").elements().size() == 1
        && node.get("allOf").elements().get(0).has("$ref")
        && !node.has("properties")
        && !node.has("title")
        && !node.pointer().matches(COMPONENT);
  }

  private static String name(Node schema) {
    if (schema.pointer().matches(COMPONENT)) {
      return schema.key();
    }
    schema.require(
        schema.has("title"),
        "an object or enum written in place needs a title, which names its class");
    return schema.get("title").text();
  }
}
