package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.ArchiveException;
import dev.xsdk.archive.ArchiveRecord;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import dev.xsdk.testkit.internal.wire.Vocabulary;
import dev.xsdk.v2.model.Envelope;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.view.TweetView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Loads anything that {@link Archive} reads. A v2 response is kept as it is, bare or as the {@code
 * body} of its record, and so is one that holds only accounts. Other tweets are converted to v2.
 */
public final class RecordingLoader {
  private static final long MAX_CHARS = 256L << 20;

  private final FakeState state;
  private final Set<String> seen = new HashSet<>();
  private long size;
  private String firstRefusal = "";

  private RecordingLoader(FakeState state) {
    this.state = state;
  }

  public static void load(FakeState state, Path file) {
    RecordingLoader recording = new RecordingLoader(state);
    if (!Files.exists(file)) {
      throw new IllegalArgumentException("There is no file " + file);
    }
    if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is not a regular file");
    }
    try (Archive archive = Archive.builder().skipBadRecords(recording::readRefused).open(file)) {
      for (ArchiveRecord record : archive) {
        recording.read(record);
        if (recording.size > MAX_CHARS) {
          throw new IllegalArgumentException(
              file + " is over the limit of " + (MAX_CHARS >> 20) + " MiB");
        }
      }
    } catch (ArchiveException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    if (state.posts.replayed.isEmpty()) {
      String problem =
          file + " holds no v2 response with a tweet, and no tweet in another format. ";
      throw new IllegalArgumentException((problem + recording.firstRefusal).strip());
    }
  }

  private void read(ArchiveRecord record) {
    size += record.toJson().length();
    if (record.value() instanceof Envelope && record.value() instanceof Model response) {
      readResponse(response.toJsonObject());
    } else if (record.value() instanceof JsonObject call && !readCall(call)) {
      return;
    }
    for (TweetView tweet : record.tweets()) {
      if (!seen.contains(tweet.id())) {
        JsonObject response = V2ResponseWriter.response(tweet);
        // A bare v2 tweet keeps the fields that a view does not show.
        readResponse(record.value() instanceof Tweet own ? response.with("data", own) : response);
      }
    }
  }

  /** A recording also has responses without tweets. Broken JSON or a lost tweet is a mistake. */
  private void readRefused(ArchiveException refusal) {
    JsonObject json = refusal.json().orElseThrow(() -> refusal);
    if (isTweet(json) || json.containsKey("full_text")) {
      throw refusal;
    }
    firstRefusal = firstRefusal.isEmpty() ? String.valueOf(refusal.getMessage()) : firstRefusal;
    readCall(json);
  }

  /**
   * Reads a response, or the record of a call with a status and a body. False if the call failed.
   */
  private boolean readCall(JsonObject call) {
    if (call.integer("status").orElse(200L) >= 300) {
      return false;
    }
    Object body = call.containsKey("body") ? call.get("body") : call;
    if (body instanceof String json && json.stripLeading().startsWith("{")) {
      try {
        body = JsonObject.parse(json);
      } catch (DecodeException e) {
        throw new IllegalArgumentException("A recorded body is not JSON. " + e.getMessage(), e);
      }
    }
    if (body instanceof JsonObject response) {
      readResponse(response);
    }
    return true;
  }

  private void readResponse(JsonObject response) {
    JsonObject includes = response.object("includes");
    includes.objects("users").forEach(this::user);
    index(includes.objects("media"), "media_key", state.media);
    index(includes.objects("polls"), "id", state.polls);
    index(includes.objects("places"), "id", state.places);
    for (String key : List.of("tweets", "posts")) {
      includes.objects(key).stream()
          .filter(tweet -> isTweet(tweet) && state.posts.find(text(tweet, "id")) == null)
          .forEach(this::tweet);
    }
    for (JsonObject item :
        response.get("data") instanceof JsonObject one ? List.of(one) : response.objects("data")) {
      if (!isTweet(item)) {
        user(item);
      } else if (isAsSent(item) && seen.add(text(item, "id"))) {
        state.posts.replayed.add(tweet(item));
      }
    }
  }

  private static boolean isTweet(JsonObject item) {
    return item.containsKey("id") && item.containsKey("text") && !item.containsKey("event_type");
  }

  /** One that a program has changed comes from the archive's view of it instead. */
  private static boolean isAsSent(JsonObject tweet) {
    return tweet.get("id") instanceof String
        && !tweet.containsKey("id_str")
        && !(tweet.get("created_at") instanceof Number);
  }

  private void user(JsonObject user) {
    if (user.containsKey("username") && !state.accounts.containsKey(text(user, "id"))) {
      state.add(user);
    }
  }

  private Post tweet(JsonObject recorded) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    // A recording may be in X's post vocabulary, and the fake works in the tweet one.
    recorded.forEach((key, value) -> members.put(Vocabulary.tweetName(key), value));
    JsonObject tweet = JsonObject.of(members);
    String id = text(tweet, "id");
    String author = text(tweet, "author_id");
    return state.posts.store(
        new Post(id, author, createdAt(tweet), text(tweet, "text"), tweet, true));
  }

  private static Instant createdAt(JsonObject tweet) {
    try {
      return Instant.parse(text(tweet, "created_at"));
    } catch (DateTimeParseException e) {
      return Instant.EPOCH; // Only time filters read this; the response keeps what was recorded.
    }
  }

  private static void index(List<JsonObject> items, String key, Map<String, JsonObject> into) {
    items.forEach(item -> into.putIfAbsent(text(item, key), item));
  }
}
