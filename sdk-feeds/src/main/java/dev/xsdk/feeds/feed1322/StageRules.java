package dev.xsdk.feeds.feed1322;

import dev.xsdk.core.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** 1322's rules for joining two stages of a tweet. They work on JSON, so unknown keys join too. */
final class StageRules {
  /** The part of a tweet that a value is in, where that changes the rule. */
  private enum Part {
    OTHER,
    MEDIA,
    METRICS
  }

  private StageRules() {}

  /** Where no rule decides between two values, the later stage's is taken. */
  static JsonObject join(JsonObject earlier, JsonObject later) {
    return join(earlier, later, Part.OTHER);
  }

  private static JsonObject join(JsonObject earlier, JsonObject later, Part part) {
    Map<String, @Nullable Object> joined = new LinkedHashMap<>(earlier);
    later.forEach((key, value) -> joined.put(key, join(key, earlier.get(key), value, part)));
    return JsonObject.of(joined);
  }

  private static @Nullable Object join(
      String key, @Nullable Object earlier, @Nullable Object later, Part part) {
    if (isEmpty(later)) {
      return earlier == null ? later : earlier;
    }
    if (earlier instanceof JsonObject first && later instanceof JsonObject second) {
      return switch (key) {
        case "body" -> body(first, second);
        case "subtweet" -> subtweet(first, second);
        case "media" -> join(first, second, Part.MEDIA);
        case "metrics" -> join(first, second, Part.METRICS);
        default -> join(first, second, part);
      };
    }
    if (part == Part.MEDIA && earlier instanceof List<?> first && later instanceof List<?> second) {
      // The later stage knows the order better.
      return Stream.concat(second.stream(), first.stream()).distinct().toList();
    }
    if (part == Part.METRICS && earlier instanceof Long first && later instanceof Long second) {
      return Math.max(first, second);
    }
    // A value of the wrong type, or a bare "verified", does not wipe out what a rule keeps.
    boolean kept =
        earlier instanceof JsonObject
            || (part == Part.MEDIA && earlier instanceof List)
            || (part == Part.METRICS && earlier instanceof Long);
    return kept && !isEmpty(earlier) ? earlier : later;
  }

  /** Links, mentions and components go with the text that they describe. */
  private static JsonObject body(JsonObject earlier, JsonObject later) {
    boolean earlierIsLonger = textLength(earlier) > textLength(later);
    JsonObject longer = earlierIsLonger ? earlier : later;
    JsonObject shorter = earlierIsLonger ? later : earlier;
    return join(shorter, longer);
  }

  private static int textLength(JsonObject body) {
    return body.string("text").map(text -> text.codePointCount(0, text.length())).orElse(0);
  }

  private static JsonObject subtweet(JsonObject earlier, JsonObject later) {
    String first = earlier.string("id").orElse("");
    String second = later.string("id").orElse("");
    if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
      return join(earlier, later);
    }
    return depth(earlier) > depth(later) ? earlier : later;
  }

  private static int depth(JsonObject tweet) {
    return tweet.isEmpty() ? 0 : 1 + depth(tweet.object("subtweet"));
  }

  private static boolean isEmpty(@Nullable Object value) {
    return value == null
        || value.equals("")
        || (value instanceof List<?> list && list.isEmpty())
        || (value instanceof JsonObject object && object.isEmpty());
  }
}
