components:
  schemas:
    Feed1322Event:
      description: One frame of a socket.
      oneOf:
        - {$ref: '#/components/schemas/Feed1322TweetEvent'}
        - {$ref: '#/components/schemas/Feed1322DeleteEvent'}
        - {$ref: '#/components/schemas/Feed1322ProfileEvent'}
        - {$ref: '#/components/schemas/Feed1322PinEvent'}
        - {$ref: '#/components/schemas/Feed1322FollowEvent'}
      properties:
        id: {type: string, description: The same on every connection that carries the event.}
        type: {$ref: '#/components/schemas/Feed1322EventType'}
        source: {type: string}
      discriminator:
        propertyName: type
        mapping:
          tweet.mini.update: '#/components/schemas/Feed1322TweetEvent'
          tweet.update: '#/components/schemas/Feed1322TweetEvent'
          tweet.update.expanded: '#/components/schemas/Feed1322TweetEvent'
          tweet.full: '#/components/schemas/Feed1322TweetEvent'
          tweet.deleted: '#/components/schemas/Feed1322DeleteEvent'
          profile.update: '#/components/schemas/Feed1322ProfileEvent'
          profile.pinned.update: '#/components/schemas/Feed1322PinEvent'
          profile.unpinned.update: '#/components/schemas/Feed1322PinEvent'
          following.update: '#/components/schemas/Feed1322FollowEvent'
    Feed1322EventType:
      type: string
      description: What a frame reports.
      enum:
        - tweet.mini.update
        - tweet.update
        - tweet.update.expanded
        - tweet.full
        - tweet.deleted
        - profile.update
        - profile.pinned.update
        - profile.unpinned.update
        - following.update
    Feed1322TweetEvent:
      type: object
      description: >-
        One stage of a tweet. `tweet.mini.update` comes first, `tweet.update` adds the subtweet and the card,
        `tweet.update.expanded` the whole text or the article, and `tweet.full` the whole chain of subtweets.
      required: [tweet]
      properties:
        tweet: {$ref: 'tweets.yaml#/components/schemas/Feed1322Tweet'}
    Feed1322DeleteEvent:
      type: object
      description: A tweet was deleted. Its counts may be stale.
      required: [tweet]
      properties:
        tweet: {$ref: 'tweets.yaml#/components/schemas/Feed1322Tweet'}
        deleted_at: {type: integer, description: 'A time since 1970, in a unit that 1322 does not state.'}
    Feed1322ProfileEvent:
      type: object
      description: An account changed its profile.
      required: [user]
      properties:
        user: {$ref: 'users.yaml#/components/schemas/Feed1322User'}
        before: {$ref: 'users.yaml#/components/schemas/Feed1322User'}
    Feed1322PinEvent:
      type: object
      description: An account pinned or unpinned a tweet, as `type` says.
      required: [user]
      properties:
        user: {$ref: 'users.yaml#/components/schemas/Feed1322User'}
        pinned: {type: array, items: {$ref: 'tweets.yaml#/components/schemas/Feed1322Tweet'}}
    Feed1322FollowEvent:
      type: object
      description: The account `user` followed or unfollowed the account `following`.
      required: [user, following]
      properties:
        change: {title: Feed1322FollowChange, type: string, enum: [followed, unfollowed], description: What happened.}
        user: {$ref: 'users.yaml#/components/schemas/Feed1322User'}
        following: {$ref: 'users.yaml#/components/schemas/Feed1322User'}
