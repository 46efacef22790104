package dev.xsdk.view;

/**
 * The words of a card that are not the tweet's own, for {@link TweetHtml.Builder#label}. In a
 * label, <code>{0}</code> stands for the name, the time or the number that it is about. Later
 * versions may add labels.
 *
 * @since 1.1.0
 */
public enum CardLabel {
  /** "{0} reposted", with the reposter's name. */
  REPOSTED_BY("{0} reposted"),
  /** "Reposted", where the reposter is not known. */
  REPOSTED("Reposted"),
  /** "Replying to {0}", with user names. */
  REPLYING_TO("Replying to {0}"),
  /** "and {0} others", with the number of user names that are left out. */
  AND_OTHERS("and {0} other", "and {0} others"),
  /** "Replying to a post", where its author is not known. */
  REPLYING_TO_POST("Replying to a post"),
  /** "Verified account", which describes the check mark. */
  VERIFIED("Verified account"),
  /** "Show more", after a text that is cut. */
  SHOW_MORE("Show more"),
  /** "Possibly sensitive media". */
  SENSITIVE_MEDIA("Possibly sensitive media"),
  /** "Photo", in place of missing alt text. */
  PHOTO("Photo"),
  /** "Video", in place of missing alt text. */
  VIDEO("Video"),
  /** "Watch video on X", on a video that has no file or is in a grid. */
  WATCH_ON_X("Watch video on X"),
  /** "Article". */
  ARTICLE("Article"),
  /** "{0} votes", with a number. */
  VOTES("{0} vote", "{0} votes"),
  /** "Final results". */
  FINAL_RESULTS("Final results"),
  /** "Open until {0}", with a time. */
  OPEN_UNTIL("Open until {0}"),
  /** "Ended {0}", with a time, on a poll whose source does not say that its counts are final. */
  ENDED("Ended {0}"),
  /** "Quoted post", where the quoted tweet is not shown. */
  QUOTED_POST("Quoted post"),
  /** "Readers added context", above a Community Note. */
  COMMUNITY_NOTE("Readers added context"),
  /** "Edited {0}", with a time. */
  EDITED("Edited {0}"),
  /** "There is a new version of this post." */
  NEW_VERSION("There is a new version of this post."),
  /** "See edit history". */
  EDIT_HISTORY("See edit history"),
  /** "View on X". */
  VIEW_ON_X("View on X"),
  /** "{0} replies", with a number. */
  REPLIES("{0} reply", "{0} replies"),
  /** "{0} reposts", with a number. */
  REPOSTS("{0} repost", "{0} reposts"),
  /** "{0} likes", with a number. */
  LIKES("{0} like", "{0} likes"),
  /**
   * "The quoted post is unavailable."
   *
   * @since 1.2.0
   */
  QUOTED_UNAVAILABLE("The quoted post is unavailable.");

  private final String one;
  private final String many;

  CardLabel(String english) {
    this(english, english);
  }

  CardLabel(String one, String many) {
    this.one = one;
    this.many = many;
  }

  boolean hasNumber() {
    return !one.equals(many);
  }

  String english(long number) {
    return number == 1 ? one : many;
  }
}
