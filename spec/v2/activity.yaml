tags:
  - name: activity
    description: Subscribes to single kinds of event, delivered to a webhook or on the activity stream.

paths:
  /2/activity/subscriptions:
    get:
      operationId: activity.subscriptions
      summary: Lists the app's subscriptions.
      security: [{bearer: []}, {oauth2: [like.read, tweet.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - {name: max_results, in: query, schema: {type: integer, format: int32, minimum: 1, maximum: 1000}}
        - $ref: common.yaml#/components/parameters/PaginationToken
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ActivitySubscriptionPage'}}}
    post:
      operationId: activity.subscribe
      summary: Subscribes to one kind of event, for a user or a keyword.
      description: Private events, such as messages, need the credentials of the user whom they concern.
      security: [{bearer: []}, {oauth2: []}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [event_type]
              properties:
                event_type: {$ref: '#/components/schemas/ActivityKind'}
                filter:
                  type: object
                  x-flatten: true
                  properties:
                    user_id: {type: string, description: The account to watch.}
                    keyword: {type: string, maxLength: 150, description: 'The subject to watch, for news.'}
                    direction: {$ref: '#/components/schemas/ActivityDirection'}
                webhook_id: {type: string, description: Where to deliver. Leave it out to use the activity stream.}
                tag: {type: string, maxLength: 200, description: 'Your own label, delivered with each event.'}
      responses: {'200': {$ref: '#/components/responses/ActivityChangeReply'}}
    delete:
      operationId: activity.unsubscribeMany
      summary: Ends several subscriptions.
      security: [{bearer: []}]
      x-idempotent: true
      x-batch: {param: ids, size: 100}
      parameters:
        - {name: ids, in: query, required: true, schema: {type: array, items: {type: string}, minItems: 1}}
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ActivityDeletionPage'}}}

  /2/activity/subscriptions/{id}:
    put:
      operationId: activity.update
      summary: Changes a subscription's webhook or tag.
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - $ref: common.yaml#/components/parameters/Id
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, properties: {webhook_id: {type: string}, tag: {type: string, maxLength: 200}}}
      responses: {'200': {$ref: '#/components/responses/ActivityChangeReply'}}
    delete:
      operationId: activity.unsubscribe
      summary: Ends one subscription.
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - $ref: common.yaml#/components/parameters/Id
      responses: {'200': {$ref: 'common.yaml#/components/responses/ActionReply'}}

components:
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
        data: {type: array, items: {$ref: '#/components/schemas/ActivitySubscription'}}
        meta: {$ref: '#/components/schemas/ActivityMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ActivitySubscription:
      description: A standing request for one kind of event.
      type: object
      required: [subscription_id]
      properties:
        subscription_id: {type: string}
        event_type: {$ref: '#/components/schemas/ActivityKind'}
        filter: {$ref: '#/components/schemas/SubscriptionFilter'}
        webhook_id: {type: string}
        tag: {type: string}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}

    SubscriptionFilter:
      description: Whose events, or which, a subscription takes.
      type: object
      properties:
        user_id: {type: string}
        keyword: {type: string}
        direction: {$ref: '#/components/schemas/ActivityDirection'}

    ActivityChangeReply:
      description: The reply to making or changing a subscription.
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
        subscription: {allOf: [{$ref: '#/components/schemas/ActivitySubscription'}], x-unwrapped: true}
        total_subscriptions: {type: integer, format: int32}
        total_subscriptions_for_instance_id: {type: integer, format: int32}

    ActivityDeletionPage:
      description: The outcome of ending several subscriptions.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ActivityDeletion'}}
        meta: {$ref: '#/components/schemas/ActivityMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ActivityDeletion:
      description: Whether one subscription was ended.
      type: object
      required: [subscription_id]
      properties:
        subscription_id: {type: string}
        deleted: {type: boolean}

    ActivityMeta:
      description: How many subscriptions an app has.
      type: object
      properties:
        total_subscriptions: {type: integer, format: int32}
        result_count: {type: integer, format: int32}
        next_token: {type: string}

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
         profile.update.bio, profile.update.profile_picture, profile.update.banner_picture, profile.update.screenname,
         profile.update.handle, profile.update.geo, profile.update.url, profile.update.verified_badge,
         profile.update.affiliate_badge, dm.received, dm.sent, dm.read, dm.indicate_typing, chat.received, chat.sent,
         chat.conversation.join, chat.conversation_join, chat.conversation.member_added,
         chat.conversation.member_removed, chat.conversation.admin_added, chat.conversation.admin_removed,
         chat.update.group_name, chat.update.restrictions, spaces.start, spaces.end, broadcast.start, broadcast.end,
         broadcast.chat, news.new, oauth.revoke]
      x-names: {chat.conversation_join: CHAT_CONVERSATION_JOIN_LEGACY}
