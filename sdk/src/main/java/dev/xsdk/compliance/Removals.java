package dev.xsdk.compliance;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.ArchiveRecord;
import dev.xsdk.archive.internal.IdSet;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.ComplianceChange;
import dev.xsdk.v2.model.ComplianceJobType;
import dev.xsdk.v2.model.ComplianceResult;
import dev.xsdk.v2.model.ComplianceSubject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** What stored copies must lose, as batch compliance or a compliance stream reported it. */
final class Removals {
  private static final String SCRUB_GEO = "scrub_geo";
  private static final String EVERY_TWEET = "9".repeat(19);

  final Set<String> tweets = new IdSet();
  final Set<String> users = new IdSet();

  /** Deleting one version of an edited tweet deletes them all. */
  final Set<String> deletedVersions = new IdSet();

  /** Tweets that may stay, but should be fetched again. */
  final Set<String> edited = new IdSet();

  final Set<String> placesOfTweets = new IdSet();

  /** By user, the newest tweet whose place must go. */
  final Map<String, String> placesOfUsers = new HashMap<>();

  private final Map<String, Set<String>> withheldTweets = new HashMap<>();
  private final Map<String, Set<String>> withheldUsers = new HashMap<>();

  /** A state that a later event can undo, such as one user's suspension. */
  private record State(String kind, String id) {}

  private record Change(Instant at, boolean hides) {}

  private final Map<State, Change> states = new HashMap<>();

  /** Reads the saved lines of compliance streams. They may be in any order. */
  static Removals ofEvents(Path file) {
    Removals removals = new Removals();
    // Events are not tweets, so the archive offers most of them as bad records.
    Archive.Builder reader =
        Archive.builder()
            .skipBadRecords(
                bad -> removals.addLine(bad.json().orElseThrow(() -> bad), file, bad.line()));
    try (Archive events = reader.open(file)) {
      for (ArchiveRecord record : events) {
        removals.addLine(JsonObject.parse(record.toJson()), file, record.line());
      }
    }
    removals.states.forEach(
        (state, last) -> {
          if (last.hides()) {
            (state.kind().startsWith("user_") ? removals.users : removals.tweets).add(state.id());
          }
        });
    return removals;
  }

  /** X has documented a removed place both as an action and as a reason for "delete". */
  void add(ComplianceJobType type, ComplianceResult result) {
    boolean isUser = type.equals(ComplianceJobType.USERS);
    boolean isAboutPlaces = result.reason().equals(Optional.of(SCRUB_GEO));
    switch (isAboutPlaces ? SCRUB_GEO : result.action().orElse("")) {
      case "delete" -> (isUser ? users : tweets).add(result.id());
      case "rehydrate" -> edited.add(result.id());
      case SCRUB_GEO -> {
        if (isUser) {
          placesOfUsers.put(result.id(), EVERY_TWEET);
        } else {
          placesOfTweets.add(result.id());
        }
      }
      default -> {
        // Removal cannot be undone, and keeping could break X's rules, so neither is a safe guess.
        if (!result.unknownFields().containsKey("error")) {
          throw new XException("This SDK does not know what to do for " + result.toJson() + ".");
        }
      }
    }
  }

  boolean isEmpty() {
    return Stream.of(tweets, users, placesOfTweets).allMatch(Set::isEmpty)
        && Stream.of(placesOfUsers, withheldTweets, withheldUsers).allMatch(Map::isEmpty);
  }

  /** Whether a tweet must go. */
  boolean covers(StoredItem tweet) {
    return tweets.contains(tweet.id())
        || tweets.contains(tweet.retweetedId())
        || users.contains(tweet.authorId())
        || users.contains(tweet.retweetedAuthorId())
        || tweet.versionIds().anyMatch(deletedVersions::contains);
  }

  /** The countries where the events withhold a tweet or its author. */
  List<String> withheldIn(StoredItem tweet) {
    return Stream.concat(
            withheldTweets.getOrDefault(tweet.id(), Set.of()).stream(),
            withheldUsers.getOrDefault(tweet.authorId(), Set.of()).stream())
        .toList();
  }

  boolean losesPlace(String tweetId, String authorId) {
    String newest = placesOfUsers.get(authorId);
    return placesOfTweets.contains(tweetId)
        || (newest != null && IdSet.ORDER.compare(tweetId, newest) <= 0);
  }

  private void addLine(JsonObject line, Path file, long number) {
    JsonObject event = line.containsKey("data") ? line.object("data") : line;
    boolean isNoticeOfStream = line.containsKey("errors") && !line.containsKey("data");
    boolean understood = isNoticeOfStream;
    for (String kind : event.keySet()) {
      understood |= add(kind, ComplianceChange.fromJsonObject(event.object(kind)));
    }
    if (!understood) {
      throw new IllegalArgumentException(
          file + ", line " + number + ", is not an event of a v2 compliance stream.");
    }
  }

  /** Returns whether this is an event. Likes, labels and changes of profile need nothing done. */
  private boolean add(String kind, ComplianceChange change) {
    Optional<ComplianceSubject> subject = change.tweet().or(change::user);
    if (subject.isEmpty()) {
      return change.like().isPresent();
    }
    String id = subject.get().id();
    switch (kind) {
      case "delete" -> {
        tweets.add(id);
        deletedVersions.add(id);
      }
      case "public_tweet_unviewable" ->
          set(kind, id, change, !change.application().orElse("").equals("remove"));
      case "drop", "user_delete", "user_protect", "user_suspend" -> set(kind, id, change, true);
      case "undrop", "user_undelete", "user_unprotect", "user_unsuspend" ->
          set(kind.replaceFirst("un", ""), id, change, false);
      case "tweet_edit" -> {
        List<String> versions = change.editTweetIds();
        tweets.addAll(versions.subList(0, Math.max(0, versions.size() - 1)));
      }
      case SCRUB_GEO ->
          placesOfUsers.merge(
              id, change.upToTweetId().orElse(EVERY_TWEET), BinaryOperator.maxBy(IdSet.ORDER));
      case "withheld", "user_withheld" ->
          (kind.equals("withheld") ? withheldTweets : withheldUsers)
              .computeIfAbsent(id, unused -> new LinkedHashSet<>())
              .addAll(change.withheldInCountries());
      default -> {}
    }
    return true;
  }

  private void set(String kind, String id, ComplianceChange change, boolean hides) {
    Change next = new Change(change.eventAt().orElse(Instant.MIN), hides);
    states.merge(new State(kind, id), next, (old, it) -> it.at().isBefore(old.at()) ? old : it);
  }
}
