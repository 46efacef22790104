package dev.xsdk.tweets;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.text.StoredHash;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a request to post would send, by the keys of its body. */
final class PostContent {
  private final Map<String, Object> body = new TreeMap<>();

  PostContent(Call<?> post) {
    for (Param param : post.endpoint().params()) {
      put(param.wire(), post.values().get(param.name()));
    }
    post.options().body().forEach(this::put);
  }

  /** The same for the same post, in any order of setters. It is stored, so its form is fixed. */
  String digest() {
    return StoredHash.of(Json.write(body));
  }

  String text() {
    return string("text");
  }

  /** An id, or "". */
  String repliesTo() {
    return string("reply.in_reply_to_tweet_id");
  }

  /** An id, or "". */
  String quotes() {
    return string("quote_tweet_id");
  }

  /** An id, or "". */
  String edits() {
    return string("edit_options.previous_post_id");
  }

  List<String> mediaIds() {
    return body.get("media.media_ids") instanceof List<?> ids
        ? ids.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** Whether X adds a link of its own making to the text, besides those for media and a quote. */
  boolean addsLink() {
    return body.containsKey("direct_message_deep_link") || body.containsKey("card_uri");
  }

  /** Why the user's timeline may lack this post though it is up; null if it would be listed. */
  @Nullable String whyUnlisted() {
    if (Boolean.TRUE.equals(body.get("nullcast"))) {
      return "a nullcast post is in no timeline";
    } else if (Boolean.TRUE.equals(body.get("for_super_followers_only"))) {
      return "a post for subscribers may not be in the user's timeline";
    }
    return body.containsKey("community_id")
        ? "a post in a community may not be in the user's timeline"
        : null;
  }

  private String string(String key) {
    return body.getOrDefault(key, "").toString();
  }

  private void put(String key, @Nullable Object value) {
    if (value instanceof Map<?, ?> members) {
      members.forEach((name, member) -> put(key + "." + name, member));
    } else if (value != null && !List.of().equals(value)) {
      body.put(key, value);
    }
  }
}
