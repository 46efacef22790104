package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Definition.EnumModel;
import dev.xsdk.codegen.spec.Definition.InterfaceModel;
import dev.xsdk.codegen.spec.Definition.ObjectModel;
import dev.xsdk.codegen.spec.Definition.UnionModel;
import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fills in the properties, constants and cases of the classes that the schemas named. */
final class ModelReader {
  private static final Set<String> EXTENSIONS =
      Names.words(
          """
          x-name x-aliases x-item-wrapper x-number-twin x-lookup x-unwrapped x-sum x-ends
          x-replacement
          """);

  private final SpecFiles files;
  private final SchemaReader schemas;

  ModelReader(SpecFiles files, SchemaReader schemas) {
    this.files = files;
    this.schemas = schemas;
  }

  void readAll() {
    while (!schemas.unread.isEmpty()) {
      Definition definition = schemas.unread.remove();
      if (definition instanceof EnumModel model) {
        readConstants(model);
        continue;
      }
      readProperties(definition);
      readResource(definition);
      if (definition instanceof UnionModel union) {
        readCases(union);
      } else if (definition instanceof ObjectModel model) {
        model.scalarKey = model.node.get("x-scalar").textOrNull();
      }
    }
    for (Definition definition : schemas.definitions) {
      if (definition instanceof UnionModel union) {
        join(union.unknown, union);
        union.cases().forEach(model -> join(model, union));
      }
    }
    schemas.definitions.forEach(ModelRules::check);
  }

  private static void readConstants(EnumModel model) {
    List<String> values = model.node.get("enum").texts();
    Node renamed = model.node.get("x-names").allowing(values);
    for (Node most : model.node.get("x-most").allowing(values).members()) {
      for (Node count : most.members()) {
        count.require(
            count.number() instanceof Integer whole && whole > 0, "must be a whole number above 0");
      }
    }
    for (Node release : model.node.get("x-values-since").members()) {
      release.require(values.containsAll(release.texts()), "names a value that the enum lacks");
      release.texts().forEach(value -> model.since.put(value, release.key()));
    }
    for (String value : values) {
      String name = renamed.get(value).textOr(Names.constant(value));
      model.constants.put(Names.member(name, model.node, model.constants.keySet()), value);
    }
  }

  private void readProperties(Definition definition) {
    Map<String, Node> properties = new LinkedHashMap<>();
    Set<String> required = new HashSet<>();
    collect(definition, definition.node, properties, required, new HashSet<>());
    for (String key : required) {
      definition.node.require(
          properties.containsKey(key), "'" + key + "' is required but is not a property");
    }
    properties.forEach(
        (key, node) -> definition.properties.add(property(key, node, required.contains(key))));
  }

  /** Gathers the properties of a schema's {@code allOf} parts, then its own, which replace them. */
  private void collect(
      Definition owner,
      Node schema,
      Map<String, Node> properties,
      Set<String> required,
      Set<String> ancestors) {
    schema.require(ancestors.add(schema.toString()), "allOf leads back to itself");
    for (Node part : schema.get("allOf").elements()) {
      if (part.has("$ref")) {
        Type type = schemas.type(part, Set.of());
        if (!(type instanceof ObjectModel || type instanceof InterfaceModel)) {
          throw part.fail("allOf can only merge objects");
        }
        if (type instanceof InterfaceModel shared
            && owner instanceof ObjectModel model
            && !model.supertypes.contains(shared)) {
          model.supertypes.add(shared);
        }
      } else {
        part.allowing("type", "properties", "required", "description");
      }
      collect(owner, schemas.schema(part), properties, required, ancestors);
    }
    schema
        .get("properties")
        .members()
        .forEach(property -> properties.put(property.key(), property));
    required.addAll(schema.get("required").texts());
    ancestors.remove(schema.toString());
  }

  private Property property(String key, Node node, boolean required) {
    Type type = schemas.valueType(node, EXTENSIONS);
    node.require(type.innermost() != Scalar.FILE, "format binary belongs in a multipart body only");
    boolean collection = type instanceof Type.ListOf || type instanceof Type.MapOf;
    Node schema = schemas.schema(node);
    String inherited = type instanceof Definition ? "" : schema.get("description").textOr("");
    return new Property(
        key,
        node.get("x-name").textOr(Names.camel(key)),
        type,
        node.get("description").textOr(inherited),
        required && !collection,
        schema.get("format").textOr("").equals("password"),
        node.get("deprecated").flag(),
        files.ends.named(node.get("x-ends")),
        node.get("x-aliases").texts(),
        node.get("x-number-twin").textOrNull(),
        node.get("x-unwrapped").flag(),
        node.get("x-sum").flag(),
        schemas.bounds(node),
        node);
  }

  private static void readResource(Definition model) {
    Node resource = model.node.get("x-resource").allowing("kind", "id", "with", "subkind");
    if (resource.present()) {
      model.resource =
          new Definition.Resource(
              resource.get("kind").text(),
              resource.get("id").text(),
              resource.get("with").texts(),
              resource.get("subkind").textOrNull());
    }
  }

  private void readCases(UnionModel union) {
    Node discriminator = union.node.get("discriminator").allowing("propertyName", "mapping");
    if (discriminator.present() == union.node.has("x-by-key")) {
      throw union.node.fail("oneOf needs either a discriminator or x-by-key");
    }
    union.discriminator = discriminator.present() ? discriminator.get("propertyName").text() : null;
    Node selectors =
        discriminator.present() ? discriminator.get("mapping") : union.node.get("x-by-key");
    for (Node selector : selectors.members()) {
      union.selectors.put(selector.key(), caseAt(files.target(selector, "schemas")));
    }
    Set<ObjectModel> listed = new HashSet<>();
    union.node.get("oneOf").elements().forEach(part -> listed.add(caseAt(part)));
    selectors.require(
        listed.equals(new HashSet<>(union.cases())), "must name exactly the cases of oneOf");
  }

  private ObjectModel caseAt(Node node) {
    if (schemas.type(node, Set.of()) instanceof ObjectModel model) {
      return model;
    }
    throw node.fail("a case of oneOf must be an object with properties");
  }

  private static void join(ObjectModel model, UnionModel union) {
    model.supertypes.add(union);
    for (Property shared : union.properties) {
      if (model.property(shared.key()) == null) {
        model.properties.add(shared);
      }
    }
  }
}
