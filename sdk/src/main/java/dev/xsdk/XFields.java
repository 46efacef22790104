package dev.xsdk;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.json.OpenEnum;
import dev.xsdk.v2.model.CommunityField;
import dev.xsdk.v2.model.ListField;
import dev.xsdk.v2.model.MediaField;
import dev.xsdk.v2.model.NewsField;
import dev.xsdk.v2.model.PlaceField;
import dev.xsdk.v2.model.PollField;
import dev.xsdk.v2.model.SpaceField;
import dev.xsdk.v2.model.TopicField;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.v2.model.UserField;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Ready-made selections of fields.
 *
 * <pre>{@code
 * client.tweets().search("java").select(XFields.allPublic());
 * }</pre>
 *
 * @since 1.1.0
 */
public final class XFields {
  /** Fields that X shows only to the owner, or that describe the signed-in user. */
  private static final Set<OpenEnum> PRIVATE =
      Set.of(
          TweetField.NON_PUBLIC_METRICS,
          TweetField.ORGANIC_METRICS,
          TweetField.PROMOTED_METRICS,
          MediaField.NON_PUBLIC_METRICS,
          MediaField.ORGANIC_METRICS,
          MediaField.PROMOTED_METRICS,
          MediaField.REVENUE,
          SpaceField.SUBSCRIBER_COUNT,
          UserField.CONFIRMED_EMAIL,
          UserField.CONNECTION_STATUS,
          UserField.RECEIVES_YOUR_CHAT,
          UserField.RECEIVES_YOUR_DM,
          UserField.SUBSCRIBES_TO_YOU,
          UserField.SUBSCRIPTION,
          UserField.SUBSCRIPTION_TYPE);

  /** X does not say who may read these, and one refused field can fail a whole request. */
  private static final Set<OpenEnum> UNCERTAIN =
      Set.of(
          TweetField.MATCHED_MEDIA_NOTES,
          TweetField.NOTE_REQUEST_SUGGESTIONS,
          TweetField.SUGGESTED_SOURCE_LINKS,
          TweetField.SUGGESTED_SOURCE_LINKS_WITH_COUNTS,
          UserField.ACTIVE_FOLLOWER_COUNT,
          UserField.IS_IDENTITY_VERIFIED,
          UserField.ORG_ONLY,
          UserField.PARODY,
          UserField.SUBSCRIBER_COUNT,
          UserField.VERIFIED_FOLLOWERS_COUNT);

  private static final FieldSelection ALL_PUBLIC =
      FieldSelection.of(
          Stream.of(
                  TweetField.values(),
                  UserField.values(),
                  MediaField.values(),
                  PollField.values(),
                  PlaceField.values(),
                  ListField.values(),
                  SpaceField.values(),
                  TopicField.values(),
                  CommunityField.values(),
                  NewsField.values())
              .<OpenEnum>flatMap(List::stream)
              .filter(field -> !PRIVATE.contains(field) && !UNCERTAIN.contains(field))
              .toArray(OpenEnum[]::new));

  private XFields() {}

  /**
   * Every field of tweets, users, media, polls, places, lists, Spaces, topics, communities and news
   * that any credentials may read, an app's bearer token included. Fields cost nothing extra. It
   * has no expansions, because X bills the objects that they bring; add those with {@link
   * FieldSelection#and}.
   */
  public static FieldSelection allPublic() {
    return ALL_PUBLIC;
  }
}
