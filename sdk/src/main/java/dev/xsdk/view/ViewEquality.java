package dev.xsdk.view;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/** Compares two views. Many paths can lead to one shared tweet, so each pair is compared once. */
final class ViewEquality {
  private record Pair(TweetView left, TweetView right) {}

  private final Queue<Pair> waiting = new ArrayDeque<>();
  private final Set<List<TweetValues>> seen = new HashSet<>();

  private ViewEquality() {}

  static boolean areEqual(TweetView left, TweetView right) {
    ViewEquality comparison = new ViewEquality();
    comparison.waiting.add(new Pair(left, right));
    for (Pair pair; (pair = comparison.waiting.poll()) != null; ) {
      if (!comparison.matches(pair.left, pair.right)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(TweetView left, TweetView right) {
    return left.values.id.equals(right.values.id)
        && ViewJson.own(left.values).equals(ViewJson.own(right.values))
        && enqueue(left.follow(left.values.retweeted), right.follow(right.values.retweeted))
        && enqueue(left.follow(left.values.quoted), right.follow(right.values.quoted))
        && enqueue(left.follow(left.values.repliedTo), right.follow(right.values.repliedTo));
  }

  /** False if only one of the two is present. */
  private boolean enqueue(Optional<TweetView> left, Optional<TweetView> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() && right.isEmpty();
    }
    if (seen.add(List.of(left.get().values, right.get().values))) {
      waiting.add(new Pair(left.get(), right.get()));
    }
    return true;
  }
}
