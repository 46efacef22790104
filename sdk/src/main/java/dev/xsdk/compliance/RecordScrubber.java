package dev.xsdk.compliance;

import dev.xsdk.archive.ArchiveRecord;
import dev.xsdk.archive.internal.IdSet;
import dev.xsdk.archive.internal.SavedFiles;
import dev.xsdk.core.json.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies removals to saved records, and keeps every key that they do not concern. */
final class RecordScrubber {
  private static final Set<String> PLACE_KEYS = Set.of("geo", "place", "coordinates", "place_id");
  private static final Set<String> REFERENCE_KEYS = Set.of("type", "id");
  private static final Set<String> MENTION_KEYS =
      Set.of("start", "end", "indices", "id", "id_str", "username", "screen_name");

  final Set<String> removedTweets = new IdSet();
  final Set<String> removedUsers = new IdSet();
  final Set<String> removedPlaces = new IdSet();

  private final Removals removals;

  RecordScrubber(Removals removals) {
    this.removals = removals;
  }

  /** The record's new text, or empty if nothing of it is left. */
  Optional<String> scrub(ArchiveRecord record) {
    String text = record.toJson();
    JsonObject before = JsonObject.parse(text);
    if (!(scrub(before) instanceof JsonObject after)) {
      return Optional.empty();
    }
    if (after.equals(before)) {
      return Optional.of(text);
    }
    boolean emptied =
        !record.tweets().isEmpty()
            && record.tweets().stream().allMatch(tweet -> removedTweets.contains(tweet.id()));
    if (!emptied) {
      return Optional.of(after.toJson());
    }
    // The checkpoint on a writer's line must stay, or its next run would buy the page again.
    return after.containsKey(SavedFiles.MARK)
        ? Optional.of(
            only(after, Set.of(SavedFiles.MARK, "meta", "errors")).with("data", List.of()).toJson())
        : Optional.empty();
  }

  /** Returns null for a value that must go. */
  private @Nullable Object scrub(Object value) {
    if (value instanceof List<?> list) {
      List<@Nullable Object> kept = new ArrayList<>();
      for (Object element : list) {
        Object scrubbed = element == null ? null : scrub(element);
        if (scrubbed != null || element == null) {
          kept.add(scrubbed);
        }
      }
      return kept;
    }
    if (!(value instanceof JsonObject json)) {
      return value;
    }
    StoredItem item = new StoredItem(json);
    if (item.isTweet() && removals.covers(item)) {
      removedTweets.add(item.id());
      // Some tools merge a tweet into the reference to it.
      return json.string("type").orElse("").matches("quoted|replied_to")
          ? only(json, REFERENCE_KEYS)
          : null;
    }
    if (item.isUser() && removals.users.contains(item.id())) {
      removedUsers.add(item.id());
      return item.isMention() ? only(json, MENTION_KEYS) : null;
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    json.forEach(
        (key, member) -> {
          Object scrubbed = member == null ? null : scrub(member);
          if (scrubbed != null || member == null) {
            members.put(key, scrubbed);
          }
        });
    if (item.isTweet()) {
      update(item, members);
    }
    return members.equals(json) ? json : tidy(JsonObject.of(members));
  }

  /** Strips a tweet's place, and marks where it is withheld. */
  private void update(StoredItem tweet, Map<String, @Nullable Object> members) {
    // A stored view of a retweet repeats its original's place.
    if (removals.losesPlace(tweet.id(), tweet.authorId())
        || removals.losesPlace(tweet.retweetedId(), tweet.retweetedAuthorId())) {
      for (String key : PLACE_KEYS) {
        if (members.get(key) != null) {
          members.remove(key);
          removedPlaces.add(tweet.id());
        }
      }
    }
    List<String> countries = removals.withheldIn(tweet);
    if (countries.isEmpty()) {
      return;
    }
    String listKey =
        Stream.of("withheldCountries", "withheld_in")
            .filter(members::containsKey)
            .findFirst()
            .orElse(tweet.isV1() ? "withheld_in_countries" : null);
    JsonObject v2 = tweet.json().object("withheld");
    Set<@Nullable Object> all =
        new LinkedHashSet<>(
            listKey == null ? v2.list("country_codes") : tweet.json().list(listKey));
    all.addAll(countries);
    if (listKey == null) {
      members.put("withheld", v2.with("country_codes", all));
    } else {
      members.put(listKey, new ArrayList<>(all));
    }
  }

  /** Corrects the count of a changed v2 response, and drops includes that nothing refers to. */
  private static JsonObject tidy(JsonObject response) {
    JsonObject meta = response.object("meta");
    JsonObject includes = response.object("includes");
    if (meta.containsKey("result_count") && response.get("data") instanceof List<?> data) {
      response = response.with("meta", meta.with("result_count", data.size()));
    }
    if (includes.isEmpty()) {
      return response;
    }
    Set<@Nullable Object> inUse = new HashSet<>();
    StoredItem.forEach(
        response,
        item -> {
          JsonObject json = item.json();
          List.of("media_keys", "poll_ids", "media_entities")
              .forEach(key -> inUse.addAll(json.list(key)));
          List.of("place_id", "cover_media").forEach(key -> inUse.add(json.get(key)));
        });
    for (String kind : List.of("media", "polls", "places")) {
      if (includes.containsKey(kind)) {
        String idKey = kind.equals("media") ? "media_key" : "id";
        includes =
            includes.with(
                kind,
                includes.objects(kind).stream()
                    .filter(it -> inUse.contains(it.get(idKey)))
                    .toList());
      }
    }
    return response.with("includes", includes);
  }

  private static JsonObject only(JsonObject json, Set<String> keys) {
    Map<String, @Nullable Object> kept = new LinkedHashMap<>(json);
    kept.keySet().retainAll(keys);
    return JsonObject.of(kept);
  }
}
