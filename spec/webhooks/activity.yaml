components:
  schemas:
    ActivityEnvelope:
      description: One X Activity API delivery, or one line of the activity stream.
      type: object
      required: [data]
      properties:
        data:
          allOf: [{$ref: '#/components/schemas/Activity'}]
          description: The event. Its class follows from its event type.
        errors: {$ref: '../v2/common.yaml#/components/schemas/Problems'}

    Activity:
      description: One event of the X Activity API. Each case is a family of event types with one kind of payload.
      # X bills the event, not the tweets and users in it. A tweet's events all take its id as their uuid.
      x-resource: {kind: activity, subkind: event_type, id: event_uuid, with: [event_type, filter.user_id, filter.keyword]}
      oneOf:
        - $ref: '#/components/schemas/TweetActivity'
        - $ref: '#/components/schemas/DeletionActivity'
        - $ref: '#/components/schemas/LikeActivity'
        - $ref: '#/components/schemas/RelationActivity'
        - $ref: '#/components/schemas/ProfileActivity'
        - $ref: '#/components/schemas/DmActivity'
        - $ref: '#/components/schemas/ChatActivity'
        - $ref: '#/components/schemas/LiveActivity'
        - $ref: '#/components/schemas/NewsActivity'
        - $ref: '#/components/schemas/TrendActivity'
        - $ref: '#/components/schemas/RevokeActivity'
      required: [event_uuid, filter, includes]
      properties:
        event_uuid: {type: string, description: The same each time that X delivers the event.}
        event_type:
          allOf: [{$ref: '../v2/activity.yaml#/components/schemas/ActivityKind'}]
          description: The exact kind of event. Several kinds share a class, such as a follow and an unfollow.
        filter:
          allOf: [{$ref: '../v2/activity.yaml#/components/schemas/SubscriptionFilter'}]
          description: The user or keyword of the subscription that matched.
        tag: {type: string, description: The label of that subscription.}
        created_at:
          type: string
          x-since: 1.1.0
          format: date-time
          description: When it happened, which can be well before X delivers it.
        includes:
          allOf: [{$ref: '../v2/common.yaml#/components/schemas/Includes'}]
          description: The users and tweets that the payload refers to, if X sent them along.
      discriminator:
        propertyName: event_type
        mapping:
          post.create: '#/components/schemas/TweetActivity'
          post.mention.create: '#/components/schemas/TweetActivity'
          post.reply.create: '#/components/schemas/TweetActivity'
          post.quote.create: '#/components/schemas/TweetActivity'
          post.repost.create: '#/components/schemas/TweetActivity'
          post.delete: '#/components/schemas/DeletionActivity'
          like.create: '#/components/schemas/LikeActivity'
          follow.follow: '#/components/schemas/RelationActivity'
          follow.unfollow: '#/components/schemas/RelationActivity'
          mute.mute: '#/components/schemas/RelationActivity'
          mute.unmute: '#/components/schemas/RelationActivity'
          block.block: '#/components/schemas/RelationActivity'
          block.unblock: '#/components/schemas/RelationActivity'
          subscriptions.subscribe: '#/components/schemas/RelationActivity'
          subscriptions.unsubscribe: '#/components/schemas/RelationActivity'
          profile.update.bio: '#/components/schemas/ProfileActivity'
          profile.update.profile_picture: '#/components/schemas/ProfileActivity'
          profile.update.banner_picture: '#/components/schemas/ProfileActivity'
          profile.update.screenname: '#/components/schemas/ProfileActivity'
          profile.update.handle: '#/components/schemas/ProfileActivity'
          profile.update.geo: '#/components/schemas/ProfileActivity'
          profile.update.url: '#/components/schemas/ProfileActivity'
          profile.update.verified_badge: '#/components/schemas/ProfileActivity'
          profile.update.affiliate_badge: '#/components/schemas/ProfileActivity'
          dm.received: '#/components/schemas/DmActivity'
          dm.sent: '#/components/schemas/DmActivity'
          dm.read: '#/components/schemas/DmActivity'
          dm.indicate_typing: '#/components/schemas/DmActivity'
          chat.received: '#/components/schemas/ChatActivity'
          chat.sent: '#/components/schemas/ChatActivity'
          chat.conversation.join: '#/components/schemas/ChatActivity'
          chat.conversation_join: '#/components/schemas/ChatActivity'
          chat.conversation.member_added: '#/components/schemas/ChatActivity'
          chat.conversation.member_removed: '#/components/schemas/ChatActivity'
          chat.conversation.admin_added: '#/components/schemas/ChatActivity'
          chat.conversation.admin_removed: '#/components/schemas/ChatActivity'
          chat.update.group_name: '#/components/schemas/ChatActivity'
          chat.update.restrictions: '#/components/schemas/ChatActivity'
          spaces.start: '#/components/schemas/LiveActivity'
          spaces.end: '#/components/schemas/LiveActivity'
          broadcast.start: '#/components/schemas/LiveActivity'
          broadcast.end: '#/components/schemas/LiveActivity'
          broadcast.chat: '#/components/schemas/LiveActivity'
          broadcast.chat.remove: '#/components/schemas/LiveActivity'
          news.new: '#/components/schemas/NewsActivity'
          trends.new: '#/components/schemas/TrendActivity'
          oauth.revoke: '#/components/schemas/RevokeActivity'

    TweetActivity:
      description: A new tweet by the watched user, or one that mentions, answers, quotes or retweets them.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '../v2/tweet-models.yaml#/components/schemas/Tweet'}]
          x-name: tweet
          description: The new tweet. For a reply, a quote or a retweet, `referencedTweets` names the original.

    DeletionActivity:
      description: A deleted tweet, of which only the id and the author are given.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '../v2/tweet-models.yaml#/components/schemas/Tweet'}]
          x-name: tweet
          description: 'What is left of the tweet: its id and its author''s, with an empty text.'

    LikeActivity:
      description: A like, given or received.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '../v2/streams.yaml#/components/schemas/Like'}]
          x-name: like
          description: Which tweet was liked, whose it is, and when.

    RelationActivity:
      description: A follow, a mute, a block or a paid subscription, or the end of one.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '#/components/schemas/UserPair'}]
          x-name: users
          description: The two accounts. Either can be the watched user.

    ProfileActivity:
      description: A change to a profile. The event type says which part.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '#/components/schemas/ProfileChange'}]
          x-name: change
          description: The old and the new value of the part that changed.

    DmActivity:
      description: A Direct Message, a read receipt or a typing indicator.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '#/components/schemas/DmBatch'}]
          x-name: batch
          description: The message, receipt or typing indicator, with the users that it names.

    ChatActivity:
      description: A message or a change in an encrypted conversation.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '../v2/chat-messages.yaml#/components/schemas/ChatEvent'}]
          x-name: chatEvent
          description: The event as X stores it. An encrypted message's text is not readable until it is decrypted.

    LiveActivity:
      description: The start or end of a Space or a broadcast, or a message in or removed from a broadcast's chat.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '#/components/schemas/LiveUpdate'}]
          x-name: update
          description: Which Space or broadcast it is, and what happened there.

    NewsActivity:
      description: A news story that matches the watched keyword.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '../v2/news.yaml#/components/schemas/NewsStory'}]
          x-name: story
          description: The story's headline and summary, which X writes from tweets.

    TrendActivity:
      description: A subject that has begun to trend in a place.
      x-since: 1.1.0
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '../v2/trends.yaml#/components/schemas/Trend'}]
          x-name: trend
          description: The subject, with its place.

    RevokeActivity:
      description: A user withdrew the app's access.
      type: object
      required: [payload]
      properties:
        payload:
          allOf: [{$ref: '#/components/schemas/RevokedGrant'}]
          x-name: grant
          description: The user and the app. That user's tokens no longer work, so delete them.

    WrappedUser:
      description: A user, as activity payloads hold one.
      type: object
      required: [data]
      properties:
        data:
          allOf: [{$ref: '../v2/users.yaml#/components/schemas/User'}]
          x-unwrapped: true
          description: The user, whether or not X wrapped it in a `data` key.

    UserPair:
      description: Who acted, and on whom.
      type: object
      required: [source, target]
      properties:
        source:
          allOf: [{$ref: '#/components/schemas/WrappedUser'}]
          description: Who followed, muted, blocked or subscribed, or stopped doing so.
        target: {allOf: [{$ref: '#/components/schemas/WrappedUser'}], description: The account that it was done to.}

    ProfileChange:
      description: One part of a profile, before and after an edit.
      type: object
      properties:
        before: {type: string, description: 'The old value. For a picture, its address.'}
        after: {type: string, description: 'The new value. For a picture, its address.'}

    DmBatch:
      description: Direct Message events, in the shapes that Account Activity uses, with v2 users.
      type: object
      properties:
        direct_message_events:
          type: array
          items: {$ref: '../v1.1/direct-messages.yaml#/components/schemas/V1DirectMessageEvent'}
          description: Messages that the user sent as well as those received, so a bot must skip its own.
        direct_message_indicate_typing_events:
          type: array
          items: {$ref: 'account-activity.yaml#/components/schemas/DmSignal'}
          x-name: typingEvents
          description: Signs that someone is writing to the user.
        direct_message_mark_read_events:
          type: array
          items: {$ref: 'account-activity.yaml#/components/schemas/DmSignal'}
          x-name: readEvents
          description: Receipts that tell how far someone has read.
        users:
          type: object
          additionalProperties: {$ref: '#/components/schemas/WrappedUser'}
          description: The senders and recipients of these events, by user id.

    LiveUpdate:
      description: What happened in a Space or a broadcast.
      type: object
      required: [broadcast_id]
      properties:
        broadcast_id: {type: string, description: The id of the Space or the broadcast.}
        user: {allOf: [{$ref: '#/components/schemas/WrappedUser'}], description: 'The host, at the start and the end.'}
        title: {type: string, description: What the host called it.}
        broadcast_state: {type: string, description: Such as `Running` or `Ended`.}
        language: {type: string, description: 'The language spoken, such as `en`.'}
        thumbnail_url: {type: string, description: The address of a still picture for it.}
        available_for_replay: {type: boolean, description: Whether people can play it after it has ended.}
        duration_ms: {type: integer, x-name: durationMillis, description: 'How long it ran, once it has ended.'}
        event_timestamp_ms:
          type: integer
          format: epoch-millis
          x-name: timestamp
          description: When the start, end or message happened.
        created_timestamp_ms:
          type: integer
          format: epoch-millis
          x-name: createdAt
          description: When it was set up, which can be before it went live.
        updated_timestamp_ms:
          type: integer
          format: epoch-millis
          x-name: updatedAt
          description: When its details or its state last changed.
        message_id: {type: string, description: The chat message that was written or removed. Other events have none.}
        message: {type: string, description: The text of a chat message.}
        author: {allOf: [{$ref: '#/components/schemas/WrappedUser'}], description: Who wrote the chat message.}

    RevokedGrant:
      description: Whose access was withdrawn from which app.
      type: object
      required: [user_id, app_id]
      properties:
        user_id: {type: string, description: Who withdrew the access. Delete the tokens that you hold for them.}
        app_id: {type: string, description: 'The app that lost the access, by its number in X''s console.'}
        date_time:
          type: string
          format: date-time
          description: When the access ended. Tokens from a later sign-in are not affected.
