package dev.xsdk.archive;

import static dev.xsdk.archive.ArchiveFormat.ACTIVITY_STREAMS;
import static dev.xsdk.archive.ArchiveFormat.NOTICE;
import static dev.xsdk.archive.ArchiveFormat.V1;
import static dev.xsdk.archive.ArchiveFormat.V2;

import dev.xsdk.XJson;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.GnipVerb;
import dev.xsdk.v1.model.V1SearchPage;
import dev.xsdk.v1.model.V1StreamMessage;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1TweetMap;
import dev.xsdk.v2.model.Envelope;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetView;
import dev.xsdk.view.internal.InlinedExpansions;
import dev.xsdk.view.internal.TweetFormat;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells a record's format from its top-level keys, and reads it. */
final class RecordDecoder {
  private static final String[] NOTICE_KEYS = {
    "delete",
    "scrub_geo",
    "limit",
    "status_withheld",
    "user_withheld",
    "disconnect",
    "warning",
    "info",
    "warn",
    "error"
  };

  record Decoded(ArchiveFormat format, Object value, Supplier<List<TweetView>> tweets) {}

  private RecordDecoder() {}

  static Decoded decode(RawRecord raw) throws BadRecord {
    try {
      return detect(raw);
    } catch (DecodeException e) {
      throw new BadRecord(String.valueOf(e.getMessage()), e);
    }
  }

  private static Decoded detect(RawRecord raw) throws BadRecord {
    TweetFormat format = TweetFormat.of(raw::has, raw.hasNumber("id"));
    if (format == TweetFormat.ACTIVITY_STREAMS) {
      GnipActivity activity = read(raw, GnipActivity.class);
      return new Decoded(ACTIVITY_STREAMS, activity, () -> activityViews(List.of(activity)));
    }
    if (raw.has("text", "full_text") && raw.has("id", "id_str")) {
      return tweet(raw, format);
    }
    if (raw.hasObject("data")) {
      if (raw.has("matching_rules")) {
        StreamedTweet line = read(raw, StreamedTweet.class);
        return v2(line, List.of(line.tweet()));
      }
      TweetReply reply = read(raw, TweetReply.class);
      return v2(reply, List.of(reply.data()));
    }
    if (raw.hasArray("statuses")) {
      V1SearchPage page = read(raw, V1SearchPage.class);
      return v1(page, page.statuses());
    }
    if (raw.hasArray("results")) {
      return searchResults(read(raw, JsonObject.class));
    }
    if (raw.hasArray("data") || raw.hasObject("meta") || raw.hasArray("errors")) {
      TweetPage page = read(raw, TweetPage.class);
      return v2(page, page.data());
    }
    if (raw.hasObject("id")) {
      V1TweetMap map = read(raw, V1TweetMap.class);
      return v1(map, v1Tweets(map.tweets().values()));
    }
    if (raw.hasObject("tweet")) { // An account's data export wraps each tweet.
      V1Tweet tweet = V1Tweet.fromJsonObject(read(raw, JsonObject.class).object("tweet"));
      return v1(tweet, v1Tweets(List.of(tweet)));
    }
    for (String key : NOTICE_KEYS) {
      if (raw.hasObject(key)) {
        return new Decoded(NOTICE, read(raw, V1StreamMessage.class), List::of);
      }
    }
    read(raw, JsonObject.class); // Bad syntax may be what hid the keys.
    throw notTweets();
  }

  private static Decoded tweet(RawRecord raw, TweetFormat format) {
    if (format == TweetFormat.V1) {
      V1Tweet tweet = read(raw, V1Tweet.class);
      return v1(tweet, List.of(tweet));
    }
    Tweet tweet = read(raw, Tweet.class);
    return new Decoded(
        V2, tweet, () -> List.of(TweetView.of(tweet, InlinedExpansions.of(tweet.toJsonObject()))));
  }

  private static Decoded v2(Envelope reply, List<Tweet> tweets) throws BadRecord {
    // Reading never refuses, so a page of users or of messages would pass for one of tweets.
    if (!tweets.isEmpty() && tweets.stream().noneMatch(RecordDecoder::isTweet)) {
      throw notTweets();
    }
    return new Decoded(
        V2, reply, () -> tweets.stream().map(t -> TweetView.of(t, reply.includes())).toList());
  }

  private static boolean isTweet(Tweet tweet) {
    return (!tweet.text().isEmpty()
            || tweet.authorId().isPresent()
            || !tweet.editHistoryTweetIds().isEmpty())
        && !tweet.unknownFields().containsKey("event_type");
  }

  private static Decoded v1(Object value, List<V1Tweet> tweets) {
    return new Decoded(V1, value, () -> tweets.stream().map(TweetView::of).toList());
  }

  private static List<V1Tweet> v1Tweets(Collection<V1Tweet> candidates) throws BadRecord {
    if (candidates.stream().anyMatch(t -> t.text().isEmpty() && t.fullText().isEmpty())) {
      throw notTweets();
    }
    return List.copyOf(candidates);
  }

  private static Decoded searchResults(JsonObject reply) throws BadRecord {
    List<JsonObject> results = reply.objects("results");
    if (results.isEmpty() || !results.get(0).containsKey("verb")) {
      return v1(reply, v1Tweets(results.stream().map(V1Tweet::fromJsonObject).toList()));
    }
    List<GnipActivity> all = results.stream().map(GnipActivity::fromJsonObject).toList();
    return new Decoded(ACTIVITY_STREAMS, reply, () -> activityViews(all));
  }

  /** Compliance events, such as a deletion, are activities too, and have no text. */
  private static List<TweetView> activityViews(List<GnipActivity> activities) {
    return activities.stream()
        .filter(a -> a.body().isPresent() || a.longObject().isPresent())
        .filter(a -> !a.verb().equals(Optional.of(GnipVerb.DELETE)))
        .map(TweetView::of)
        .toList();
  }

  private static <T> T read(RawRecord raw, Class<T> type) {
    return XJson.read(raw.json, type);
  }

  private static BadRecord notTweets() {
    return new BadRecord(
        "the record is neither a tweet, a reply that holds tweets nor a stream notice, in the v2,"
            + " v1.1 or Activity Streams format. A tweet needs an id and a text.");
  }
}
