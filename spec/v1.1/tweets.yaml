components:
  schemas:
    V1Tweet:
      type: object
      description: >-
        A tweet in the native or enriched format. Its whole text is in `extendedTweet`, else in `fullText`, else in
        `text`. A retweet's own text is cut, so read `retweetedStatus`.
      required: [id_str]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        created_at: {type: string, format: english-date}
        text: {type: string, description: HTML-escaped and possibly cut. Absent under `tweet_mode=extended`.}
        full_text:
          type: string
          description: HTML-escaped and uncut. Takes the place of `text` under `tweet_mode=extended`.
        extended_tweet:
          allOf: [{$ref: '#/components/schemas/V1ExtendedTweet'}]
          description: On streams and webhooks, the uncut form of a long tweet.
        truncated: {type: boolean}
        display_text_range:
          type: array
          items: {type: integer, format: int32}
          description: Start and exclusive end, in code points, of the text without leading mentions and trailing links.
        entities: {$ref: 'entities.yaml#/components/schemas/V1Entities'}
        extended_entities:
          allOf: [{$ref: 'entities.yaml#/components/schemas/V1Entities'}]
          description: Every attached photo, video or GIF, with its true type.
        source: {type: string, description: 'The posting app, as an HTML link.'}
        lang: {type: string, description: 'A BCP 47 code, or `und`.'}
        user: {$ref: 'users.yaml#/components/schemas/V1User'}
        contributors: {type: array, items: {type: string}, description: Ids of users who wrote on the author's behalf.}
        in_reply_to_status_id_str: {type: string, x-name: inReplyToStatusId, x-number-twin: in_reply_to_status_id}
        in_reply_to_user_id_str: {type: string, x-name: inReplyToUserId, x-number-twin: in_reply_to_user_id}
        in_reply_to_screen_name: {type: string}
        retweeted_status:
          allOf: [{$ref: '#/components/schemas/V1Tweet'}]
          description: On a retweet, the original tweet.
        is_quote_status: {type: boolean}
        quoted_status_id_str: {type: string, x-name: quotedStatusId, x-number-twin: quoted_status_id}
        quoted_status: {$ref: '#/components/schemas/V1Tweet'}
        quoted_status_permalink: {$ref: 'entities.yaml#/components/schemas/V1Url'}
        coordinates:
          allOf: [{$ref: 'geo.yaml#/components/schemas/V1Point'}]
          description: Where it was posted, longitude first.
        geo:
          allOf: [{$ref: 'geo.yaml#/components/schemas/V1LatitudeFirstPoint'}]
          description: The same position as `coordinates`, latitude first.
        place: {$ref: 'geo.yaml#/components/schemas/V1Place'}
        retweet_count: {type: integer}
        favorite_count: {type: integer}
        reply_count: {type: integer, description: Enriched format only.}
        quote_count: {type: integer, description: Enriched format only.}
        favorited: {type: boolean, description: Whether the signed-in user likes it.}
        retweeted: {type: boolean, description: Whether the signed-in user retweeted it.}
        current_user_retweet:
          allOf: [{$ref: '#/components/schemas/V1TweetReference'}]
          description: The signed-in user's retweet of it.
        possibly_sensitive: {type: boolean}
        possibly_sensitive_appealable: {type: boolean}
        filter_level: {$ref: '#/components/schemas/V1FilterLevel'}
        edit_history: {$ref: '#/components/schemas/V1EditHistory'}
        edit_controls: {$ref: '#/components/schemas/V1EditControls'}
        editable: {type: boolean, description: Whether this kind of tweet can be edited at all. It never changes.}
        withheld_copyright: {type: boolean}
        withheld_in_countries:
          type: array
          items: {type: string}
          description: Country codes. `XX` means everywhere and `XY` a DMCA request.
        withheld_scope: {type: string, description: '`status` or `user`.'}
        scopes:
          type: object
          additionalProperties: {type: boolean}
          description: The audience of a promoted tweet, such as `followers`.
        card_uri: {type: string}
        matching_rules:
          type: array
          items: {$ref: '#/components/schemas/V1MatchingRule'}
          description: The enterprise rules that delivered it.
        metadata: {allOf: [{$ref: '#/components/schemas/V1SearchMatch'}], description: On search results only.}
        timestamp_ms:
          type: string
          format: epoch-millis
          x-name: timestamp
          description: When a stream or webhook emitted it.
        ext: {type: object, description: Undocumented additions.}
    V1ExtendedTweet:
      type: object
      description: The uncut text of a long tweet, with the entities that index it.
      required: [full_text]
      properties:
        full_text: {type: string}
        display_text_range: {type: array, items: {type: integer, format: int32}}
        entities: {$ref: 'entities.yaml#/components/schemas/V1Entities'}
        extended_entities: {$ref: 'entities.yaml#/components/schemas/V1Entities'}
    V1TweetReference:
      type: object
      description: A tweet named by its id.
      required: [id_str]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        user_id_str: {type: string, x-name: userId, x-number-twin: user_id, description: Its author.}
    V1EditHistory:
      type: object
      properties:
        initial_tweet_id: {type: string}
        edit_tweet_ids: {type: array, items: {type: string}, description: 'Every version, oldest first.'}
    V1EditControls:
      type: object
      properties:
        editable_until_ms: {type: integer, format: epoch-millis, x-name: editableUntil}
        edits_remaining: {type: integer, format: int32}
    V1MatchingRule:
      type: object
      description: A filtering rule that matched a tweet.
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        tag: {type: string}
        value: {type: string, description: 'The rule''s text, in older data.'}
    V1SearchMatch:
      type: object
      description: How a search classed a tweet.
      properties:
        result_type: {$ref: '#/components/schemas/V1ResultType'}
        iso_language_code: {type: string}
    V1ResultType: {type: string, enum: [mixed, recent, popular]}
    V1FilterLevel: {type: string, enum: [none, low, medium], description: How strict a stream filter a tweet passes.}
    V1TweetMap:
      type: object
      description: Tweets by id.
      properties:
        id:
          type: object
          additionalProperties: {$ref: '#/components/schemas/V1Tweet'}
          x-name: tweets
          description: An id that could not be read has no tweet here.
    V1Oembed:
      type: object
      description: Markup that embeds a tweet in a page.
      required: [html]
      properties:
        html: {type: string}
        url: {type: string}
        type: {type: string}
        version: {type: string}
        author_name: {type: string}
        author_url: {type: string}
        provider_name: {type: string}
        provider_url: {type: string}
        width: {type: integer, format: int32}
        height: {type: integer, format: int32}
        cache_age: {type: string, description: Seconds for which it may be cached.}
