package dev.xsdk.codegen.spec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One accessor of a model.
 *
 * @param required whether the accessor is plain, with a stand-in for an absent value
 * @param twin the key of v1.1's numeric copy
 * @param unwrapped whether, when the key is absent, it is read from the keys beside it
 * @param summed whether merging responses adds it up
 */
public record Property(
    String key,
    String name,
    Type type,
    String description,
    boolean required,
    boolean secret,
    boolean deprecated,
    @Nullable End end,
    List<String> aliases,
    @Nullable String twin,
    boolean unwrapped,
    boolean summed,
    Bounds bounds,
    Node node) {

  /** The methods that find an element of a list: each one's name, with the key that it goes by. */
  public List<Node> lookups() {
    return node.get("x-lookup").members();
  }

  /** Every key that reads into it. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>(List.of(key));
    keys.addAll(aliases);
    if (twin != null) {
      keys.add(twin);
    }
    return keys;
  }

  /** Its own description, or else that of its model or enum; "" if the spec has neither. */
  public String meaning() {
    return description.isEmpty() && type instanceof Definition named
        ? named.description
        : description;
  }

  public boolean isCollection() {
    return type instanceof Type.ListOf || type instanceof Type.MapOf;
  }

  public boolean isOptional() {
    return !required && !isCollection();
  }

  /** The accessor's return type. */
  public String accessorType() {
    return isOptional() ? "Optional<" + type.java() + ">" : type.java();
  }
}
