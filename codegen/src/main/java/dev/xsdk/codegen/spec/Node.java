package dev.xsdk.codegen.spec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * A YAML value that knows where it stands, so that every complaint can say so.
 *
 * @param file relative to the spec's folder
 * @param key its key in the object that holds it; empty for a document or an element
 * @param value null where the key is absent
 */
public record Node(String file, String pointer, String key, @Nullable Object value) {
  /** Reads a YAML file, which complaints will call {@code name}. */
  public static Node read(Path file, String name) {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    try {
      return new Node(
          name, "", "", new Yaml(new SafeConstructor(options)).load(Files.readString(file)));
    } catch (IOException | YAMLException e) {
      throw new SpecException(name + ": " + e.getMessage());
    }
  }

  public boolean present() {
    return value != null;
  }

  public Node get(String name) {
    return new Node(file, pointer + "/" + name, name, map().get(name));
  }

  public boolean has(String name) {
    return get(name).present();
  }

  /** The members of an object, in order; none if it is absent. */
  public List<Node> members() {
    List<Node> members = new ArrayList<>();
    for (Object given : map().keySet()) {
      require(given instanceof String, "the key " + given + " must be quoted");
      Node member = get((String) given);
      if (!member.present()) {
        throw fail("'" + given + "' has no value; text with a comma needs quotes inside { }");
      }
      members.add(member);
    }
    return members;
  }

  /** The keys of an object, in order; none if it is absent. */
  public List<String> keys() {
    return members().stream().map(Node::key).toList();
  }

  /** The elements of a list; none if it is absent. */
  public List<Node> elements() {
    List<Node> elements = new ArrayList<>();
    for (Object element : value == null ? List.of() : as(List.class, "a list")) {
      elements.add(new Node(file, pointer + "/" + elements.size(), "", element));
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

  /** Fails on any other key, which is a typing mistake or something that the generator lacks. */
  public Node allowing(String... allowed) {
    return allowing(List.of(), allowed);
  }

  public Node allowing(Collection<String> allowed, String... more) {
    for (String name : keys()) {
      if (!allowed.contains(name) && !List.of(more).contains(name)) {
        throw fail("'" + name + "' is not supported here; see spec/README.md");
      }
    }
    return this;
  }

  /** Fails, naming this node, unless a rule of the spec holds. */
  public void require(boolean holds, String problem) {
    if (!holds) {
      throw fail(problem);
    }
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
