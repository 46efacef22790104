package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A user. Each set holds ids, oldest first. */
public final class Account {
  public final String id;
  public final String username;
  public final Set<String> followers = new LinkedHashSet<>();
  public final Set<String> following = new LinkedHashSet<>();
  public final Set<String> muted = new LinkedHashSet<>();
  public final Set<String> blocked = new LinkedHashSet<>();
  public final Set<String> blockedFromMessaging = new LinkedHashSet<>();
  public final Set<String> likes = new LinkedHashSet<>();
  public final Set<String> bookmarks = new LinkedHashSet<>();

  /** What the account last posted, newest last, for X's refusal of duplicates. */
  final Deque<Post> recent = new ArrayDeque<>();

  /** Whether a test has said that the user never set up Chat. */
  public boolean hasNoChatKeys;

  public boolean isProtected;
  public boolean suspended;
  public boolean locked;

  /** Null until a test says. Such an account may edit and has Premium's video limits. */
  public @Nullable Boolean premium;

  public int listedCount;
  int tweetCount;
  private final JsonObject profile;

  Account(JsonObject profile) {
    this.id = text(profile, "id");
    this.username = text(profile, "username");
    this.profile = profile;
    this.isProtected = profile.bool("protected").orElse(false);
  }

  public boolean hasPremium() {
    return Boolean.TRUE.equals(premium);
  }

  public boolean lacksPremium() {
    return Boolean.FALSE.equals(premium);
  }

  /** Whether a user, or the app if that is null, may read this account's tweets. */
  public boolean showsTweetsTo(@Nullable Account viewer) {
    return !suspended
        && (!isProtected || (viewer != null && (equals(viewer) || followers.contains(viewer.id))));
  }

  /** The id of the account's newest tweet, if it posted one through the fake. */
  public Optional<String> newestTweetId() {
    return Optional.ofNullable(recent.peekLast()).map(post -> post.id);
  }

  /** The v2 user with every field that it has. */
  public JsonObject json() {
    if (profile.containsKey("public_metrics")) {
      return profile;
    }
    return extend(
        hasPremium() ? extend(profile, "verified", true, "verified_type", "blue") : profile,
        "protected",
        isProtected,
        "public_metrics",
        obj(
            "followers_count", followers.size(),
            "following_count", following.size(),
            "tweet_count", tweetCount,
            "listed_count", listedCount,
            "like_count", likes.size()));
  }
}
