package dev.xsdk.codegen.spec;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One API as a single OpenAPI document, whose references all point into itself. */
public final class Bundle {
  private final SpecFiles files;
  private final Map<String, Map<String, @Nullable Object>> components = new TreeMap<>();

  /** The reference in the bundle for each component, by its file and pointer. */
  private final Map<String, String> references = new HashMap<>();

  private final Set<String> copiedFiles = new HashSet<>();

  private Bundle(SpecFiles files) {
    this.files = files;
  }

  /** The documents, by folder, of the APIs in or below the given folders. */
  public static Map<String, Map<String, @Nullable Object>> of(Path specRoot, List<String> folders) {
    SpecFiles files = new SpecFiles(specRoot);
    Map<String, Map<String, @Nullable Object>> documents = new TreeMap<>();
    for (Api api : files.apis()) {
      if (folders.stream().anyMatch(api::isIn)) {
        documents.put(api.folder(), new Bundle(files).document(api));
      }
    }
    return documents;
  }

  /** The files that an API's root leads to. */
  static Set<String> filesOf(SpecFiles files, Api api) {
    Bundle bundle = new Bundle(files);
    bundle.document(api);
    return bundle.copiedFiles;
  }

  private Map<String, @Nullable Object> document(Api api) {
    List<Node> general = api.document().members();
    general.removeIf(part -> List.of("paths", "components").contains(part.key()));
    Map<String, @Nullable Object> document = copyAll(general);
    document.put("paths", copyAll(Roots.paths(files, api).values()));
    Node declared = api.document().get("components");
    for (Node schema : declared.get("schemas").members()) {
      include(files.resolve(schema, "schemas"));
    }
    if (declared.has("securitySchemes")) {
      components.put("securitySchemes", copyAll(api.securitySchemes().members()));
    }
    document.put("components", components);
    return document;
  }

  private Map<String, @Nullable Object> copyAll(Collection<Node> members) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    members.forEach(member -> copy.put(member.key(), copy(member)));
    return copy;
  }

  private @Nullable Object copy(Node node) {
    copiedFiles.add(node.file());
    if (node.value() instanceof Map) {
      return copyAll(node.members());
    }
    if (node.value() instanceof List) {
      return node.elements().stream().map(this::copy).toList();
    }
    // The cases of a union are references too, though not under $ref.
    boolean reference =
        node.value() instanceof String
            && node.pointer().matches(".*/(\\$ref|(discriminator/mapping|x-by-key)/[^/]+)");
    return reference ? include(files.at(node)) : node.value();
  }

  private String include(Node component) {
    String known = references.get(component.toString());
    if (known != null) {
      return known;
    }
    String[] parts = component.pointer().split("/", -1);
    component.require(
        component.pointer().matches("/components/[^/]+/[^/]+"),
        "is referred to, but is not a component");
    Map<String, @Nullable Object> ofKind =
        components.computeIfAbsent(parts[2], k -> new TreeMap<>());
    // Only a schema's name is unique across files.
    String name = parts[3];
    for (int n = 2; ofKind.containsKey(name); n++) {
      name = parts[3] + n;
    }
    String reference = "#/components/" + parts[2] + "/" + name;
    references.put(component.toString(), reference);
    ofKind.put(name, null);
    ofKind.put(name, copy(component));
    return reference;
  }
}
