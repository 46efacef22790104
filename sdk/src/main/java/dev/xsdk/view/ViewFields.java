package dev.xsdk.view;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.v2.model.MediaField;
import dev.xsdk.v2.model.PollField;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.v2.model.UserField;

/** The fields and expansions that {@link V2TweetJoiner} and the cards read. */
final class ViewFields {
  static final FieldSelection ALL =
      FieldSelection.of(
          TweetField.ARTICLE,
          TweetField.ATTACHMENTS,
          TweetField.AUTHOR_ID,
          TweetField.CONVERSATION_ID,
          TweetField.CREATED_AT,
          TweetField.DISPLAY_TEXT_RANGE,
          TweetField.ENTITIES,
          TweetField.GEO,
          TweetField.IN_REPLY_TO_USER_ID,
          TweetField.LANG,
          TweetField.NOTE_TWEET,
          TweetField.POSSIBLY_SENSITIVE,
          TweetField.PUBLIC_METRICS,
          TweetField.REFERENCED_TWEETS,
          TweetField.WITHHELD,
          TweetExpansion.ARTICLE_COVER_MEDIA,
          TweetExpansion.AUTHOR_ID,
          TweetExpansion.ATTACHMENTS_MEDIA_KEYS,
          TweetExpansion.ATTACHMENTS_POLL_IDS,
          TweetExpansion.REFERENCED_TWEETS_ID,
          TweetExpansion.REFERENCED_TWEETS_ID_AUTHOR_ID,
          TweetExpansion.REFERENCED_TWEETS_ID_ATTACHMENTS_MEDIA_KEYS,
          UserField.PROFILE_IMAGE_URL,
          UserField.VERIFIED,
          UserField.VERIFIED_TYPE,
          MediaField.ALT_TEXT,
          MediaField.DURATION_MS,
          MediaField.HEIGHT,
          MediaField.PREVIEW_IMAGE_URL,
          MediaField.URL,
          MediaField.VARIANTS,
          MediaField.WIDTH,
          PollField.END_DATETIME,
          PollField.VOTING_STATUS);

  private ViewFields() {}
}
