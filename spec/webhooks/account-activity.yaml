components:
  schemas:
    AccountDelivery:
      description: One Account Activity delivery, or the end of a replay. X fills one of the lists.
      type: object
      properties:
        for_user_id: {type: string, description: The subscribed user.}
        user_has_blocked:
          type: boolean
          x-aliases: [is_blocked_by]
          description: On mentions only. Whether the subscribed user blocks the author.
        tweet_create_events:
          type: array
          items: {$ref: '../v1.1/tweets.yaml#/components/schemas/V1Tweet'}
          description: The user's own tweets, and those that mention, answer, quote or retweet them.
        tweet_delete_events:
          type: array
          items: {$ref: '../v1.1/streams.yaml#/components/schemas/V1Deletion'}
          description: Tweets that were deleted, whose stored copies must go too.
        favorite_events:
          type: array
          items: {$ref: '#/components/schemas/FavoriteNotice'}
          description: Likes that the user gave or received. X sends nothing for an unlike.
        follow_events:
          allOf: [{$ref: '#/components/schemas/RelationChanges'}]
          description: Follows by the user or of the user. An unfollow can come here too, so check each one's type.
        unfollow_events:
          allOf: [{$ref: '#/components/schemas/RelationChanges'}]
          description: Accounts that the user stopped following.
        block_events:
          allOf: [{$ref: '#/components/schemas/RelationChanges'}]
          description: Accounts that the user blocked. An unblock can come here too, so check each one's type.
        unblock_events:
          allOf: [{$ref: '#/components/schemas/RelationChanges'}]
          description: Accounts that the user unblocked.
        mute_events:
          allOf: [{$ref: '#/components/schemas/RelationChanges'}]
          description: Accounts that the user muted. An unmute can come here too, so check each one's type.
        unmute_events:
          allOf: [{$ref: '#/components/schemas/RelationChanges'}]
          description: Accounts that the user unmuted.
        direct_message_events:
          type: array
          items: {$ref: '../v1.1/direct-messages.yaml#/components/schemas/V1DirectMessageEvent'}
          description: Messages that the user sent as well as those received, so a bot must skip its own.
        direct_message_indicate_typing_events:
          type: array
          items: {$ref: '#/components/schemas/DmSignal'}
          x-name: typingEvents
          description: Signs that someone is writing to the user.
        direct_message_mark_read_events:
          type: array
          items: {$ref: '#/components/schemas/DmSignal'}
          x-name: readEvents
          description: Receipts that tell how far someone has read.
        users:
          type: object
          additionalProperties: {$ref: '../v1.1/users.yaml#/components/schemas/V1User'}
          description: The people in the Direct Message events, by id.
        apps:
          type: object
          additionalProperties: {$ref: '../v1.1/direct-messages.yaml#/components/schemas/V1App'}
          description: The apps that sent them, by id.
        user_event:
          allOf: [{$ref: '#/components/schemas/AccountNotice'}]
          description: Set when a user withdrew the app's access, which also ends their subscription.
        replay_job_status:
          allOf: [{$ref: '#/components/schemas/ReplayStatus'}]
          description: Set on the last delivery of a replay.

    FavoriteNotice:
      description: A like, given or received by the subscribed user.
      type: object
      required: [id, favorited_status, user]
      properties:
        id: {type: string, description: 'Identifies this like, so use it to drop repeats. It is not a tweet''s id.'}
        created_at: {type: string, format: english-date, description: 'When the like was given, to the second.'}
        timestamp_ms:
          type: integer
          format: epoch-millis
          x-name: timestamp
          description: When the like was given, to the millisecond.
        favorited_status:
          allOf: [{$ref: '../v1.1/tweets.yaml#/components/schemas/V1Tweet'}]
          x-name: tweet
          description: The tweet that got the like, with its author.
        user: {allOf: [{$ref: '../v1.1/users.yaml#/components/schemas/V1User'}], description: Who liked it.}

    RelationChanges: {type: array, items: {$ref: '#/components/schemas/RelationChange'}}

    RelationChange:
      description: A follow, a mute or a block, or the end of one.
      type: object
      required: [source, target]
      properties:
        type:
          allOf: [{$ref: '#/components/schemas/RelationAction'}]
          description: What was done. Trust this over the name of the list that it came in.
        created_timestamp: {type: string, format: epoch-millis, description: 'When it was done, to the millisecond.'}
        source:
          allOf: [{$ref: '../v1.1/users.yaml#/components/schemas/V1User'}]
          description: Who followed, muted or blocked, or stopped doing so.
        target:
          allOf: [{$ref: '../v1.1/users.yaml#/components/schemas/V1User'}]
          description: The account that it was done to.

    RelationAction:
      description: What one user did to another.
      type: string
      enum: [follow, unfollow, block, unblock, mute, unmute, subscribe, unsubscribe]
      x-values-since: {1.1.0: [subscribe, unsubscribe]}

    DmSignal:
      description: A typing indicator or a read receipt.
      type: object
      required: [sender_id, target]
      properties:
        created_timestamp: {type: string, format: epoch-millis, description: When the typing or the reading happened.}
        sender_id: {type: string, description: 'Who is typing, or has read.'}
        target:
          allOf: [{$ref: '../v1.1/direct-messages.yaml#/components/schemas/V1MessageTarget'}]
          description: The other person in the conversation.
        last_read_event_id: {type: string, description: On read receipts only.}

    AccountNotice:
      description: A change between a user and the app.
      type: object
      properties:
        revoke:
          allOf: [{$ref: '#/components/schemas/RevokeNotice'}]
          description: Set when the user withdrew the app's access. Delete the tokens that you hold for them.

    RevokeNotice:
      description: A user, the source, withdrew the access of an app, the target.
      type: object
      required: [source, target]
      properties:
        date_time:
          type: string
          format: date-time
          description: When the access ended. Tokens from a later sign-in are not affected.
        source:
          allOf: [{$ref: '#/components/schemas/RevokeParty'}]
          description: Holds the id of the user who withdrew it.
        target:
          allOf: [{$ref: '#/components/schemas/RevokeParty'}]
          description: Holds the id of the app that lost it.

    RevokeParty:
      description: The user or the app in a revocation.
      type: object
      properties:
        user_id: {type: string, description: Set on the source only.}
        app_id: {type: string, description: Set on the target only.}

    ReplayStatus:
      description: How a replay ended.
      type: object
      required: [job_id, webhook_id, job_state]
      properties:
        job_id: {type: string, description: The id that X returned when you asked for the replay.}
        webhook_id: {type: string, description: The webhook that the events were delivered to again.}
        job_state: {type: string, description: '`Complete`, or `Incomplete` if it should be asked for again.'}
        job_state_description: {type: string, description: 'A sentence on how it ended, for people to read.'}
