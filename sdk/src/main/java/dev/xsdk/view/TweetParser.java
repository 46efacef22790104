package dev.xsdk.view;

import dev.xsdk.archive.internal.formats.SavedTweet;
import dev.xsdk.archive.internal.formats.TweetFormat;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.Tweet;
import java.util.List;
import java.util.stream.Stream;

/** Finds the one tweet in a document, and views it in its format. */
final class TweetParser {
  private static final List<String> TEXT_KEYS =
      List.of(
          "text", "full_text", "extended_tweet", "note_tweet", "note_post", "body", "long_object");

  private TweetParser() {}

  static TweetView read(JsonObject json) {
    if (json.get("data") instanceof List<?> page && page.size() != 1) {
      throw new DecodeException(
          "Expected one tweet, but this page holds "
              + page.size()
              + " items. Read it with XJson.read(json, TweetPage.class) and call TweetView.of(tweet, page) for each.",
          null);
    }
    // Responses hold the tweet in "data", and the files of an account's archive in "tweet".
    JsonObject tweet =
        Stream.concat(
                json.objects("data").stream(), Stream.of(json.object("data"), json.object("tweet")))
            .filter(inner -> !inner.isEmpty())
            .findFirst()
            .orElse(json);
    if (TEXT_KEYS.stream().noneMatch(tweet::containsKey)) {
      throw new DecodeException(
          "Expected a v2, v1.1 or Activity Streams tweet, but this JSON has no text. Its keys are "
              + tweet.keySet().stream()
                  .limit(10)
                  .map(key -> key.substring(0, Math.min(40, key.length())))
                  .toList()
              + ".",
          null);
    }
    if (TweetFormat.of(tweet) == TweetFormat.ACTIVITY_STREAMS
        || (tweet.containsKey("body") && !tweet.containsKey("text"))) {
      TweetView view = TweetView.of(GnipActivity.fromJsonObject(tweet));
      if (view.id().isEmpty()) {
        throw new DecodeException("Expected a tweet, but this activity has no id.", null);
      }
      return view;
    }
    SavedTweet saved;
    try {
      saved = SavedTweet.read(tweet, Includes.fromJsonObject(json.object("includes")));
    } catch (DecodeException e) {
      throw new DecodeException("Could not read the tweet: " + e.getMessage(), e);
    }
    List<Problem> errors = json.objects("errors").stream().map(Problem::fromJsonObject).toList();
    return saved.model() instanceof V1Tweet old
        ? TweetView.of(old)
        : V2TweetJoiner.view((Tweet) saved.model(), saved.includes(), errors);
  }
}
