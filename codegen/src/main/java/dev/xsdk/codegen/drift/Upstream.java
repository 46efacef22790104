package dev.xsdk.codegen.drift;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** X's OpenAPI file. It is read loosely, since it need not keep to the subset that we generate. */
record Upstream(JsonNode root) {
  static Upstream read(Path file) {
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(file.toFile());
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(file + " is not JSON: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new IllegalArgumentException("Cannot read " + e.getMessage(), e);
    }
    // Without this, a saved error response would pass as an API that we cover in full.
    if (!root.has("openapi") || root.path("paths").isEmpty()) {
      throw new IllegalArgumentException(file + " is not an OpenAPI 3 file with paths");
    }
    return new Upstream(root);
  }

  String version() {
    return root.path("info").path("version").asText("(no version)");
  }

  /** What a node stands for, after any references. */
  JsonNode resolve(JsonNode node) {
    Set<JsonNode> seen = identitySet();
    while (node.has("$ref")) {
      String reference = node.get("$ref").asText();
      if (!seen.add(node)
          || !reference.startsWith("#/")
          || root.at(reference.substring(1)).isMissingNode()) {
        throw new IllegalArgumentException("X's file has an unresolved reference: " + reference);
      }
      node = root.at(reference.substring(1));
    }
    return node;
  }

  /** A schema and all that it combines or may turn out to be. Any of their keys can arrive. */
  List<JsonNode> alternatives(JsonNode schema) {
    List<JsonNode> found = new ArrayList<>();
    collect(schema, true, identitySet(), found);
    return found;
  }

  /** The keys that every form of an object must have. */
  Set<String> requiredKeys(JsonNode node) {
    List<JsonNode> parts = new ArrayList<>();
    collect(node, false, identitySet(), parts);
    Set<String> keys = new HashSet<>();
    parts.forEach(part -> part.path("required").forEach(key -> keys.add(key.asText())));
    return keys;
  }

  private void collect(JsonNode node, boolean choices, Set<JsonNode> seen, List<JsonNode> found) {
    JsonNode schema = resolve(node);
    if (!seen.add(schema)) {
      return;
    }
    found.add(schema);
    for (String keyword : choices ? List.of("allOf", "oneOf", "anyOf") : List.of("allOf")) {
      schema.path(keyword).forEach(part -> collect(part, choices, seen, found));
    }
    for (JsonNode target : schema.path("discriminator").path("mapping")) {
      if (choices && target.asText().startsWith("#/")) {
        collect(root.at(target.asText().substring(1)), true, seen, found);
      }
    }
  }

  static Set<JsonNode> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
