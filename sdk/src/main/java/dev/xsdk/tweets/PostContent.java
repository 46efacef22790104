package dev.xsdk.tweets;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a request to post would send, by the keys of its body. */
final class PostContent {
  private final Map<String, Object> body = new TreeMap<>();

  PostContent(TweetsPostRequest request) {
    Call<?> post = Requests.callOf(request);
    for (Param param : post.endpoint().params()) {
      put(param.wire(), post.values().get(param.name()));
    }
    post.options().body().forEach(this::put);
  }

  /** The request's content as JSON to store. It has no credentials, headers or policies. */
  static JsonObject draft(TweetsPostRequest request) {
    Call<?> post = Requests.callOf(request);
    return JsonObject.empty()
        .with("values", post.values())
        .with("body", post.options().body())
        .with("query", post.options().query());
  }

  /** A request with the content of a {@link #draft}, for the same client as the given one. */
  static TweetsPostRequest restore(TweetsPostRequest like, JsonObject draft) {
    Call<TweetReply> call = Requests.callOf(like);
    call = Call.of(call.transport(), call.endpoint());
    for (Map.Entry<String, @Nullable Object> value : draft.object("values").entrySet()) {
      call = call.put(value.getKey(), value.getValue());
    }
    TweetsPostRequest post = Requests.withCall(like, call);
    for (Map.Entry<String, @Nullable Object> member : draft.object("body").entrySet()) {
      post = post.bodyParam(member.getKey(), Objects.requireNonNull(member.getValue()));
    }
    for (Map.Entry<String, @Nullable Object> param : draft.object("query").entrySet()) {
      post = post.queryParam(param.getKey(), String.valueOf(param.getValue()));
    }
    return post;
  }

  /**
   * The same for the same post, in any order of setters. It is stored, so its form is fixed. Files
   * count only by their number, since they may be gone by the time that a key is repeated.
   */
  String digest(int files) {
    return StoredHash.of(Json.write(body) + (files == 0 ? "" : "\n" + files));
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

  /** Why the user's timeline may lack this post though it exists; null if it would be listed. */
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
