package dev.xsdk.internal.events;

import dev.xsdk.view.TweetView;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** How someone else's tweet concerns the subscribed user. */
public enum TweetRole {
  MENTION(1),
  QUOTE(2),
  REPLY(3),
  REPOST(4);

  /** Of a tweet's roles that have a handler, the highest is handled. */
  public final int rank;

  TweetRole(int rank) {
    this.rank = rank;
  }

  /**
   * The roles that a tweet shows, read alike from both products.
   *
   * @param repliedToUser the author of the tweet that it answers
   * @param namesUser whether the user is among its mentions
   */
  public static Set<TweetRole> of(
      TweetView tweet, Optional<String> user, Optional<String> repliedToUser, boolean namesUser) {
    Set<TweetRole> roles = EnumSet.noneOf(TweetRole.class);
    if (user.isEmpty() || tweet.authorId().equals(user)) {
      return roles;
    }
    if (tweet.retweetedId().isPresent()) {
      // A repost repeats its original's mentions and quote, but nobody wrote to the user.
      if (tweet.retweeted().flatMap(TweetView::authorId).equals(user)) {
        roles.add(REPOST);
      }
      return roles;
    }
    if (namesUser) {
      roles.add(MENTION);
    }
    if (tweet.quoted().flatMap(TweetView::authorId).equals(user)) {
      roles.add(QUOTE);
    }
    if (repliedToUser.equals(user)) {
      roles.add(REPLY);
    }
    return roles;
  }
}
