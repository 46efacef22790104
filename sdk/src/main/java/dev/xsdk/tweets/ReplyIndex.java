package dev.xsdk.tweets;

import dev.xsdk.archive.internal.IdSet;
import dev.xsdk.tweets.Conversation.Reason;
import dev.xsdk.view.TweetView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Known tweets, and which replies to which. An edit gives a tweet a new id, so each tweet is filed
 * under a key: the id of its first version.
 */
final class ReplyIndex {
  private final Map<String, TweetView> newestByKey = new TreeMap<>(IdSet.ORDER);
  private final Map<String, String> keysOfEdits = new HashMap<>();
  private final Map<String, Reason> unavailable = new HashMap<>();

  /** An index of saved tweets, with the originals of retweets and the parents that they embed. */
  static ReplyIndex of(Iterable<TweetView> tweets) {
    ReplyIndex index = new ReplyIndex();
    List<TweetView> embedded = new ArrayList<>();
    for (TweetView tweet : tweets) {
      index.add(tweet);
      tweet.retweeted().or(tweet::repliedTo).ifPresent(embedded::add);
    }
    embedded.forEach(index::add);
    return index;
  }

  /** The ids of a tweet's versions, oldest first. */
  static List<String> versions(TweetView tweet) {
    List<String> ids = tweet.editHistoryIds().stream().filter(IdSet::isNumber).toList();
    return ids.contains(tweet.id()) ? ids : List.of(tweet.id());
  }

  /** Keeps the newest version of a tweet. A retweet is no part of a conversation. */
  void add(TweetView tweet) {
    if (tweet.retweetedId().isPresent() || tweet.id().isEmpty()) {
      return;
    }
    List<String> versions = versions(tweet);
    String key = key(versions.get(0));
    for (String edit : versions.subList(1, versions.size())) {
      keysOfEdits.put(edit, key);
      TweetView filedAlone = newestByKey.remove(edit);
      if (filedAlone != null) {
        newestByKey.merge(key, filedAlone, ReplyIndex::better);
      }
    }
    newestByKey.merge(key, tweet, ReplyIndex::better);
  }

  void markUnavailable(String id, Reason reason) {
    unavailable.putIfAbsent(id, reason);
  }

  String key(String id) {
    return keysOfEdits.getOrDefault(id, id);
  }

  /** The newest known version of the tweet that has or had this id. */
  @Nullable TweetView get(String id) {
    return newestByKey.get(key(id));
  }

  Reason whyAbsent(String id) {
    return unavailable.getOrDefault(id, Reason.NOT_FETCHED);
  }

  /** The id to look up for a tweet that is absent or has a newer version, unless X refused it. */
  Optional<String> idToLookUp(String id) {
    TweetView tweet = get(id);
    List<String> versions = tweet == null ? List.of(id) : versions(tweet);
    String newest = versions.get(versions.size() - 1);
    boolean known = tweet != null && tweet.id().equals(newest);
    return known || unavailable.containsKey(newest) ? Optional.empty() : Optional.of(newest);
  }

  /** The key of a tweet's parent. A parent must be the older one, so damaged data has no cycles. */
  Optional<String> parent(String id) {
    return Optional.ofNullable(get(id))
        .flatMap(TweetView::repliedToId)
        .map(this::key)
        .filter(parent -> isBefore(parent, key(id)));
  }

  /**
   * The tweets of one conversation.
   *
   * @param members their keys, in numeric order
   * @param askedFor the oldest of them that was asked for
   */
  record Group(String root, List<String> members, String askedFor) {}

  /** The conversations that have a tweet whose key is wanted, oldest first. */
  List<Group> groups(Predicate<String> wanted) {
    Map<String, String> roots = new HashMap<>();
    Map<String, List<String>> members = new TreeMap<>(IdSet.ORDER);
    newestByKey.forEach(
        (key, tweet) -> {
          String root =
              tweet
                  .conversationId()
                  .map(this::key)
                  .filter(stated -> isBefore(stated, key))
                  .or(() -> parent(key).map(parent -> roots.getOrDefault(parent, parent)))
                  .orElse(key);
          roots.put(key, root);
          members.computeIfAbsent(root, unused -> new ArrayList<>()).add(key);
        });
    List<Group> groups = new ArrayList<>();
    members.forEach(
        (root, keys) ->
            keys.stream()
                .filter(wanted)
                .findFirst()
                .ifPresent(key -> groups.add(new Group(root, keys, key))));
    return groups;
  }

  Group groupOf(String id) {
    if (get(id) == null) {
      throw new IllegalArgumentException("Tweet " + id + " is not among the tweets");
    }
    return groups(key(id)::equals).get(0);
  }

  private static TweetView better(TweetView old, TweetView next) {
    int order = IdSet.ORDER.compare(old.id(), next.id());
    return order < 0 || (order == 0 && old.conversationId().isEmpty()) ? next : old;
  }

  static boolean isBefore(String id, String other) {
    return IdSet.ORDER.compare(id, other) < 0;
  }
}
