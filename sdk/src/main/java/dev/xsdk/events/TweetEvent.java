package dev.xsdk.events;

import dev.xsdk.internal.events.EventOrigin;
import dev.xsdk.internal.events.TweetRole;
import dev.xsdk.v2.model.MatchingRule;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Set;

/** A new tweet that concerns the subscribed user, or that matched a filtered-stream rule. */
public final class TweetEvent extends WebhookEvent {
  private final TweetView tweet;
  private final Set<TweetRole> roles;
  private final boolean isAuthorBlocked;
  private final List<MatchingRule> matchingRules;

  TweetEvent(
      EventOrigin origin,
      TweetView tweet,
      Set<TweetRole> roles,
      boolean isAuthorBlocked,
      List<MatchingRule> matchingRules) {
    super(origin);
    this.tweet = tweet;
    this.roles = Set.copyOf(roles);
    this.isAuthorBlocked = isAuthorBlocked;
    this.matchingRules = matchingRules;
  }

  /** The tweet, joined with what the delivery included. */
  public TweetView tweet() {
    return tweet;
  }

  /**
   * Whether someone else wrote it and it mentions the subscribed user, as most replies to them do.
   * Reposts do not count.
   */
  public boolean isMention() {
    return has(TweetRole.MENTION);
  }

  /**
   * Whether it is someone else's direct reply to a tweet of the subscribed user.
   *
   * @since 1.1.0
   */
  public boolean isReply() {
    return has(TweetRole.REPLY);
  }

  /**
   * Whether it is someone else's quote of a tweet of the subscribed user.
   *
   * @since 1.1.0
   */
  public boolean isQuote() {
    return has(TweetRole.QUOTE);
  }

  /**
   * Whether it is someone else's repost, or retweet, of a tweet of the subscribed user.
   *
   * @since 1.1.0
   */
  public boolean isRepost() {
    return has(TweetRole.REPOST);
  }

  boolean has(TweetRole role) {
    return roles.contains(role);
  }

  /** Whether X says that the subscribed user blocks the author. Only Account Activity does. */
  public boolean isAuthorBlocked() {
    return isAuthorBlocked;
  }

  /** The rules that it matched, if it came from the filtered stream. */
  public List<MatchingRule> matchingRules() {
    return matchingRules;
  }
}
