components:
  schemas:
    WebTweetResult:
      type: object
      description: The wrapper around a tweet. It is empty where the tweet is gone.
      properties:
        result: {$ref: '#/components/schemas/WebTweet'}
    WebTweet:
      type: object
      description: A tweet, a wrapper with the tweet in `tweet`, or the note that stands in for a missing one.
      properties:
        __typename:
          type: string
          x-name: typeName
          description: '`Tweet`, `TweetWithVisibilityResults`, `TweetTombstone` or `TweetUnavailable`.'
        rest_id: {type: string, x-name: id}
        core: {$ref: '#/components/schemas/WebTweetCore'}
        legacy: {$ref: '#/components/schemas/WebLegacyTweet'}
        note_tweet: {$ref: '#/components/schemas/WebNoteTweet'}
        quoted_status_result: {$ref: '#/components/schemas/WebTweetResult'}
        card: {$ref: '#/components/schemas/WebCard'}
        views: {$ref: '#/components/schemas/WebViewCount'}
        source: {type: string, description: 'The posting app, as an HTML link.'}
        tweet: {$ref: '#/components/schemas/WebTweet'}
        tombstone: {type: object}
        reason: {type: string, description: Why the tweet is unavailable.}
    WebLegacyTweet:
      description: The part of a tweet that has the v1.1 format.
      allOf:
        - {$ref: '../../v1.1/tweets.yaml#/components/schemas/V1Tweet'}
        - type: object
          properties:
            user_id_str: {type: string, x-name: userId}
            conversation_id_str: {type: string, x-name: conversationId}
            bookmark_count: {type: integer}
            bookmarked: {type: boolean}
            retweeted_status_result: {$ref: '#/components/schemas/WebTweetResult'}
    WebTweetCore:
      type: object
      description: The wrapper around a tweet's author.
      properties:
        user_results: {$ref: 'users.yaml#/components/schemas/WebUserResult'}
    WebViewCount:
      type: object
      description: How often a tweet was seen.
      properties:
        count: {type: string, description: A whole number.}
        state: {type: string}
    WebNoteTweet:
      type: object
      description: The outer wrapper around a long tweet's text.
      properties:
        note_tweet_results: {$ref: '#/components/schemas/WebNoteResult'}
    WebNoteResult:
      type: object
      description: The inner wrapper around a long tweet's text.
      properties:
        result: {$ref: '#/components/schemas/WebNote'}
    WebNote:
      type: object
      description: The whole text of a long tweet. Unlike `full_text`, it is not HTML-escaped.
      required: [text]
      properties:
        id: {type: string}
        text: {type: string}
        entity_set: {$ref: '../../v1.1/entities.yaml#/components/schemas/V1Entities'}
    WebCard:
      type: object
      description: A poll, a link preview or another attachment.
      properties:
        rest_id: {type: string, x-name: id}
        legacy: {$ref: '#/components/schemas/WebLegacyCard'}
    WebLegacyCard:
      type: object
      description: A card's kind and values.
      required: [name]
      properties:
        name: {type: string, description: Such as `summary` or `poll2choice_text_only`.}
        url: {type: string}
        binding_values: {type: array, items: {$ref: '#/components/schemas/WebCardValue'}}
    WebCardValue:
      type: object
      description: One named value of a card.
      required: [key]
      properties:
        key: {type: string}
        value: {type: object, description: 'Holds `string_value`, `boolean_value` or `image_value`.'}
