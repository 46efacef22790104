package dev.xsdk.compliance;

import dev.xsdk.archive.internal.IdSet;
import dev.xsdk.core.json.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any JSON object of a saved record, which may be a tweet or a user. It knows their keys in v2,
 * v1.1, a stored view and a flat table.
 */
record StoredItem(JsonObject json) {
  /** Visits every object in a value, at any depth. */
  static void forEach(@Nullable Object value, Consumer<StoredItem> action) {
    if (value instanceof JsonObject object) {
      action.accept(new StoredItem(object));
      object.values().forEach(member -> forEach(member, action));
    } else if (value instanceof List<?> list) {
      list.forEach(element -> forEach(element, action));
    }
  }

  /** Empty if it has none. */
  String id() {
    return first("id_str", "id");
  }

  boolean isTweet() {
    return hasAny("text", "full_text") && !id().isEmpty();
  }

  boolean isUser() {
    return hasAny("username", "screen_name") && hasAny("name") && !isTweet() && !id().isEmpty();
  }

  /** Whether it is a place in a text that names a user. Some tools merge the profile into it. */
  boolean isMention() {
    return hasAny("start", "indices");
  }

  boolean isV1() {
    return hasAny("id_str", "user");
  }

  String authorId() {
    String id = first("author_id", "authorId");
    return id.isEmpty() ? inner("user", "author").id() : id;
  }

  /** The id of a retweet's original; empty for any other tweet. */
  String retweetedId() {
    return Stream.of("referenced_tweets", "referenced_posts")
        .flatMap(key -> json.objects(key).stream())
        .filter(reference -> reference.string("type").equals(Optional.of("retweeted")))
        .findFirst()
        .map(reference -> new StoredItem(reference).id())
        .or(() -> Optional.of(first("retweetedId", "retweet_of")).filter(id -> !id.isEmpty()))
        .orElseGet(() -> original().id());
  }

  /** The author of a retweet's original, whom a v2 retweet's text mentions first; else empty. */
  String retweetedAuthorId() {
    List<JsonObject> mentions = json.object("entities").objects("mentions");
    return mentions.isEmpty() || retweetedId().isEmpty()
        ? original().authorId()
        : new StoredItem(mentions.get(0)).id();
  }

  Stream<Object> versionIds() {
    return Stream.of(
            "edit_history_tweet_ids", "edit_history_post_ids", "editHistoryIds", "edit_history")
        .flatMap(key -> json.list(key).stream());
  }

  /** The original that a v1.1 retweet or a stored view holds; else an empty object. */
  private StoredItem original() {
    return inner("retweeted_status", "retweeted");
  }

  private StoredItem inner(String key, String otherKey) {
    return new StoredItem(json.object(hasAny(key) ? key : otherKey));
  }

  private boolean hasAny(String... keys) {
    for (String key : keys) {
      if (json.get(key) != null) {
        return true;
      }
    }
    return false;
  }

  private String first(String key, String otherKey) {
    return json.string(key).or(() -> json.string(otherKey)).filter(IdSet::isNumber).orElse("");
  }
}
