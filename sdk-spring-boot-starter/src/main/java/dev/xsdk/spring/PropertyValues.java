package dev.xsdk.spring;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands properties to the SDK, so that a refusal names the property. */
final class PropertyValues {
  private PropertyValues() {}

  /** A blank value counts as unset, as {@code ${NAME:}} gives one. */
  static Optional<String> text(@Nullable String value) {
    return Optional.ofNullable(value).map(String::strip).filter(text -> !text.isEmpty());
  }

  /** Empty if the property is unset. */
  static <T, R> Optional<R> use(String name, @Nullable T value, Function<T, R> user) {
    if (value == null || (value instanceof String text && text.isBlank())) {
      return Optional.empty();
    }
    // Spring Boot binds a placeholder that nothing fills as it stands.
    if (value instanceof String text && text.contains("${")) {
      throw new IllegalStateException(name + " holds a placeholder for which nothing is set.");
    }
    try {
      return Optional.of(user.apply(value));
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(name + " cannot be used: " + e.getMessage());
    }
  }

  /** A path to serve, with no wildcard or query. */
  static String route(String name, @Nullable String value) {
    String given = text(value).orElse("");
    if (!given.matches("(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)+")) {
      throw new IllegalStateException(
          name + " must be a plain path such as /webhooks/x, not \"" + given + "\".");
    }
    return given;
  }

  /** Spring's own conversion would look on the class path, and leave a {@code ~} as it is. */
  static Optional<Path> path(String name, @Nullable String value) {
    return use(
        name,
        value,
        text ->
            text.startsWith("~/")
                ? Path.of(System.getProperty("user.home"), text.substring(2))
                : Path.of(text.strip()));
  }
}
