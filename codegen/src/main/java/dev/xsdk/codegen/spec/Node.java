package dev.xsdk.codegen.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A YAML value that knows where it stands, so that every complaint can say so.
 *
 * @param file relative to the spec's folder
 * @param value null where the key is absent
 */
public record Node(String file, String pointer, @Nullable Object value) {
  public boolean present() {
    return value != null;
  }

  public Node get(String key) {
    return new Node(file, pointer + "/" + key, map().get(key));
  }

  public boolean has(String key) {
    return get(key).present();
  }

  /** The members of an object, in order; none if it is absent. */
  public Map<String, Node> members() {
    Map<String, Node> members = new LinkedHashMap<>();
    map()
        .forEach(
            (key, member) -> {
              if (!(key instanceof String name)) {
                throw fail("the key " + key + " must be quoted");
              }
              if (member == null) {
                throw fail(
                    "'" + name + "' has no value; text with a comma needs quotes inside { }");
              }
              members.put(name, get(name));
            });
    return members;
  }

  /** The elements of a list; none if it is absent. */
  public List<Node> elements() {
    List<Node> elements = new ArrayList<>();
    for (Object element : value == null ? List.of() : as(List.class, "a list")) {
      elements.add(new Node(file, pointer + "/" + elements.size(), element));
    }
    return elements;
  }

  public String text() {
    return as(String.class, "text");
  }

  public String textOr(String fallback) {
    return present() ? text() : fallback;
  }

  public @Nullable String textOrNull() {
    return present() ? text() : null;
  }

  public List<String> texts() {
    return elements().stream().map(Node::text).toList();
  }

  public boolean flag() {
    return present() && as(Boolean.class, "true or false");
  }

  public @Nullable Number number() {
    return present() ? as(Number.class, "a number") : null;
  }

  /** Fails on a key outside the given sets, which is a typing slip or beyond the generator. */
  @SafeVarargs
  public final Node allowing(Set<String>... allowed) {
    for (String key : members().keySet()) {
      boolean known = false;
      for (Set<String> keys : allowed) {
        known |= keys.contains(key);
      }
      if (!known) {
        throw fail("'" + key + "' is not supported here; see spec/README.md");
      }
    }
    return this;
  }

  public SpecException fail(String problem) {
    return new SpecException(this + ": " + problem);
  }

  @Override
  public String toString() {
    return file + "#" + pointer;
  }

  private Map<?, ?> map() {
    return value == null ? Map.of() : as(Map.class, "an object");
  }

  private <T> T as(Class<T> type, String what) {
    if (value == null || !type.isInstance(value)) {
      throw fail(value == null ? "is missing" : "must be " + what + ", not " + value);
    }
    return type.cast(value);
  }
}
