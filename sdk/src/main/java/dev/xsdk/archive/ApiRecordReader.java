package dev.xsdk.archive;

import static dev.xsdk.archive.ArchiveFormat.ACTIVITY_STREAMS;
import static dev.xsdk.archive.ArchiveFormat.V1;
import static dev.xsdk.archive.ArchiveFormat.V2;

import dev.xsdk.archive.internal.SavedFiles;
import dev.xsdk.archive.internal.formats.SavedTweet;
import dev.xsdk.archive.internal.formats.TweetFormat;
import dev.xsdk.archive.internal.formats.TweetRepairs;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.v1.internal.GnipActivityCodec;
import dev.xsdk.v1.internal.V1SearchPageCodec;
import dev.xsdk.v1.internal.V1TweetCodec;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.V1SearchPage;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.internal.StreamedTweetCodec;
import dev.xsdk.v2.internal.TweetCodec;
import dev.xsdk.v2.internal.TweetPageCodec;
import dev.xsdk.v2.internal.TweetReplyCodec;
import dev.xsdk.v2.model.Envelope;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fast path: reads a record straight into its model, if it is just as X's API sent it. Anything
 * else is left to {@link SavedRecordReader}, which gives the same result for these too.
 */
final class ApiRecordReader {
  private static final Set<String> V2_KEYS =
      Set.of("data", "includes", "meta", "errors", "matching_rules", "__twarc", SavedFiles.MARK);
  private static final Set<String> V1_SEARCH_KEYS = Set.of("statuses", "search_metadata");

  private ApiRecordReader() {}

  /** Null if the record needs a closer look. */
  static @Nullable DecodedRecord read(RawRecord raw) {
    if (raw.hasDollarKeys() || raw.has(RecordShapes.VIEW_KEY) || TweetColumns.isRow(raw::has)) {
      return null;
    }
    if (raw.has("data") && V2_KEYS.containsAll(raw.keys())) {
      return v2Response(raw);
    }
    if (raw.hasArray("statuses") && V1_SEARCH_KEYS.containsAll(raw.keys())) {
      V1SearchPage page = Json.read(raw.json(), V1SearchPageCodec.INSTANCE);
      return page.unknownFields().containsKey("statuses") ? null : v1(page, page.statuses());
    }
    TweetFormat format = TweetFormat.of(raw::has, raw.hasNumber("id"));
    if (format == TweetFormat.ACTIVITY_STREAMS && raw.hasString("body")) {
      GnipActivity activity = Json.read(raw.json(), GnipActivityCodec.INSTANCE);
      TweetView view = TweetView.of(activity);
      return TweetRepairs.isId(view.id()) && SavedRecordReader.isPost(activity)
          ? new DecodedRecord(ACTIVITY_STREAMS, activity, List.of(view))
          : null;
    }
    if ((!raw.hasString("text") && !raw.hasString("full_text")) || raw.has("author")) {
      return null;
    }
    if (format == TweetFormat.V1) {
      V1Tweet tweet = Json.read(raw.json(), V1TweetCodec.INSTANCE);
      return v1(tweet, List.of(tweet));
    }
    Tweet tweet = Json.read(raw.json(), TweetCodec.INSTANCE);
    return raw.has("includes") || !SavedTweet.isAsSent(tweet)
        ? null
        : new DecodedRecord(V2, tweet, TweetView.listOf(List.of(tweet), SavedTweet.NO_INCLUDES));
  }

  private static @Nullable DecodedRecord v2Response(RawRecord raw) {
    if (raw.hasArray("data")) {
      TweetPage page = Json.read(raw.json(), TweetPageCodec.INSTANCE);
      return page.data().isEmpty() || page.unknownFields().containsKey("data")
          ? null
          : v2(page, page.data());
    }
    if (!raw.hasObject("data")) {
      return null;
    }
    if (raw.has("matching_rules")) {
      StreamedTweet line = Json.read(raw.json(), StreamedTweetCodec.INSTANCE);
      return v2(line, List.of(line.tweet()));
    }
    TweetReply response = Json.read(raw.json(), TweetReplyCodec.INSTANCE);
    return v2(response, List.of(response.data()));
  }

  private static @Nullable DecodedRecord v2(Envelope response, List<Tweet> tweets) {
    return tweets.stream().allMatch(SavedTweet::isAsSent)
        ? new DecodedRecord(V2, response, TweetView.listOf(tweets, response))
        : null;
  }

  private static @Nullable DecodedRecord v1(Object value, List<V1Tweet> tweets) {
    return tweets.stream().allMatch(SavedTweet::isAsSent)
        ? new DecodedRecord(V1, value, tweets.stream().map(TweetView::of).toList())
        : null;
  }
}
