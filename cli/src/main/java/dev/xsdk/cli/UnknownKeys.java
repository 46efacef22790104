package dev.xsdk.cli;

import dev.xsdk.XJson;
import dev.xsdk.core.json.Model;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the keys of responses that no model has an accessor for, such as {@code Tweet.new_key}. */
final class UnknownKeys {
  private final SortedSet<String> names = new TreeSet<>();
  private final String lowerCaseJson;

  private UnknownKeys(List<Model> responses) {
    lowerCaseJson = XJson.write(responses).toLowerCase(Locale.ROOT);
  }

  static SortedSet<String> in(List<Model> responses) {
    UnknownKeys keys = new UnknownKeys(responses);
    keys.visit(responses);
    return keys.names;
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
      // An object can be keyed by data, such as ids or usernames. Such a key is also a value.
      boolean isName =
          key.matches("[a-z_]{1,48}[0-9]?")
              && !Pattern.compile('"' + key + "\"(?!:)").matcher(lowerCaseJson).find();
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
