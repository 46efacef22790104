package dev.xsdk.testkit;

import dev.xsdk.core.json.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The keys and value types seen at each place in many payloads. Tweets, users and the like are one
 * place each, wherever they appear.
 */
final class Outline {
  private static final int ENOUGH_SAMPLES = 5;

  private final Set<String> typedKeys = new TreeSet<>();
  private final Map<String, Set<String>> alwaysPresent = new HashMap<>();
  private final Map<String, Integer> samples = new HashMap<>();

  void add(String place, Object value) {
    if (value instanceof List<?> items) {
      for (Object item : items) {
        typedKeys.add(place + "[]: " + type(item));
        add(place + "[]", item);
      }
    } else if (value instanceof JsonObject object) {
      String here = kind(object).orElse(place);
      samples.merge(here, 1, Integer::sum);
      Set<String> present = new HashSet<>();
      object.forEach(
          (key, member) -> {
            String name = key.matches("\\d+") ? "ID" : key;
            if (member != null) {
              present.add(name);
              typedKeys.add(here + "." + name + ": " + type(member));
              add(name.equals("includes") ? name : here + "." + name, member);
            }
          });
      alwaysPresent.computeIfAbsent(here, unused -> present).retainAll(present);
    }
  }

  int size() {
    return typedKeys.size();
  }

  /** The keys, with their types, that {@code real} never has at that place. */
  List<String> inventedAgainst(Outline real) {
    return typedKeys.stream().filter(key -> !real.typedKeys.contains(key)).toList();
  }

  /** The keys that {@code real} always has at a place, and this does not. */
  List<String> missingAgainst(Outline real) {
    List<String> missing = new ArrayList<>();
    alwaysPresent.forEach(
        (place, keys) -> {
          if (real.samples.getOrDefault(place, 0) >= ENOUGH_SAMPLES) {
            real.alwaysPresent.get(place).stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> missing.add(place + "." + key));
          }
        });
    return missing;
  }

  private static Optional<String> kind(JsonObject object) {
    return Stream.of(
            "DmEvent id event_type",
            "V1Message id message_create",
            "V1Tweet id_str created_at user",
            "V1User id_str screen_name followers_count",
            "EventUser screen_name created_timestamp",
            "V1Entities hashtags user_mentions",
            "Tweet id text",
            "User id username name",
            "Media media_key type",
            "Problem resource_id title")
        .map(line -> List.of(line.split(" ", -1)))
        .filter(words -> object.keySet().containsAll(words.subList(1, words.size())))
        .map(words -> words.get(0))
        .findFirst();
  }

  private static String type(Object value) {
    if (value instanceof Number) {
      return "number";
    }
    if (value instanceof String text) {
      return text.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}\\.\\d{3}Z") ? "time" : "string";
    }
    return value instanceof List ? "array" : value instanceof Boolean ? "boolean" : "object";
  }
}
