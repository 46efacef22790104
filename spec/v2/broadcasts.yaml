paths:
  /2/broadcasts:
    get:
      operationId: broadcasts.list
      tags: [broadcasts]
      summary: Lists the user's broadcasts.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: ids
          in: query
          explode: false
          schema: {type: array, items: {type: string, format: broadcast-id}, minItems: 1, maxItems: 100}
          x-excludes: [max_results, pagination_token]
          description: Only these broadcasts, all in one page. No page size or token is then sent.
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/BroadcastFields'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/BroadcastPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: broadcasts.start
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Goes live at once from a video source, and announces it in a tweet.
      description: >-
        X ends the broadcast if no video arrives within 5 minutes. If the source is already live, X returns that
        broadcast unchanged. A 409 means that the source needs its video first, or is live in another broadcast.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-billing: {perRequest: post.create}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [source_id]
              properties:
                source_id:
                  type: string
                  description: A source's id, from `sources().list()`. It is not the stream key.
                additional_source_ids:
                  type: array
                  items: {type: string}
                  minItems: 1
                  maxItems: 2
                  description: More sources for the same broadcast, one for each shape of video, all in one region.
                title: {type: string, description: 'What viewers see. Without it, X uses the user''s name.'}
                locale: {type: string, description: 'The language spoken, such as `en`.'}
                live_category_id:
                  type: string
                  maxLength: 64
                  x-name: categoryId
                  description: One of the ids from `categories`.
                chat_option:
                  type: integer
                  format: int32
                  minimum: 0
                  maximum: 6
                  description: >-
                    Who may write in the chat: 0 for X's default, 1 nobody, 2 everyone, 3 verified accounts, 4 accounts
                    that the host follows, 5 the host's subscribers, 6 accounts followed by those whom the host follows.
                should_not_tweet: {type: boolean, description: True to go live without a tweet.}
      responses:
        '201': {$ref: '#/components/responses/BroadcastReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/{id}:
    get:
      operationId: broadcasts.get
      tags: [broadcasts]
      summary: Gets one broadcast.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/BroadcastId'
        - $ref: '#/components/parameters/BroadcastFields'
      responses:
        '200': {$ref: '#/components/responses/BroadcastReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    put:
      operationId: broadcasts.update
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Changes a broadcast's title, category or chat, before, during or after it.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/BroadcastId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              anyOf: [{required: [title]}, {required: [live_category_id]}, {required: [chat_option]}]
              properties:
                title: {type: string, minLength: 1, description: A new title for viewers.}
                live_category_id:
                  type: string
                  maxLength: 64
                  x-name: categoryId
                  description: One of the ids from `categories`, or an empty string for none.
                chat_option:
                  type: integer
                  format: int32
                  minimum: 0
                  maximum: 6
                  description: >-
                    Who may write in the chat: 0 for X's default, 1 nobody, 2 everyone, 3 verified accounts, 4 accounts
                    that the host follows, 5 the host's subscribers, 6 accounts followed by those whom the host follows.
      responses:
        '200': {$ref: '#/components/responses/BroadcastReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: broadcasts.delete
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Deletes a broadcast and its replay.
      description: End it first if it is live.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/BroadcastId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/{id}/state:
    put:
      operationId: broadcasts.end
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Ends a live broadcast.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/BroadcastId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [state]
              properties:
                state: {type: string, x-fixed: END}
      responses:
        '200': {$ref: '#/components/responses/BroadcastReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/categories:
    get:
      operationId: broadcasts.categories
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Lists the categories that a broadcast can be filed under.
      security: [{bearer: []}, {oauth2: [broadcast.read]}, {oauth1: []}]
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/BroadcastCategoryPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/scheduled:
    get:
      operationId: broadcasts.listScheduled
      tags: [broadcasts]
      summary: Lists the user's scheduled broadcasts.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: oldest_start_time
          in: query
          schema: {type: string}
          description: Leaves out those that start earlier. X does not say in which format.
        - name: newest_start_time
          in: query
          schema: {type: string}
          description: Leaves out those that start later. X does not say in which format.
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ScheduledBroadcastPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: broadcasts.schedule
      tags: [broadcasts]
      summary: Schedules a broadcast.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-args: [[sourceId, start, end], [sourceId, start]]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [source_id, scheduled_start_ms]
              properties:
                source_id:
                  type: string
                  minLength: 1
                  x-ends: stream-key-source
                  description: A source's id, from `sources().list()`.
                scheduled_start_ms: {type: string, format: epoch-millis, x-name: start, description: When it goes live.}
                scheduled_end_ms:
                  type: string
                  x-since: 1.1.0
                  format: epoch-millis
                  x-name: end
                  description: When it ends. Without it, it has no set end.
                title: {type: string, description: What viewers see.}
                description: {type: string, description: A longer account of it.}
                locale: {type: string, description: 'The language spoken, such as `en`.'}
                thumbnail_media_id: {type: string, format: media-id, description: An uploaded image to show until it starts.}
                chat_option:
                  type: string
                  description: >-
                    Who may write in the chat: 0 for X's default, 1 nobody, 2 everyone, 3 verified accounts, 4 accounts
                    that the host follows, 5 the host's subscribers, 6 accounts followed by those whom the host follows.
                telecast_id:
                  type: string
                  deprecated: true
                  description: X is retiring telecasts, and will ignore it.
                available_for_replay: {type: boolean, description: Whether people can watch it afterwards.}
                is_locked: {type: boolean, description: Whether to lock it against the public.}
                manual_publish: {type: boolean, description: Waits for `goLive` instead of starting on time.}
                recurrence:
                  type: object
                  x-flatten: true
                  required: [frequency, repeats]
                  properties:
                    frequency:
                      allOf: [{$ref: '#/components/schemas/BroadcastFrequency'}]
                      deprecated: true
                      x-ends: recurring-broadcasts
                      description: How often a series recurs.
                    repeats:
                      type: string
                      deprecated: true
                      x-ends: recurring-broadcasts
                      description: How many times a series recurs, in digits.
      responses:
        '201': {$ref: '#/components/responses/ScheduledBroadcastReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/scheduled/{id}:
    get:
      operationId: broadcasts.getScheduled
      tags: [broadcasts]
      summary: Gets one scheduled broadcast.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/BroadcastId'
      responses:
        '200': {$ref: '#/components/responses/ScheduledBroadcastReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    put:
      operationId: broadcasts.updateScheduled
      tags: [broadcasts]
      summary: Changes a scheduled broadcast.
      description: Give every value that you want to keep, since this replaces them all.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/BroadcastId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [scheduled_broadcast_id, scheduled_start_ms, scheduled_end_ms]
              properties:
                scheduled_broadcast_id:
                  type: string
                  description: The schedule's own numeric id, which differs from the broadcast's.
                scheduled_start_ms: {type: string, format: epoch-millis, x-name: start, description: When it goes live.}
                scheduled_end_ms: {type: string, format: epoch-millis, x-name: end, description: When it ends.}
                source_id:
                  type: string
                  x-ends: stream-key-source
                  description: A source's id, from `sources().list()`.
                title: {type: string, description: What viewers see.}
                description: {type: string, description: A longer account of it.}
                locale: {type: string, description: 'The language spoken, such as `en`.'}
                thumbnail_media_id: {type: string, format: media-id, description: An uploaded image to show until it starts.}
                chat_option:
                  type: string
                  description: >-
                    Who may write in the chat: 0 for X's default, 1 nobody, 2 everyone, 3 verified accounts, 4 accounts
                    that the host follows, 5 the host's subscribers, 6 accounts followed by those whom the host follows.
                available_for_replay: {type: boolean, description: Whether people can watch it afterwards.}
                is_locked: {type: boolean, description: Whether to lock it against the public.}
                manual_publish: {type: boolean, description: Waits for `goLive` instead of starting on time.}
                roll_forward:
                  type: boolean
                  deprecated: true
                  x-ends: recurring-broadcasts
                  description: Moves a series on to its next broadcast.
      responses:
        '200': {$ref: '#/components/responses/ScheduledBroadcastReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: broadcasts.deleteScheduled
      tags: [broadcasts]
      summary: Cancels a scheduled broadcast.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/BroadcastId'
        - name: roll_forward
          in: query
          schema: {type: boolean}
          deprecated: true
          x-ends: recurring-broadcasts
          description: Moves a series on to its next broadcast.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/scheduled/{id}/live:
    post:
      operationId: broadcasts.goLive
      tags: [broadcasts]
      summary: Starts a broadcast that was scheduled for manual publishing.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/BroadcastId'
      responses:
        '200': {$ref: '#/components/responses/ScheduledBroadcastReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    BroadcastId:
      name: id
      in: path
      required: true
      schema: {type: string, format: broadcast-id}
      description: The broadcast's id, of letters and digits, as in its watch page's address.
    BroadcastFields:
      name: broadcast.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/BroadcastField'}}
      description: Extra keys to return on a broadcast.
  responses:
    BroadcastReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/BroadcastReply'}}}
    ScheduledBroadcastReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ScheduledBroadcastReply'}}}
  schemas:
    BroadcastReply:
      description: One broadcast.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/Broadcast'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    BroadcastPage:
      description: Broadcasts.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Broadcast'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    Broadcast:
      description: A live video, running or finished.
      type: object
      required: [id]
      properties:
        id: {type: string, description: 'Letters and digits, as in its watch page''s address.'}
        broadcast_id: {type: string, description: The same as `id`.}
        title: {type: string, description: What viewers see above the video.}
        state:
          type: string
          description: Such as `NOT_STARTED`, `RUNNING`, `ENDED`, or `TIMED_OUT` if no video arrived.
        language: {type: string, description: 'The language spoken, such as `en`.'}
        live_category_id: {type: string, x-since: 1.1.0, x-name: categoryId, description: 'The category that the host chose, if any.'}
        twitter_user_id: {type: string, x-name: userId, description: The host's user id.}
        tweet_id: {type: string, description: The tweet that announces it. Just after the start it may not exist yet.}
        media_key: {type: string, description: Names its video among a tweet's media.}
        source_id: {type: string, description: The source that its video comes from.}
        share_url: {type: string, description: The address of its watch page.}
        image_url: {type: string, description: 'A still from the video, at full size.'}
        image_url_medium: {type: string, description: 'The still, at medium size.'}
        image_url_small: {type: string, description: 'The still, at small size.'}
        width: {type: integer, format: int32, description: The video's width in pixels.}
        height: {type: integer, format: int32, description: The video's height in pixels.}
        chat_option:
          type: integer
          format: int32
          description: >-
            Who may write in the chat: 0 for X's default, 1 nobody, 2 everyone, 3 verified accounts, 4 accounts that the
            host follows, 5 the host's subscribers, 6 accounts followed by those whom the host follows.
        available_for_replay: {type: boolean, description: Whether people can watch it afterwards.}
        is_high_latency: {type: boolean, description: Whether viewers get it with a longer delay.}
        total_watching: {type: integer, description: How many people are watching now.}
        total_watched: {type: integer, description: How many people have watched in all.}
        created_at_ms:
          type: string
          format: epoch-millis
          x-name: createdAt
          description: When it was set up, which can be before it went live.
        updated_at_ms: {type: string, format: epoch-millis, x-name: updatedAt, description: When it last changed.}
        scheduled_start_ms:
          type: string
          format: epoch-millis
          x-name: scheduledStart
          description: When it was planned to go live.
        scheduled_end_ms:
          type: string
          format: epoch-millis
          x-name: scheduledEnd
          description: When it was planned to end.
        start_ms: {type: string, format: epoch-millis, x-name: start, description: When it did go live.}
        end_ms: {type: string, format: epoch-millis, x-name: end, description: When it did end.}

    BroadcastCategoryPage:
      description: The categories of live video, in the order that X shows them.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/BroadcastCategory'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    BroadcastCategory:
      description: A subject that a broadcast can be filed under.
      x-since: 1.1.0
      type: object
      required: [id, name]
      properties:
        id: {type: string, description: 'A word such as `gaming`. It never changes, so store this one.'}
        name: {type: string, description: 'The name to show, which X can change.'}

    ScheduledBroadcastReply:
      description: One scheduled broadcast.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ScheduledBroadcast'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ScheduledBroadcastPage:
      description: Scheduled broadcasts.
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/ScheduledBroadcast'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ScheduledBroadcast:
      description: A live video that is planned.
      type: object
      required: [broadcast_id]
      properties:
        broadcast_id: {type: string, description: The id that the methods of `broadcasts()` take first.}
        scheduled_broadcast_id:
          type: string
          description: The schedule's own numeric id, which `updateScheduled` also needs.
        recurring_schedule_id: {type: string, description: The series that it belongs to. New schedules have none.}
        title: {type: string, description: What viewers will see.}
        description: {type: string, description: A longer account of it.}
        locale: {type: string, description: The language that will be spoken.}
        state:
          type: string
          description: '`Created` or `Scheduled` beforehand, and then `Running`, `Ended` or `Error`.'
        source_id: {type: string, description: The source that its video will come from.}
        telecast_id: {type: string, description: The telecast that it is tied to. New schedules have none.}
        thumbnail_media_id: {type: string, description: The image shown until it starts.}
        chat_option:
          type: string
          description: >-
            Who may write in the chat: 0 for X's default, 1 nobody, 2 everyone, 3 verified accounts, 4 accounts that the
            host follows, 5 the host's subscribers, 6 accounts followed by those whom the host follows.
        available_for_replay: {type: boolean, description: Whether people can watch it afterwards.}
        manual_publish: {type: boolean, description: Whether it waits for `goLive` instead of starting on time.}
        scheduled_start_ms:
          type: string
          format: epoch-millis
          x-name: scheduledStart
          description: When it is to go live.
        scheduled_end_ms:
          type: string
          format: epoch-millis
          x-name: scheduledEnd
          description: When it is to end, if it has a set end.

    BroadcastFrequency:
      description: How often a series of broadcasts recurs.
      type: string
      enum: [Daily, Weekly]

    BroadcastField:
      description: Extra keys to ask for on a broadcast.
      type: string
      x-fields: {of: Broadcast}
      enum:
        [available_for_replay, broadcast_id, chat_option, created_at_ms, end_ms, height, id, image_url,
         image_url_medium, image_url_small, is_high_latency, language, live_category_id, media_key, scheduled_end_ms,
         scheduled_start_ms, share_url, source_id, start_ms, state, title, total_watched, total_watching, tweet_id,
         twitter_user_id, updated_at_ms, width]
      x-values-since: {1.1.0: [live_category_id]}
