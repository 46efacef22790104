package dev.xsdk.it.spec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.xsdk.XJson;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Counts and compares the values of JSON documents, with none of the SDK's own parsing. A value is
 * a string, a number or a boolean; null and empty are the same as absent.
 */
final class Values {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private static final List<DateTimeFormatter> DATES =
      List.of(
          DateTimeFormatter.ISO_OFFSET_DATE_TIME,
          DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss Z yyyy", Locale.US),
          DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss Z", Locale.US));

  private Values() {}

  static JsonNode tree(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + json, e);
    }
  }

  static long count(JsonNode node) {
    if (node.isContainerNode()) {
      return node.valueStream().mapToLong(Values::count).sum();
    }
    return node.isNull() || (node.isTextual() && node.asText().isEmpty()) ? 0 : 1;
  }

  /** The paths of the values that were sent and that writing what was read does not give back. */
  static List<String> lost(JsonNode sent, Object read) {
    return lost(sent, tree(XJson.write(read)), "");
  }

  static List<String> lost(JsonNode sent, JsonNode written, String path) {
    List<String> lost = new ArrayList<>();
    if (sent.isObject()) {
      for (Map.Entry<String, JsonNode> member : sent.properties()) {
        String key = member.getKey();
        List<String> missing = lost(member.getValue(), written.path(key), path + "/" + key);
        if (!missing.isEmpty()
            && SpecSchemas.RENAMES.getOrDefault(key, Set.of()).stream()
                .noneMatch(other -> lost(member.getValue(), written.path(other), "").isEmpty())) {
          lost.addAll(missing);
        }
      }
    } else if (sent.isArray()) {
      for (int i = 0; i < sent.size(); i++) {
        lost.addAll(lost(sent.get(i), written.path(i), path + "/" + i));
      }
    } else if (count(sent) > 0 && !same(sent, written)) {
      lost.add(path);
    }
    return lost;
  }

  private static boolean same(JsonNode sent, JsonNode written) {
    if (!written.isValueNode() || written.isNull()) {
      return false;
    }
    String a = sent.asText();
    String b = written.asText();
    if (a.equals(b)) {
      return true;
    }
    if (instant(a).isPresent()) {
      Instant time = instant(a).orElseThrow();
      return instant(b).equals(instant(a))
          || (time.getNano() == 0
              && (b.equals(Long.toString(time.getEpochSecond()))
                  || b.equals(Long.toString(time.toEpochMilli()))));
    }
    if (sent.isNumber() || written.isNumber()) {
      try {
        return new BigDecimal(a).compareTo(new BigDecimal(b)) == 0;
      } catch (NumberFormatException notBothNumbers) {
        return false;
      }
    }
    return false;
  }

  private static Optional<Instant> instant(String text) {
    for (DateTimeFormatter form : DATES) {
      try {
        return Optional.of(OffsetDateTime.parse(text, form).toInstant());
      } catch (DateTimeParseException anotherForm) {
        // The next form may fit.
      }
    }
    return Optional.empty();
  }

  /** Adds up, by model and key, the values that a caller can reach only as loose JSON. */
  static void countUntyped(Object value, String where, Map<String, Long> counts) {
    if (value instanceof JsonObject loose) {
      loose.forEach(
          (key, member) ->
              counts.merge(
                  where + "." + key,
                  member == null ? 0 : count(tree(XJson.write(member))),
                  Long::sum));
    } else if (value instanceof Model model) {
      Class<?> type = model.getClass().getSuperclass();
      for (Method method : type.getDeclaredMethods()) {
        if (isAccessor(method)) {
          countUntyped(call(method, model), type.getSimpleName(), counts);
        }
      }
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> countUntyped(present, where, counts));
    } else if (value instanceof Map<?, ?> map) {
      countUntyped(map.values(), where, counts);
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> countUntyped(item, where, counts));
    }
  }

  /** The final methods of a model are its lookups and conversions, which repeat its values. */
  private static boolean isAccessor(Method method) {
    int modifiers = method.getModifiers();
    return Modifier.isPublic(modifiers)
        && !Modifier.isStatic(modifiers)
        && !Modifier.isFinal(modifiers)
        && !method.isBridge();
  }

  private static Object call(Method accessor, Model model) {
    try {
      return accessor.invoke(model);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(accessor + " failed", e);
    }
  }
}
