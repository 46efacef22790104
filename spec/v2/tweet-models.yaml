components:
  schemas:
    TweetReply:
      description: One tweet, with what it refers to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/Tweet'}

    TweetPage:
      description: Tweets, with what they refer to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/Tweet'}, description: The items that X returned.}
            meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}

    StreamedTweet:
      description: One tweet of a stream, with what it refers to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [data]
          properties:
            data:
              allOf: [{$ref: '#/components/schemas/Tweet'}]
              x-name: tweet
              description: The tweet itself. It has only the fields that the stream was opened with.
            matching_rules:
              type: array
              items: {$ref: '#/components/schemas/MatchingRule'}
              description: The filtered stream's rules that the tweet matched.

    MatchingRule:
      description: A rule that a streamed tweet matched.
      type: object
      required: [id]
      properties:
        id: {type: string, description: The id that X gave the rule when it was added.}
        tag:
          type: string
          description: >-
            The label that you gave the rule, if any. Use it to route tweets, since ids change when rules are replaced.
        embedding_similarity: {type: number, description: How close the tweet came to a semantic rule.}
        embedding_threshold: {type: number, description: How close it had to come.}

    Tweet:
      description: A post on X. Beyond its id, whole text and edit history, a key comes only if `tweetFields` asks for it.
      x-resource: {kind: post, id: id}
      x-full-text: {long: note_tweet.text, escaped: text}
      type: object
      required: [id, text]
      properties:
        id:
          type: string
          description: >-
            Decimal digits that rise with time. Each edit of a tweet gets a new one, listed in `editHistoryTweetIds`.
        text:
          type: string
          description: HTML-escaped, and cut short for a retweet or a long tweet. `fullText()` and `TweetView` give the whole text.
        author_id:
          type: string
          description: Who posted it. On a retweet this is the retweeter, not the original's author.
        username: {type: string, description: The author's handle.}
        created_at:
          type: string
          format: date-time
          description: When it was posted. On a retweet, when it was retweeted.
        conversation_id: {type: string, description: The tweet that began the thread.}
        in_reply_to_user_id: {type: string, description: The author of the tweet that this one answers.}
        in_reply_to_tweet_id:
          type: string
          x-since: 1.1.0
          description: >-
            The tweet that this one answers. Only X Activity events carry it. Elsewhere, look in `referencedTweets`.
        referenced_tweets:
          type: array
          items: {$ref: '#/components/schemas/ReferencedTweet'}
          x-aliases: [referenced_posts]
          description: The tweets that this one answers, quotes or retweets.
        note_tweet:
          allOf: [{$ref: '#/components/schemas/NoteTweet'}]
          x-aliases: [note_post]
          description: The whole of a long tweet.
        entities:
          allOf: [{$ref: 'entities.yaml#/components/schemas/Entities'}]
          description: >-
            The hashtags, mentions and links in `text`, with their positions. A long tweet's full set is in `noteTweet`.
        display_text_range:
          type: array
          items: {type: integer, format: int32}
          description: Start and end of the text without its leading mentions and trailing media link.
        attachments:
          allOf: [{$ref: '#/components/schemas/Attachments'}]
          description: The keys of its photos, videos and poll. The objects themselves come in `Includes`.
        context_annotations:
          type: array
          items: {$ref: 'entities.yaml#/components/schemas/ContextAnnotation'}
          description: The subjects that X assigned to it, such as a team or a brand. Many tweets have none.
        geo:
          allOf: [{$ref: '#/components/schemas/TweetGeo'}]
          description: The place or the point that the author tagged. Few tweets have one.
        lang: {type: string, description: 'A BCP 47 tag, as X detected it.'}
        source: {type: string, description: The name of the app that posted it.}
        possibly_sensitive:
          type: boolean
          description: Whether its media or links may need a warning. It says nothing about the text.
        paid_partnership: {type: boolean, description: Whether the author labelled it as sponsored.}
        reply_settings:
          allOf: [{$ref: '#/components/schemas/ReplySettings'}]
          description: Whom the author allowed to reply.
        community_id: {type: string, description: 'The community that it was posted in, if any.'}
        card_uri:
          type: string
          description: Names an attached card, such as an advertisement's, in the form `card://123`.
        edit_history_tweet_ids:
          type: array
          items: {type: string}
          x-aliases: [edit_history_post_ids]
          description: Every version's id, oldest first.
        edit_controls:
          allOf: [{$ref: '#/components/schemas/EditControls'}]
          description: How often, and until when, the author can still edit it.
        public_metrics:
          allOf: [{$ref: '#/components/schemas/TweetMetrics'}]
          description: The counts that anyone can see, as they stood at the time of the request.
        non_public_metrics:
          allOf: [{$ref: '#/components/schemas/TweetMetrics'}]
          description: Clicks and engagements, which X shows only to the author, for the last 30 days' tweets.
        organic_metrics:
          allOf: [{$ref: '#/components/schemas/TweetMetrics'}]
          description: Counts from outside promotion. Shown only to the author.
        promoted_metrics:
          allOf: [{$ref: '#/components/schemas/TweetMetrics'}]
          description: Counts from promotion. Shown only to the author.
        scopes:
          allOf: [{$ref: '#/components/schemas/TweetScopes'}]
          description: Who is shown it, if it is a promoted tweet.
        withheld:
          allOf: [{$ref: 'common.yaml#/components/schemas/Withholding'}]
          description: The countries where it is hidden for legal reasons. Most tweets have none.
        article:
          type: object
          description: The long-form article that the tweet publishes. X does not document its keys.
        article_title:
          type: object
          description: The title of the article that it publishes. X does not document this object's keys.
        media_metadata:
          type: array
          items: {$ref: '#/components/schemas/MediaDescription'}
          description: The alternative text, title and description of each attachment.
        matched_media_notes:
          type: array
          items: {$ref: '#/components/schemas/MatchedMediaNote'}
          description: Community notes that were written on the same photo or video in other tweets.
        note_request_suggestions:
          type: array
          items: {$ref: '#/components/schemas/NoteSuggestion'}
          description: What readers wrote when they asked for a community note on it.
        suggested_source_links:
          type: array
          items: {type: string}
          description: Sources offered by people who asked for a community note.
        suggested_source_links_with_counts:
          type: array
          items: {$ref: '#/components/schemas/SourceLinkCount'}
          description: The sources offered for a community note, each with how many people offered it.

    ReferencedTweet:
      description: A pointer to another tweet, which `Includes` may hold.
      type: object
      required: [id]
      properties:
        id:
          type: string
          description: Pass it to `Includes.tweet`. That finds nothing if the tweet is deleted or protected.
        type: {allOf: [{$ref: '#/components/schemas/ReferenceType'}], description: Absent in a direct message.}

    ReferenceType:
      description: How a tweet relates to one that it refers to.
      type: string
      enum: [retweeted, quoted, replied_to]

    NoteTweet:
      description: The whole text of a tweet of more than 280 characters.
      type: object
      required: [text]
      properties:
        text:
          type: string
          description: The text in full, where the tweet's own `text` stops at about 280 characters.
        entities:
          allOf: [{$ref: 'entities.yaml#/components/schemas/Entities'}]
          description: Offsets refer to this text, not to the tweet's short one.

    Attachments:
      description: Keys of what is attached to a tweet or a message. `Includes` may hold the objects.
      type: object
      properties:
        media_keys:
          type: array
          items: {type: string}
          description: One key for each photo, video or GIF, in the order shown. Pass each to `Includes.media`.
        poll_ids: {type: array, items: {type: string}, description: 'At most one id, to pass to `Includes.poll`.'}
        card_ids:
          type: array
          items: {type: string}
          description: The link previews of a direct message. X has no call that looks them up.
        media_source_tweet_id:
          type: array
          items: {type: string}
          x-name: mediaSourceTweetIds
          description: The tweets that reused media first appeared in.

    TweetGeo:
      description: Where a tweet was posted.
      type: object
      properties:
        place_id: {type: string, description: The area that the author chose. Pass it to `Includes.place`.}
        coordinates:
          allOf: [{$ref: 'places.yaml#/components/schemas/GeoPoint'}]
          description: The exact point, only if the author shared it.

    EditControls:
      description: Whether a tweet can still be edited.
      type: object
      properties:
        is_edit_eligible:
          type: boolean
          description: Whether this kind of tweet can be edited at all. It stays true after the time has run out.
        edits_remaining: {type: integer, format: int32, description: How many more edits X allows.}
        editable_until:
          type: string
          format: date-time
          description: The deadline for edits, counted from the first version.

    TweetMetrics:
      description: Counts of what people did with a tweet. An absent count is unknown, not 0.
      type: object
      properties:
        retweet_count:
          type: integer
          x-aliases: [repost_count]
          description: Plain retweets. Quotes are counted apart.
        reply_count: {type: integer, description: 'Direct replies, not the replies to those.'}
        like_count:
          type: integer
          description: Likes that still stand. On a retweet it is usually 0, so read the original's.
        quote_count: {type: integer, description: Tweets that embed this one with a comment.}
        bookmark_count: {type: integer, description: How many people saved it. X does not say who.}
        impression_count:
          type: integer
          description: How many times it was on a screen. One person can count several times.
        url_link_clicks:
          type: integer
          description: Clicks on its links and link previews. Not among the public counts.
        user_profile_clicks:
          type: integer
          description: Clicks from it to the author's profile. Not among the public counts.
        engagements: {type: integer, description: All clicks and reactions added up. Not among the public counts.}

    TweetScopes:
      description: Who is shown a promoted tweet.
      type: object
      properties:
        followers: {type: boolean, description: Whether the author's followers also get it in their timelines.}

    MediaDescription:
      description: What the author wrote about one attachment.
      type: object
      properties:
        media_key: {type: string, description: 'Which attachment this is about, as in `Attachments.mediaKeys`.'}
        alt_text: {type: string, description: The text for people who cannot see it.}
        title: {type: string, description: The heading shown with a video.}
        description: {type: string, description: The line shown below a video's heading.}

    MatchedMediaNote:
      description: A community note that was written on the same media elsewhere.
      type: object
      properties:
        note_id: {type: string, description: 'The note''s own id, not that of the tweet that it was written on.'}
        match_status: {type: string, description: 'Whether the note is shown on this tweet too, as X words it.'}

    NoteSuggestion:
      description: A reader's request for a community note.
      type: object
      properties:
        suggestion_id: {type: string, description: Tells this request from others on the same tweet.}
        suggestion: {type: string, description: Why the reader thinks that a note is needed.}
        source_link: {type: string, description: A link that the reader offered as evidence.}

    SourceLinkCount:
      description: A source for a community note, and how many people offered it.
      type: object
      properties:
        url: {type: string, description: The link that readers offered as evidence.}
        count: {type: integer, description: How many requests for a note gave this link.}

    CallsToAction:
      description: The button to show on a video.
      type: object
      properties:
        app_install:
          allOf: [{$ref: '#/components/schemas/AppInstallAction'}]
          description: A button that leads to an app's page in its store.
        visit_site:
          allOf: [{$ref: '#/components/schemas/LinkAction'}]
          description: A button that invites viewers to a site.
        watch_now:
          allOf: [{$ref: '#/components/schemas/LinkAction'}]
          description: A button that leads to the full video elsewhere.

    AppInstallAction:
      description: A button that installs an app.
      type: object
      properties:
        app_store_id: {type: string, description: The iPhone app's number in Apple's App Store.}
        ipad_app_store_id: {type: string, description: The iPad app's number in Apple's App Store.}
        play_store_id: {type: string, description: The Android app's id in Google Play.}

    LinkAction:
      description: A button that opens a page.
      type: object
      required: [url]
      properties:
        url: {type: string, description: The page that the button opens.}

    ReplySettings:
      description: Who may reply to a tweet.
      type: string
      enum: [everyone, following, mentionedUsers, subscribers, verified, other]

    TweetExclusion:
      description: A kind of tweet to leave out of a list.
      type: string
      enum: [replies, retweets]

    TweetField:
      description: Extra keys to ask for on a tweet.
      x-fields: {of: Tweet, always: [edit_history_tweet_ids]}
      type: string
      enum:
        [article, article_title, attachments, author_id, card_uri, community_id, context_annotations, conversation_id,
         created_at, display_text_range, edit_controls, edit_history_tweet_ids, entities, geo, id, in_reply_to_user_id,
         lang, matched_media_notes, media_metadata, non_public_metrics, note_request_suggestions, note_tweet,
         organic_metrics, paid_partnership, possibly_sensitive, promoted_metrics, public_metrics, referenced_tweets,
         reply_settings, scopes, source, suggested_source_links, suggested_source_links_with_counts, text, withheld]

    TweetExpansion:
      description: Objects named by a tweet that X can add to `includes`.
      x-expands:
        Includes.media:
          - article.cover_media
          - article.media_entities
          - attachments.media_keys
          - referenced_tweets.id.attachments.media_keys
        Includes.tweets: [attachments.media_source_tweet, edit_history_tweet_ids, referenced_tweets.id]
        Includes.polls: [attachments.poll_ids]
        Includes.users:
          - author_id
          - entities.mentions.username
          - entities.note.mentions.username
          - in_reply_to_user_id
          - referenced_tweets.id.author_id
          - username
        Includes.places: [geo.place_id]
      # A tweet can both reply and quote, and be edited five times. Mentions have no useful bound.
      x-most:
        article.media_entities: {media: 10}
        attachments.media_keys: {media: 4}
        edit_history_tweet_ids: {post: 6}
        entities.mentions.username: {user: 10}
        entities.note.mentions.username: {user: 10}
        referenced_tweets.id: {post: 2}
        referenced_tweets.id.attachments.media_keys: {post: 2, media: 8}
        referenced_tweets.id.author_id: {post: 2, user: 2}
      type: string
      enum:
        [article.cover_media, article.media_entities, attachments.media_keys, attachments.media_source_tweet,
         attachments.poll_ids, author_id, edit_history_tweet_ids, entities.mentions.username,
         entities.note.mentions.username, geo.place_id, in_reply_to_user_id, referenced_tweets.id,
         referenced_tweets.id.attachments.media_keys, referenced_tweets.id.author_id, username]
