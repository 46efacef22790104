package dev.xsdk.codegen.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Follows each root to its paths. Other tools see only what a root refers to, so whatever it leaves
 * out is a fault.
 */
final class Roots {
  private Roots() {}

  /** An API's path items by path, in the root's order. */
  static Map<String, Node> paths(SpecFiles files, Api api) {
    Map<String, Node> paths = new LinkedHashMap<>();
    for (Node item : api.document().get("paths").members()) {
      Node target = item.has("$ref") ? files.at(item.allowing("$ref").get("$ref")) : item;
      item.require(
          target.pointer().equals("/paths/" + item.key()) && files.apiOf(target).equals(api),
          "must refer to the same path in a file of its own folder");
      paths.put(item.key(), target);
    }
    return paths;
  }

  static void checkNothingIsLeftOut(SpecFiles files) {
    for (Api api : files.apis()) {
      Map<String, Node> paths = paths(files, api);
      Set<String> reached = Bundle.filesOf(files, api);
      for (Node document : files.documents()) {
        if (files.apiOf(document).equals(api) && !document.equals(api.document())) {
          document.get("paths").members().forEach(item -> check(api, paths, item));
          if (!reached.contains(document.file())) {
            throw document.fail(
                api.document().file()
                    + " leaves this file out. Refer to one of its schemas there, under"
                    + " components.schemas");
          }
        }
      }
    }
  }

  private static void check(Api api, Map<String, Node> paths, Node item) {
    String path = item.key();
    Node listed = paths.get(path);
    if (listed == null) {
      String file = item.file().substring(api.folder().length() + 1);
      String escaped = path.replace("/", "~1").replace("{", "%7B").replace("}", "%7D");
      throw item.fail(
          "%s leaves this path out. Add to its paths:\n  %s:\n    $ref: %s#/paths/%s"
              .formatted(api.document().file(), path, file, escaped));
    }
    if (!listed.file().equals(item.file())) {
      throw item.fail("is also in " + listed.file() + "; a path's methods belong in one file");
    }
  }
}
