package dev.xsdk.view.internal;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.Includes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Recovers the {@code includes} of a flattened v2 tweet. Tools such as twarc save one tweet a line,
 * with each expanded object copied in beside the id that refers to it.
 */
public final class InlinedExpansions {
  private final List<JsonObject> users = new ArrayList<>();
  private final List<JsonObject> tweets = new ArrayList<>();
  private final List<JsonObject> media = new ArrayList<>();
  private final List<JsonObject> polls = new ArrayList<>();
  private final List<JsonObject> places = new ArrayList<>();

  private InlinedExpansions() {}

  public static Includes of(JsonObject tweet) {
    InlinedExpansions found = new InlinedExpansions();
    found.collect(tweet);
    return Includes.fromJsonObject(
        Map.of(
            "users", found.users,
            "tweets", found.tweets,
            "media", found.media,
            "polls", found.polls,
            "places", found.places));
  }

  private void collect(JsonObject tweet) {
    JsonObject attachments = tweet.object("attachments");
    addIfExpanded(users, tweet.object("author"), "username");
    addIfExpanded(users, tweet.object("in_reply_to_user"), "username");
    addIfExpanded(polls, attachments.object("poll"), "options");
    addIfExpanded(places, tweet.object("geo"), "full_name");
    attachments.objects("media").forEach(item -> addIfExpanded(media, item, "type"));
    for (JsonObject referenced : tweet.objects("referenced_tweets")) {
      addIfExpanded(tweets, referenced, "text");
      collect(referenced);
    }
  }

  private static void addIfExpanded(List<JsonObject> kind, JsonObject object, String telltale) {
    if (object.containsKey(telltale)) {
      kind.add(object);
    }
  }
}
