package dev.xsdk.codegen.spec;

import dev.xsdk.codegen.spec.Type.Scalar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads an operation's inputs into one flat list: path first, in the path's order. */
final class ParameterReader {
  /** The keys that a parameter or a body property may add. {@link RuleReader} reads some. */
  private static final Set<String> EXTENSIONS =
      Names.words(
          """
          x-name x-send x-send-if x-fixed x-ends x-replacement x-excludes x-cap x-omit x-refuse
          x-upper-case x-since
          """);

  private static final Set<String> PARAMETER_KEYS =
      Names.union(
          EXTENSIONS,
          Names.words("name in required description deprecated example schema content explode"));
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}");
  private static final Map<String, String> BODIES =
      Map.of(
          "application/json", "JSON",
          "application/x-www-form-urlencoded", "FORM",
          "multipart/form-data", "MULTIPART",
          "application/octet-stream", "BINARY");

  /** What requests inherit from the core. */
  private static final Set<String> REQUEST_METHODS =
      Names.words(
          """
          bodyParam call callToSend copy credentials execute executeAsync executeWithResponse
          executeWithResponseAsync header idOf items itemsOf limit listen publisher engine
          errorsOf maxCost onOmitted nextOf open operation pages queryParam rateLimitPolicy
          resumeFrom retryPolicy select stream timeout
          """);

  private final SpecFiles files;
  private final SchemaReader schemas;

  ParameterReader(SpecFiles files, SchemaReader schemas) {
    this.files = files;
    this.schemas = schemas;
  }

  List<Parameter> read(Node operation, String path, List<Node> declared, Node body) {
    List<Parameter> parameters = new ArrayList<>();
    for (Node reference : declared) {
      parameters.add(parameter(files.resolve(reference, "parameters")));
    }
    parameters.sort(
        Comparator.comparingInt(
            p -> p.location().equals("path") ? path.indexOf("{" + p.wire() + "}") : path.length()));
    List<String> inPath =
        parameters.stream().filter(p -> p.location().equals("path")).map(Parameter::wire).toList();
    if (!inPath.equals(PLACEHOLDER.matcher(path).results().map(m -> m.group(1)).toList())) {
      throw operation.fail("the path parameters " + inPath + " do not match " + path);
    }
    String kind = bodyKind(body);
    for (Node schema : schemasOf(body)) {
      if (!kind.equals("BINARY")) {
        flatten(schema, List.of(), true, kind, parameters);
      } else if (schemas.valueType(schema, Set.of("x-name")) == Scalar.FILE) {
        parameters.add(parameter(schema, schema, Scalar.FILE, "body", List.of("content"), true));
      } else {
        throw schema.fail("a body of bytes must be a string with format binary");
      }
    }
    Set<String> names = new HashSet<>(REQUEST_METHODS);
    for (Parameter parameter : parameters) {
      names.add(Names.member(parameter.name(), parameter.node(), names));
      if (parameter.type().innermost() == Scalar.FILE
          && !(parameter.type() == Scalar.FILE
              && Set.of("MULTIPART", "BINARY").contains(kind)
              && parameter.location().equals("body"))) {
        throw parameter.node().fail("format binary belongs in a multipart body only");
      }
    }
    return parameters;
  }

  /** The body's schema, or none if there is no body. */
  List<Node> schemasOf(Node body) {
    return body.get("content").members().stream()
        .map(content -> schemas.schema(content.allowing("schema", "encoding").get("schema")))
        .toList();
  }

  /** The parameter that an extension names, with dots between nested keys. */
  static Parameter named(List<Parameter> parameters, Node wireName) {
    return parameters.stream()
        .filter(p -> p.wire().equals(wireName.text()))
        .findFirst()
        .orElseThrow(
            () -> wireName.fail("the operation has no parameter '" + wireName.text() + "'"));
  }

  /** The constant of the core's {@code Endpoint.Body}. */
  static String bodyKind(Node body) {
    if (!body.present()) {
      return "NONE";
    }
    List<String> types = body.allowing("content", "required", "description").get("content").keys();
    String kind = types.size() == 1 ? BODIES.get(types.get(0)) : null;
    if (kind == null) {
      throw body.fail("a body must be one of JSON, a form, multipart or bytes, not " + types);
    }
    return kind;
  }

  private Parameter parameter(Node node) {
    node.allowing(PARAMETER_KEYS);
    String location = node.get("in").text();
    if (!Set.of("path", "query", "header").contains(location)) {
      throw node.fail("a parameter in '" + location + "' is not supported");
    }
    Node json = node.get("content").get("application/json").get("schema");
    Node schema = json.present() ? json : node.get("schema");
    node.require(schema.present(), "a parameter needs a schema");
    boolean required = location.equals("path") || node.get("required").flag();
    Type type = schemas.valueType(schema, Set.of());
    if (json.present() != type instanceof Definition.ObjectModel) {
      throw node.fail("a model, and nothing else, goes as JSON: under content, application/json");
    }
    return parameter(node, schema, type, location, List.of(node.get("name").text()), required);
  }

  private Parameter parameter(
      Node node, Node schema, Type type, String location, List<String> path, boolean required) {
    Object preset = node.has("x-fixed") ? node.get("x-fixed").value() : node.get("x-send").value();
    if (preset instanceof List && type instanceof Type.ListOf) {
      preset = node.get(node.has("x-fixed") ? "x-fixed" : "x-send").texts();
    } else if (preset instanceof Map || preset instanceof List) {
      throw node.fail(
          "x-send and x-fixed take a string, a number or a boolean, or for a list, strings");
    }
    return new Parameter(
        node.get("x-name").textOr(Names.camel(path.get(path.size() - 1))),
        location,
        path,
        type,
        node.get("description").textOr(schemas.schema(schema).get("description").textOr("")),
        required && preset == null,
        node.get("deprecated").flag(),
        files.ends.named(node.get("x-ends")),
        schemas.bounds(schema),
        schemas.schema(schema).get("default").value(),
        preset,
        node.has("x-fixed"),
        node);
  }

  private void flatten(
      Node object, List<String> prefix, boolean required, String kind, List<Parameter> into) {
    object.allowing("type", "properties", "required", "anyOf", "description", "x-flatten");
    object.require(
        object.get("type").textOr("object").equals("object"), "a body must be an object");
    Node properties = object.get("properties");
    List<String> requiredKeys = object.get("required").texts();
    object.require(
        properties.keys().containsAll(requiredKeys), "required names a key that is not a property");
    for (Node node : properties.members()) {
      List<String> path = new ArrayList<>(prefix);
      path.add(node.key());
      boolean needed = required && requiredKeys.contains(node.key());
      if (node.get("x-flatten").flag()) {
        node.require(kind.equals("JSON"), "x-flatten needs a JSON body");
        flatten(node, path, needed, kind, into);
      } else {
        into.add(parameter(node, node, schemas.valueType(node, EXTENSIONS), "body", path, needed));
      }
    }
  }
}
