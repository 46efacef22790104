package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies values from one format's keys to another's. Each row is a target key and then the paths
 * that may hold its value, as in {@code name = profile.name | handle}. The first value that is
 * neither empty nor false wins, and otherwise the target keeps what it had.
 */
final class KeyTable {
  private final List<List<String>> rows;

  KeyTable(String table) {
    rows = table.lines().map(row -> List.of(row.split(" +[=|] "))).toList();
  }

  JsonObject apply(JsonObject source) {
    return apply(source, JsonObject.empty());
  }

  JsonObject apply(JsonObject source, JsonObject start) {
    Map<String, @Nullable Object> target = new LinkedHashMap<>(start);
    for (List<String> row : rows) {
      for (String path : row.subList(1, row.size())) {
        Object value = at(source, path);
        if (value != null && !value.equals("") && !value.equals(false)) {
          target.put(row.get(0), value);
          break;
        } else if (Boolean.FALSE.equals(value)) {
          target.putIfAbsent(row.get(0), value);
        }
      }
    }
    return JsonObject.of(target);
  }

  private static @Nullable Object at(JsonObject json, String path) {
    int dot = path.indexOf('.');
    return dot < 0
        ? json.get(path)
        : at(json.object(path.substring(0, dot)), path.substring(dot + 1));
  }
}
