package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The metrics that X gives only to a tweet's author, and only for 30 days. */
final class PrivateMetrics {
  static final List<String> FIELDS =
      List.of("non_public_metrics", "organic_metrics", "promoted_metrics");

  private static final Duration KEPT = Duration.ofDays(30);

  private PrivateMetrics() {}

  /**
   * The entries of {@code errors} for the private fields that were asked of a tweet or its media.
   *
   * @param resource {@code tweet} or {@code media}
   * @param section {@code data} or {@code includes}
   */
  static List<JsonObject> refusals(
      RoutedRequest request, Post post, Instant now, String resource, String section) {
    Account user = request.viewer();
    boolean own = user != null && user.id.equals(post.authorId);
    if (own && !post.createdAt.isBefore(now.minus(KEPT))) {
      return List.of();
    }
    String type = own ? "disallowed-resource" : "not-authorized-for-field";
    JsonObject error =
        fields()
            .put("resource_type", resource)
            .put("parameter", "id")
            .put("resource_id", post.id)
            .put("value", post.id)
            .put("section", section)
            .put("title", own ? "Disallowed Resource" : "Field Authorization Error")
            .put("type", Refusal.PROBLEMS + type)
            .json();
    return request.list(resource + ".fields").stream()
        .filter(FIELDS::contains)
        .map(field -> error.with("field", field).with("detail", detail(own, field, post.id)))
        .toList();
  }

  /** A tweet with its private metrics. Nobody views or clicks in the fake, and nobody promotes. */
  static JsonObject addTo(JsonObject tweet) {
    if (FIELDS.stream().anyMatch(tweet::containsKey)) {
      return tweet; // It was recorded with them.
    }
    JsonObject counts = tweet.object("public_metrics");
    long likes = counts.integer("like_count").orElse(0L);
    long replies = counts.integer("reply_count").orElse(0L);
    long retweets = counts.integer("retweet_count").orElse(0L);
    JsonObject views = obj("impression_count", 0, "user_profile_clicks", 0);
    return tweet
        .with("non_public_metrics", views.with("engagements", likes + replies + retweets))
        .with(
            "organic_metrics",
            extend(views, "like_count", likes, "reply_count", replies, "retweet_count", retweets));
  }

  private static String detail(boolean own, String field, String id) {
    return own
        ? "The '%s' field cannot be queried for Tweets older than 30 days.".formatted(field)
        : "Sorry, you are not authorized to access '%s' on the Tweet with id: [%s]."
            .formatted(field, id);
  }
}
