package dev.xsdk.it.spec;

import dev.xsdk.core.testing.SharedData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** The keys of the v2 and v1.1 models, read from the spec without the generator's help. */
final class SpecSchemas {
  /** Each model's class name, with the keys that it declares itself, aliases and twins included. */
  static final Map<String, Set<String>> KEYS = new TreeMap<>();

  /** For each alias or numeric twin, the keys that its value may be written under. */
  static final Map<String, Set<String>> RENAMES = new HashMap<>();

  static {
    load("v2", "dev.xsdk.v2.model.");
    load("v1.1", "dev.xsdk.v1.model.");
  }

  private SpecSchemas() {}

  private static void load(String folder, String prefix) {
    try (Stream<Path> files = Files.list(SharedData.repository().resolve("spec/" + folder))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".yaml")).toList()) {
        Object document = new Yaml().load(Files.readString(file));
        member(member(document, "components"), "schemas")
            .forEach((name, schema) -> add(prefix + name, schema));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void add(String className, Object schema) {
    for (Object part : list(schema, "allOf")) {
      add(className, part);
    }
    if (!((Map<?, ?>) schema).containsKey("x-interface")) {
      member(schema, "properties")
          .forEach((key, property) -> addKey(className, (String) key, (Map<?, ?>) property));
    }
  }

  private static void addKey(String className, String key, Map<?, ?> property) {
    Set<String> keys = KEYS.computeIfAbsent(className, name -> new TreeSet<>());
    keys.add(key);
    List<Object> others = new ArrayList<>(list(property, "x-aliases"));
    if (property.containsKey("x-number-twin")) {
      others.add(property.get("x-number-twin"));
    }
    for (Object other : others) {
      keys.add((String) other);
      RENAMES.computeIfAbsent((String) other, name -> new TreeSet<>()).add(key);
    }
  }

  private static Map<?, ?> member(Object owner, String key) {
    return ((Map<?, ?>) owner).get(key) instanceof Map<?, ?> map ? map : Map.of();
  }

  private static List<?> list(Object owner, String key) {
    return ((Map<?, ?>) owner).get(key) instanceof List<?> list ? list : List.of();
  }
}
