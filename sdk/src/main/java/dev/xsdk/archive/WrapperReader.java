package dev.xsdk.archive;

import static dev.xsdk.archive.ArchiveFormat.V1;
import static dev.xsdk.archive.ArchiveFormat.V2;

import dev.xsdk.archive.internal.formats.MisplacedKeys;
import dev.xsdk.archive.internal.formats.MisplacedKeys.Part;
import dev.xsdk.archive.internal.formats.SavedTweet;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v1.model.V1SearchPage;
import dev.xsdk.v1.model.V1TweetMap;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetView;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the tweets that lie under an object's keys. One bad tweet costs only itself. */
final class WrapperReader {
  private final JsonObject json;
  private final Includes includes;
  private final List<BadRecordException> refused = new ArrayList<>();

  /** Null holds the place of a tweet in {@link #unjoined}, whose views are made together. */
  private final List<@Nullable TweetView> views = new ArrayList<>();

  private final List<Tweet> unjoined = new ArrayList<>();
  private @Nullable DecodedRecord first;

  private WrapperReader(JsonObject json) {
    this.json = json;
    this.includes = includes(json);
  }

  static DecodedRecord read(JsonObject json, List<String> keys, int depth)
      throws BadRecordException {
    WrapperReader reader = new WrapperReader(json);
    for (String key : keys) {
      for (Object element : RecordShapes.elements(json.get(key))) {
        try {
          reader.add(element, key, depth);
        } catch (BadRecordException bad) {
          reader.refused.add(bad);
        }
      }
    }
    return reader.result(keys);
  }

  private void add(@Nullable Object element, String key, int depth) throws BadRecordException {
    if (!(element instanceof JsonObject inner)) {
      throw new BadRecordException(
          "expected a JSON object in the list " + MisplacedKeys.quoted(key) + ".");
    }
    DecodedRecord part;
    if (!RecordShapes.isTweet(inner)
        || RecordShapes.isActivity(inner)
        || inner.containsKey(RecordShapes.VIEW_KEY)) {
      part = SavedRecordReader.read(inner, depth + 1);
    } else {
      SavedTweet tweet = SavedRecordReader.tweet(inner, includes);
      if (tweet.usesIncludesOfPage()) {
        unjoined.add((Tweet) tweet.model());
        views.add(null);
        part = new DecodedRecord(V2, tweet.model(), List.of());
      } else {
        part = SavedRecordReader.decoded(tweet);
      }
    }
    first = first == null ? part : first;
    views.addAll(part.tweets());
    refused.addAll(part.refused());
  }

  private DecodedRecord result(List<String> keys) throws BadRecordException {
    if (first == null) {
      throw new BadRecordException(refused.get(0).problem, json, refused.get(0).getCause());
    }
    List<Problem> errors = json.objects("errors").stream().map(Problem::fromJsonObject).toList();
    TweetPage page = TweetPage.builder().includes(includes).errors(errors).build();
    Iterator<TweetView> joined = TweetView.listOf(unjoined, page).iterator();
    List<TweetView> tweets = new ArrayList<>();
    views.forEach(view -> tweets.add(view == null ? joined.next() : view));
    checkBeside(keys, tweets);
    ArchiveFormat format = first.format();
    JsonObject wrapper = json;
    boolean exportEntry = keys.equals(List.of("tweet")) && !json.object("tweet").isEmpty();
    Supplier<Object> value = exportEntry ? first.value() : () -> model(wrapper, format);
    return new DecodedRecord(format, value, List.copyOf(tweets), refused);
  }

  /** Programs also save the lists of a v2 page's includes beside its tweets. */
  private static Includes includes(JsonObject json) {
    if (!json.object("includes").isEmpty()) {
      return Includes.fromJsonObject(json.object("includes"));
    }
    Map<String, Object> lists = new LinkedHashMap<>();
    Stream.of("users", "media", "polls").forEach(key -> lists.put(key, json.objects(key)));
    if (json.object("user").containsKey("username")) {
      lists.put("users", List.of(json.object("user")));
    }
    lists.values().removeIf(List.of()::equals);
    return lists.isEmpty() ? SavedTweet.NO_INCLUDES : Includes.fromJsonObject(lists);
  }

  /** Refuses tweets whose author or media the wrapper keeps in some way of its own. */
  private void checkBeside(List<String> keys, List<TweetView> tweets) throws BadRecordException {
    Map<String, @Nullable Object> beside = new LinkedHashMap<>(json);
    keys.forEach(beside::remove);
    String misplaced =
        MisplacedKeys.find(
            JsonObject.of(beside),
            (part, value) ->
                (part == Part.AUTHOR && tweets.stream().allMatch(it -> it.author().isEmpty()))
                    || (part == Part.MEDIA
                        && tweets.stream().allMatch(it -> it.media().isEmpty())));
    if (misplaced != null && !tweets.isEmpty()) {
      throw new BadRecordException(
          "the record seems to hold tweets in some tool's own format: "
              + misplaced
              + ", apart from the tweets under "
              + MisplacedKeys.quoted(keys.get(0))
              + ".",
          json,
          null);
    }
  }

  /** The model of a wrapper that is one of X's responses; otherwise the wrapper itself. */
  static Object model(JsonObject json, ArchiveFormat format) {
    if (format == V1 && json.get("statuses") instanceof List) {
      return V1SearchPage.fromJsonObject(json);
    }
    if (format == V1 && !json.object("id").isEmpty()) {
      return V1TweetMap.fromJsonObject(json);
    }
    if (format == V2 && RecordShapes.isTweet(json.object("data"))) {
      return json.get("matching_rules") != null
          ? StreamedTweet.fromJsonObject(json)
          : TweetReply.fromJsonObject(json);
    }
    boolean page =
        json.get("data") instanceof List
            || (json.get("data") == null
                && !json.containsKey("tweets")
                && (json.containsKey("meta") || json.containsKey("errors")));
    return format == V2 && page ? TweetPage.fromJsonObject(json) : json;
  }
}
