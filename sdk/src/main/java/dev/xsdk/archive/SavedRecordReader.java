package dev.xsdk.archive;

import static dev.xsdk.archive.ArchiveFormat.ACTIVITY_STREAMS;
import static dev.xsdk.archive.ArchiveFormat.GRAPHQL;
import static dev.xsdk.archive.ArchiveFormat.NOTICE;
import static dev.xsdk.archive.ArchiveFormat.V1;
import static dev.xsdk.archive.ArchiveFormat.V2;

import dev.xsdk.archive.internal.GraphQlReader;
import dev.xsdk.archive.internal.formats.ForeignFormats;
import dev.xsdk.archive.internal.formats.MisplacedKeys;
import dev.xsdk.archive.internal.formats.SavedTweet;
import dev.xsdk.archive.internal.formats.TweetFormat;
import dev.xsdk.archive.internal.formats.TweetRepairs;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v1.internal.V1StreamMessageCodec;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.GnipVerb;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The slow path: finds the tweets in a record that a program or a database has wrapped or changed,
 * and refuses whatever it has no evidence for.
 */
final class SavedRecordReader {
  private SavedRecordReader() {}

  /** Compliance events, such as a deletion, are activities too, and have no text. */
  static boolean isPost(GnipActivity activity) {
    return (activity.body().isPresent() || activity.longObject().isPresent())
        && !activity.verb().equals(Optional.of(GnipVerb.DELETE));
  }

  /** {@code depth} is the number of wrappers around the object. */
  static DecodedRecord read(JsonObject json, int depth) throws BadRecordException {
    try {
      return detect(json, depth);
    } catch (DecodeException e) {
      throw new BadRecordException(String.valueOf(e.getMessage()), json, e);
    }
  }

  private static DecodedRecord detect(JsonObject json, int depth) throws BadRecordException {
    if (json.containsKey(RecordShapes.VIEW_KEY)) {
      TweetView view = TweetView.fromJsonObject(json);
      if (view.id().isEmpty()) {
        throw notTweets(json, "a stored view without an id");
      }
      return new DecodedRecord(V2, json, List.of(view));
    }
    if (TweetColumns.isRow(json::containsKey) && json.string("id").isPresent()) {
      return new DecodedRecord(V2, json, List.of(TweetColumns.read(json)));
    }
    if (RecordShapes.isActivity(json)) {
      return activity(json);
    }
    List<JsonObject> rows = SavedValues.dataFrameRows(json);
    if (rows != null) {
      DecodedRecord all =
          WrapperReader.read(JsonObject.of(Map.of("tweets", rows)), List.of("tweets"), depth);
      return new DecodedRecord(all.format(), () -> json, all.tweets(), all.refused());
    }
    if (RecordShapes.isTweet(json)) {
      return decoded(tweet(json, SavedTweet.NO_INCLUDES));
    }
    String platform = json.string("source_platform").orElse("x.com");
    if (json.containsKey("item_id") && !platform.matches("(twitter|x)\\.com|twitter-import")) {
      throw notTweets(
          json, "an item that Zeeschuimer saved from " + MisplacedKeys.quoted(platform));
    }
    if (RecordShapes.isGraphQl(json)) {
      return graphQl(json);
    }
    List<String> keys = RecordShapes.keysOfTweets(json, depth);
    if (!keys.isEmpty()) {
      return WrapperReader.read(json, keys, depth);
    }
    if (RecordShapes.isNotice(json)) {
      return new DecodedRecord(
          NOTICE, Json.read(json.toJson(), V1StreamMessageCodec.INSTANCE), List.of());
    }
    if (RecordShapes.isEmptyList(json)) {
      boolean old = json.containsKey("statuses") || json.containsKey("results");
      return new DecodedRecord(old ? V1 : V2, WrapperReader.model(json, old ? V1 : V2), List.of());
    }
    JsonObject inner = json.object("data");
    throw notTweets(json, ForeignFormats.describe(inner.isEmpty() ? json : inner));
  }

  static SavedTweet tweet(JsonObject json, Includes includes) throws BadRecordException {
    Optional<String> other = ForeignFormats.otherResource(json);
    if (other.isPresent()) {
      throw notTweets(json, other.get());
    }
    SavedTweet tweet;
    try {
      tweet = SavedTweet.read(json, includes);
    } catch (DecodeException e) {
      throw new BadRecordException(String.valueOf(e.getMessage()), json, e);
    }
    // A data set may hide its ids, but then only X's own keys show that these are tweets.
    if (!TweetRepairs.isId(tweet.id()) && !TweetFormat.isProven(json)) {
      throw notTweets(json, ForeignFormats.describe(json) + ", whose id is not a number");
    }
    return tweet;
  }

  static DecodedRecord decoded(SavedTweet tweet) {
    return tweet.model() instanceof V1Tweet old
        ? new DecodedRecord(V1, old, List.of(TweetView.of(old)))
        : new DecodedRecord(
            V2, tweet.model(), List.of(TweetView.of((Tweet) tweet.model(), tweet.includes())));
  }

  private static DecodedRecord activity(JsonObject json) throws BadRecordException {
    GnipActivity activity = GnipActivity.fromJsonObject(json);
    List<TweetView> views = isPost(activity) ? List.of(TweetView.of(activity)) : List.of();
    boolean known =
        views.isEmpty()
            ? !json.string("verb").orElse("").matches("(?i)post|share")
            : TweetRepairs.isId(views.get(0).id());
    if (!known) {
      throw notTweets(json, "an activity without a tweet's id or body");
    }
    return new DecodedRecord(ACTIVITY_STREAMS, activity, views);
  }

  private static DecodedRecord graphQl(JsonObject json) throws BadRecordException {
    GraphQlReader reader = FeedsModule.READER;
    if (reader == null) {
      throw new BadRecordException(
          "the record is "
              + (json.containsKey("item_id") ? "Zeeschuimer's copy of" : "in the format of")
              + " x.com's GraphQL. To read it, add the dependency dev.xsdk:x-sdk-feeds.",
          json,
          null);
    }
    return new DecodedRecord(GRAPHQL, json, reader.tweets(json));
  }

  private static BadRecordException notTweets(JsonObject json, String seems) {
    return new BadRecordException(
        "the record is neither a tweet, a response that holds tweets nor a stream notice, in any of"
            + " X's formats. It seems to be "
            + seems
            + ".",
        json,
        null);
  }

  /** A class of its own, so that the service is looked up only at the first GraphQL record. */
  private static final class FeedsModule {
    static final @Nullable GraphQlReader READER =
        ServiceLoader.load(GraphQlReader.class, GraphQlReader.class.getClassLoader())
            .findFirst()
            .orElse(null);
  }
}
