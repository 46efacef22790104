package dev.xsdk.cli;

import dev.xsdk.core.json.Model;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Names the keys of responses that no model has an accessor for, such as {@code Tweet.new_key}. */
final class UnknownKeys {
  private final Set<String> values = new HashSet<>();
  private final SortedSet<String> names = new TreeSet<>();

  private UnknownKeys() {}

  static SortedSet<String> in(List<Model> responses) {
    UnknownKeys keys = new UnknownKeys();
    responses.forEach(response -> keys.noteValues(response.toJsonObject()));
    keys.visit(responses);
    return keys.names;
  }

  private void noteValues(@Nullable Object json) {
    if (json instanceof Map<?, ?> object) {
      object.values().forEach(this::noteValues);
    } else if (json instanceof List<?> list) {
      list.forEach(this::noteValues);
    } else if (json instanceof String text) {
      values.add(text.toLowerCase(Locale.ROOT));
    }
  }

  private void visit(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(this::visit);
    } else if (value instanceof List<?> list) {
      list.forEach(this::visit);
    } else if (value instanceof Model model) {
      visitModel(model);
    }
  }

  private void visitModel(Model model) {
    Class<?> type = model.getClass();
    while (!Modifier.isPublic(type.getModifiers())) {
      type = type.getSuperclass();
    }
    for (String key : model.unknownFields().keySet()) {
      // An object can be keyed by data, such as ids or usernames.
      boolean isName = key.matches("[a-z_]{1,48}[0-9]?") && !values.contains(key);
      names.add(type.getSimpleName() + "." + (isName ? key : "(withheld)"));
    }
    for (Method accessor : type.getDeclaredMethods()) {
      Class<?> result = accessor.getReturnType();
      if (Modifier.isPublic(accessor.getModifiers())
          && !Modifier.isStatic(accessor.getModifiers())
          && accessor.getParameterCount() == 0
          && (result == Optional.class
              || result == List.class
              || Model.class.isAssignableFrom(result))) {
        try {
          visit(accessor.invoke(model));
        } catch (ReflectiveOperationException e) {
          throw new LinkageError("Could not call " + accessor, e);
        }
      }
    }
  }
}
