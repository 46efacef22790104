package dev.xsdk.core.auth;

/**
 * The names of X's OAuth 2 scopes. They are plain strings, so a scope that X adds later needs no
 * new release. A request's {@code operation().scopes()} lists those that it needs.
 *
 * <pre>{@code
 * flow.start(Scopes.TWEET_READ, Scopes.TWEET_WRITE, Scopes.USERS_READ, Scopes.OFFLINE_ACCESS);
 * }</pre>
 *
 * @since 1.1.0
 */
public final class Scopes {
  /** Read the posts that the user can see. Most operations need it. */
  public static final String TWEET_READ = "tweet.read";

  /** Post, repost and delete posts. */
  public static final String TWEET_WRITE = "tweet.write";

  /** Hide and unhide replies to the user's posts. */
  public static final String TWEET_MODERATE_WRITE = "tweet.moderate.write";

  /** Read the accounts that the user can see. Most operations need it. */
  public static final String USERS_READ = "users.read";

  /** Read the user's email address. */
  public static final String USERS_EMAIL = "users.email";

  /** Get a refresh token. Without it, a sign-in lasts two hours. */
  public static final String OFFLINE_ACCESS = "offline.access";

  /** Upload photos and videos. */
  public static final String MEDIA_WRITE = "media.write";

  /** Read Chat and Direct Messages. */
  public static final String DM_READ = "dm.read";

  /** Send and manage Chat and Direct Messages. */
  public static final String DM_WRITE = "dm.write";

  /** Read who the user follows, and who follows the user. */
  public static final String FOLLOWS_READ = "follows.read";

  /** Follow and unfollow. */
  public static final String FOLLOWS_WRITE = "follows.write";

  /** Read likes. */
  public static final String LIKE_READ = "like.read";

  /** Like and unlike. */
  public static final String LIKE_WRITE = "like.write";

  /** Read lists and their members, private ones included. */
  public static final String LIST_READ = "list.read";

  /** Create and manage lists. */
  public static final String LIST_WRITE = "list.write";

  /** Read the user's bookmarks. */
  public static final String BOOKMARK_READ = "bookmark.read";

  /** Add and remove bookmarks. */
  public static final String BOOKMARK_WRITE = "bookmark.write";

  /** Read who the user has muted. */
  public static final String MUTE_READ = "mute.read";

  /** Mute and unmute. */
  public static final String MUTE_WRITE = "mute.write";

  /** Read who the user has blocked. */
  public static final String BLOCK_READ = "block.read";

  /** Block and unblock. */
  public static final String BLOCK_WRITE = "block.write";

  /** Read Spaces. */
  public static final String SPACE_READ = "space.read";

  /** Read the user's live broadcasts and their chat. */
  public static final String BROADCAST_READ = "broadcast.read";

  /** Manage live broadcasts, and write in their chat. */
  public static final String BROADCAST_WRITE = "broadcast.write";

  /** Read custom timelines. */
  public static final String TIMELINE_READ = "timeline.read";

  /** Read calls. */
  public static final String CALLS_READ = "calls.read";

  /** Start and manage calls. */
  public static final String CALLS_WRITE = "calls.write";

  /** Join calls. */
  public static final String CALLS_JOIN = "calls.join";

  /** Read the user's developer account. */
  public static final String DEVELOPER_READ = "developer.read";

  /** Manage the user's developer account. */
  public static final String DEVELOPER_WRITE = "developer.write";

  /** Read the user's media library. */
  public static final String MEDIA_LIBRARY_READ = "media.library.read";

  /** Manage the user's media library. */
  public static final String MEDIA_LIBRARY_WRITE = "media.library.write";

  /** Read saved searches. */
  public static final String SAVED_SEARCH_READ = "saved_search.read";

  /** Add and remove saved searches. */
  public static final String SAVED_SEARCH_WRITE = "saved_search.write";

  /** Read the account's settings. */
  public static final String SETTINGS_READ = "settings.read";

  /** Change the account's settings. */
  public static final String SETTINGS_WRITE = "settings.write";

  /** Change the user's profile. */
  public static final String USERS_WRITE = "users.write";

  /** Read through the Ads API. */
  public static final String ADS_READ = "ads.read";

  /** Write through the Ads API. */
  public static final String ADS_WRITE = "ads.write";

  private Scopes() {}
}
