package dev.xsdk.codegen.spec;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every YAML file of the spec, the API that each belongs to, and the references between them. */
final class SpecFiles {
  private static final String ROOT_FILE = "openapi.yaml";
  private static final Set<String> ROOT_KEYS =
      Names.words("openapi info tags x-sdk x-ends servers security");

  private final Map<String, Node> documents = new TreeMap<>();
  private final Map<String, Api> apis = new TreeMap<>();
  final Ends ends;

  SpecFiles(Path root) {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\.ya?ml")).toList()) {
        String name = slashed(root.relativize(file));
        // A file beside the APIs' folders is part of none.
        if (name.contains("/")) {
          documents.put(name, Node.read(file, name));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the spec in " + root, e);
    }
    for (Node document : documents.values()) {
      document.allowing(isRoot(document) ? ROOT_KEYS : Set.of(), "paths", "components");
      document.get("components").allowing("schemas", "parameters", "responses", "securitySchemes");
      if (isRoot(document)) {
        apis.put(folder(document), Api.read(folder(document), document));
      }
    }
    ends = new Ends(apis());
  }

  List<Api> apis() {
    return List.copyOf(apis.values());
  }

  List<Node> documents() {
    return List.copyOf(documents.values());
  }

  Api apiOf(Node node) {
    Api api = apis.get(folder(node));
    if (api == null) {
      throw node.fail("its folder has no " + ROOT_FILE);
    }
    return api;
  }

  /** Follows {@code $ref}s from a node to the component of the given kind that it stands for. */
  Node resolve(Node node, String kind) {
    Set<String> seen = new HashSet<>();
    while (node.has("$ref")) {
      if (node.members().size() > 1) {
        throw node.fail("OpenAPI ignores keys beside $ref; write allOf: [{$ref: ...}]");
      }
      node.require(seen.add(node.toString()), "the reference leads back to itself");
      node = target(node.get("$ref"), kind);
    }
    return node;
  }

  /** The component that a reference's text names. */
  Node target(Node reference, String kind) {
    String text = reference.text();
    String marker = "#/components/" + kind + "/";
    reference.require(
        text.contains(marker), "unresolved reference " + text + ": it must point into " + marker);
    return at(reference);
  }

  /** What a reference's text names: a file, then a JSON pointer. */
  Node at(Node reference) {
    String text = reference.text();
    int at = text.indexOf("#/");
    if (at < 0) {
      throw reference.fail("unresolved reference " + text + ": it must point into a file");
    }
    String file =
        at == 0
            ? reference.file()
            : slashed(Path.of(reference.file()).resolveSibling(text.substring(0, at)).normalize());
    Node target = documents.get(file);
    if (target == null) {
      throw reference.fail("unresolved reference " + text + ": there is no file " + file);
    }
    for (String key : text.substring(at + 2).split("/", -1)) {
      target = target.get(key.replace("%7B", "{").replace("%7D", "}").replace("~1", "/"));
    }
    reference.require(target.present(), "unresolved reference " + text);
    return target;
  }

  private static boolean isRoot(Node document) {
    return document.file().endsWith("/" + ROOT_FILE);
  }

  private static String folder(Node node) {
    return node.file().substring(0, Math.max(0, node.file().lastIndexOf('/')));
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }
}
