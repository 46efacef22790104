package dev.xsdk.events;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.v2.model.ActivityKind;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * X Activity event types that are usually wanted together. Each type is one subscription for each
 * user, and counts toward the plan's limit. Later versions may add constants.
 *
 * @since 1.1.0
 */
public enum EventFamily {
  /** Tweets that mention the user, and direct replies to the user's tweets. */
  MENTIONS(ActivityKind.POST_MENTION_CREATE, ActivityKind.POST_REPLY_CREATE),

  /** Quotes of the user's tweets. */
  QUOTES(ActivityKind.POST_QUOTE_CREATE),

  /** Reposts of the user's tweets. */
  REPOSTS(ActivityKind.POST_REPOST_CREATE),

  /** The user's own tweets, and their deletion. */
  TWEETS(ActivityKind.POST_CREATE, ActivityKind.POST_DELETE),

  /** Chat messages that the user receives or sends. */
  MESSAGES(ActivityKind.CHAT_RECEIVED, ActivityKind.CHAT_SENT),

  /**
   * Unencrypted Direct Messages, with typing and read receipts. X's date for their end is 9
   * December 2026.
   */
  LEGACY_MESSAGES(
      ActivityKind.DM_RECEIVED,
      ActivityKind.DM_SENT,
      ActivityKind.DM_INDICATE_TYPING,
      ActivityKind.DM_READ),

  /** Likes that the user gives or receives. */
  LIKES(ActivityKind.LIKE_CREATE),

  /** Follows and unfollows, by or of the user. */
  FOLLOWS(ActivityKind.FOLLOW_FOLLOW, ActivityKind.FOLLOW_UNFOLLOW),

  /** The user's blocks and unblocks. */
  BLOCKS(ActivityKind.BLOCK_BLOCK, ActivityKind.BLOCK_UNBLOCK),

  /** The user's mutes and unmutes. */
  MUTES(ActivityKind.MUTE_MUTE, ActivityKind.MUTE_UNMUTE);

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable values.
  private final List<ActivityKind> kinds;

  EventFamily(ActivityKind... kinds) {
    this.kinds = List.of(kinds);
  }

  /** The event types of this family. */
  public List<ActivityKind> kinds() {
    return kinds;
  }

  static List<ActivityKind> kindsOf(EventFamily first, EventFamily... more) {
    return Stream.concat(
            Stream.of(Objects.requireNonNull(first, "family")),
            Arguments.list("more", more).stream())
        .flatMap(family -> family.kinds.stream())
        .distinct()
        .toList();
  }
}
