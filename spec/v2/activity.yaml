paths:
  /2/activity/subscriptions:
    get:
      operationId: activity.subscriptions
      tags: [activity]
      summary: Lists the app's subscriptions.
      security: [{bearer: []}, {oauth2: [like.read, tweet.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: user_id
          in: query
          x-since: 1.1.0
          schema: {type: string, format: user-id}
          description: Only the subscriptions that watch this user. With a user's token, it must be that user.
        - name: max_results
          description: How many items a page holds at most.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 1000}
        - $ref: common.yaml#/components/parameters/PaginationToken
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ActivitySubscriptionPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: activity.subscribe
      tags: [activity]
      summary: Subscribes to one kind of event, for a user or a keyword.
      description: >-
        Set `userId`, `keyword` or `qualifiers`. Making the same subscription again renews it. Private events need the
        token of the user whom they concern, with the scope `dm.read` for messages, `like.read`, `mute.read` or
        `block.read` for those, `follows.read` for paid subscriptions, `broadcast.read` for a broadcast's chat, and
        `tweet.read` for the rest.
      security: [{bearer: []}, {oauth2: []}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [event_type, filter]
              properties:
                event_type:
                  allOf: [{$ref: '#/components/schemas/ActivityKind'}]
                  description: What to be told of. `OAUTH_REVOKE` comes without a subscription.
                filter:
                  type: object
                  x-flatten: true
                  properties:
                    user_id:
                      type: string
                      format: user-id
                      description: >-
                        The account to watch. For mutes, blocks and paid subscriptions it must be the signed-in user.
                    keyword:
                      type: string
                      minLength: 1
                      maxLength: 150
                      description: The subject to watch, for news.
                    direction:
                      allOf: [{$ref: '#/components/schemas/ActivityDirection'}]
                      description: >-
                        For likes and follows, only those that the user receives or only those that they give.
                    qualifiers:
                      type: object
                      x-since: 1.1.0
                      additionalProperties: {type: string}
                      description: >-
                        Further conditions that some event types take, such as `post_id` or `conversation_type`.
                webhook_id: {type: string, description: Where to deliver. Leave it out to use the activity stream.}
                tag:
                  type: string
                  minLength: 1
                  maxLength: 200
                  description: Your own label, delivered with each event.
                expires_at:
                  type: string
                  x-since: 1.1.0
                  format: date-time
                  description: >-
                    When X ends the subscription. Making the same subscription again replaces this time, and leaving it
                    out then makes it last until you end it.
      responses:
        '200': {$ref: '#/components/responses/ActivityChangeReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: activity.unsubscribeMany
      tags: [activity]
      summary: Ends several subscriptions.
      description: Those that X could not end are reported in `errors`.
      security: [{bearer: []}]
      x-idempotent: true
      x-batch: {param: ids, size: 100}
      parameters:
        - name: ids
          in: query
          required: true
          explode: false
          schema: {type: array, items: {type: string}, minItems: 1}
          description: The ids of the subscriptions.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ActivityDeletionPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/activity/subscriptions/{id}:
    put:
      operationId: activity.update
      tags: [activity]
      summary: Changes a subscription's webhook or tag.
      security: [{bearer: []}, {oauth2: []}, {oauth1: []}]
      x-prefer: [bearer]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ActivitySubscriptionId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                webhook_id: {type: string, description: Where to deliver from now on.}
                tag: {type: string, minLength: 1, maxLength: 200, description: A new label for its events.}
      responses:
        '200': {$ref: '#/components/responses/ActivityChangeReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: activity.unsubscribe
      tags: [activity]
      summary: Ends one subscription.
      security: [{bearer: []}, {oauth2: []}, {oauth1: []}]
      x-prefer: [bearer]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ActivitySubscriptionId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ActivitySubscriptionId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The subscription's `subscriptionId`.
  responses:
    ActivityChangeReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ActivityChangeReply'}}}
  schemas:
    ActivitySubscriptionPage:
      description: Activity subscriptions.
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/ActivitySubscription'}
          description: The items that X returned.
        meta: {$ref: '#/components/schemas/ActivityMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ActivitySubscription:
      description: A standing request for one kind of event.
      type: object
      required: [subscription_id]
      properties:
        subscription_id: {type: string, description: The id that `update` and `unsubscribe` take.}
        event_type:
          allOf: [{$ref: '#/components/schemas/ActivityKind'}]
          description: What it tells of. X answers with an event type's current name, even if you gave an older one.
        filter:
          allOf: [{$ref: '#/components/schemas/SubscriptionFilter'}]
          description: The user or keyword that it watches.
        webhook_id: {type: string, description: Where its events go. Without one they come only on the activity stream.}
        tag: {type: string, description: 'Your own label, which each of its events carries.'}
        created_at: {type: string, format: date-time, description: When it was first made.}
        updated_at: {type: string, format: date-time, description: When it was last changed.}
        expires_at:
          type: string
          x-since: 1.1.0
          format: date-time
          description: When X will end it. Absent if it lasts until you end it.

    SubscriptionFilter:
      description: Whose events, or which, a subscription takes.
      type: object
      properties:
        user_id: {type: string, description: 'The account being watched. On an event, it says whose event this is.'}
        keyword: {type: string, description: 'The subject being watched, for news.'}
        direction:
          allOf: [{$ref: '#/components/schemas/ActivityDirection'}]
          description: Whether it takes only what the user receives, or only what they give. Absent for both.
        qualifiers:
          type: object
          x-since: 1.1.0
          additionalProperties: {type: string}
          description: Further conditions, such as `post_id` or `conversation_type`.

    ActivityChangeReply:
      description: The response to making or changing a subscription.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ActivityChange'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}
        meta: {$ref: '#/components/schemas/ActivityMeta'}

    ActivityChange:
      description: A subscription as it now stands.
      type: object
      required: [subscription]
      properties:
        subscription:
          allOf: [{$ref: '#/components/schemas/ActivitySubscription'}]
          x-unwrapped: true
          description: The subscription that was made, renewed or changed.
        total_subscriptions:
          type: integer
          format: int32
          description: How many the app has in all, after an update.
        total_subscriptions_for_instance_id:
          type: integer
          format: int32
          description: The same count, under the name that older replies to `subscribe` gave it.

    ActivityDeletionPage:
      description: The outcome of ending several subscriptions.
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/ActivityDeletion'}
          description: The items that X returned.
        meta: {$ref: '#/components/schemas/ActivityMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ActivityDeletion:
      description: Whether one subscription was ended.
      type: object
      required: [subscription_id]
      properties:
        subscription_id: {type: string, description: One of the ids that you gave.}
        deleted: {type: boolean, description: True if X ended it.}

    ActivityMeta:
      description: How many subscriptions an app has.
      type: object
      properties:
        total_subscriptions:
          type: integer
          format: int32
          description: How many it has in all, to compare with your plan's limit.
        result_count: {type: integer, format: int32, description: How many this page holds.}
        next_token: {type: string, description: Asks for the next page. Absent on the last.}

    ActivityDirection:
      description: Whether the watched user receives an action or performs it.
      type: string
      enum: [inbound, outbound]

    ActivityKind:
      description: A kind of event that can be subscribed to.
      type: string
      enum:
        [post.create, post.delete, post.mention.create, post.reply.create, post.quote.create, post.repost.create,
         like.create, follow.follow, follow.unfollow, mute.mute, mute.unmute, block.block, block.unblock,
         subscriptions.subscribe, subscriptions.unsubscribe, profile.update.bio, profile.update.profile_picture,
         profile.update.banner_picture, profile.update.screenname, profile.update.handle, profile.update.geo,
         profile.update.url, profile.update.verified_badge, profile.update.affiliate_badge, dm.received, dm.sent,
         dm.read, dm.indicate_typing, chat.received, chat.sent, chat.conversation.join, chat.conversation_join,
         chat.conversation.member_added, chat.conversation.member_removed, chat.conversation.admin_added,
         chat.conversation.admin_removed, chat.update.group_name, chat.update.restrictions, spaces.start, spaces.end,
         broadcast.start, broadcast.end, broadcast.chat, broadcast.chat.remove, news.new, trends.new, oauth.revoke]
      x-values-since: {1.1.0: [subscriptions.subscribe, subscriptions.unsubscribe, broadcast.chat.remove, trends.new]}
      x-names: {chat.conversation_join: CHAT_CONVERSATION_JOIN_LEGACY}
