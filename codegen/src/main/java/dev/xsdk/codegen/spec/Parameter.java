package dev.xsdk.codegen.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input of an operation, from its path, query, headers or body.
 *
 * @param location {@code path}, {@code query}, {@code header} or {@code body}
 * @param path the wire name; several keys inside a flattened body
 * @param assumed what X assumes when nothing is sent
 * @param preset what we send unless the caller gives a value
 * @param fixed whether the caller cannot give one
 */
public record Parameter(
    String name,
    String location,
    List<String> path,
    Type type,
    String description,
    boolean required,
    boolean deprecated,
    @Nullable End end,
    Bounds bounds,
    @Nullable Object assumed,
    @Nullable Object preset,
    boolean fixed,
    Node node) {

  /** The wire name, with dots between nested keys. */
  public String wire() {
    return String.join(".", path);
  }
}
