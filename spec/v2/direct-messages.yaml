paths:
  /2/dm_events:
    get:
      operationId: directMessages.events
      tags: [directMessages]
      summary: Lists the events of all the user's conversations from the last 30 days, newest first.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.conversations
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: dm.event}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/DmEventTypes'
        - $ref: '#/components/parameters/DmEventFields'
        - $ref: '#/components/parameters/DmEventExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
        - $ref: media.yaml#/components/parameters/MediaFields
      responses:
        '200': {$ref: '#/components/responses/DmEventPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/dm_events/{id}:
    get:
      operationId: directMessages.get
      tags: [directMessages]
      summary: Gets one event.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.events
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: dm.event}
      parameters:
        - $ref: '#/components/parameters/DmEventId'
        - $ref: '#/components/parameters/DmEventFields'
        - $ref: '#/components/parameters/DmEventExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
        - $ref: media.yaml#/components/parameters/MediaFields
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/DmEventReply'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: directMessages.delete
      tags: [directMessages]
      summary: Deletes one of the user's messages.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.deleteMessages
      security: [{oauth2: [dm.read, dm.write]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: interaction.delete}
      parameters:
        - $ref: '#/components/parameters/DmEventId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/dm_conversations/with/{participant_id}/dm_events:
    get:
      operationId: directMessages.eventsWith
      tags: [directMessages]
      summary: Lists the events of the conversation with one person.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.events
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: dm.event}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: participant_id
          in: path
          required: true
          schema: {type: string, format: user-id}
          description: The other person's numeric user id.
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/DmEventTypes'
        - $ref: '#/components/parameters/DmEventFields'
        - $ref: '#/components/parameters/DmEventExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
        - $ref: media.yaml#/components/parameters/MediaFields
      responses:
        '200': {$ref: '#/components/responses/DmEventPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/dm_conversations/{conversation_id}/dm_events:
    get:
      operationId: directMessages.eventsIn
      tags: [directMessages]
      summary: Lists the events of one conversation.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.events
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: dm.event}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: conversation_id
          in: path
          required: true
          schema: {type: string}
          description: An event's `dmConversationId`, of a group or of two people.
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/DmEventTypes'
        - $ref: '#/components/parameters/DmEventFields'
        - $ref: '#/components/parameters/DmEventExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
        - $ref: media.yaml#/components/parameters/MediaFields
      responses:
        '200': {$ref: '#/components/responses/DmEventPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/dm_conversations/with/{participant_id}/messages:
    post:
      operationId: directMessages.send
      tags: [directMessages]
      summary: Sends a message to one person.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.send
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perRequest: dm.create}
      x-args: [[text], []]
      parameters:
        - name: participant_id
          in: path
          required: true
          schema: {type: string, format: user-id}
          description: The other person's numeric user id.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              anyOf: [{required: [text]}, {required: [attachments]}]
              properties:
                text: {type: string, description: The message. It can be left out only if there is an attachment.}
                attachments:
                  type: array
                  items: {$ref: '#/components/schemas/DmAttachment'}
                  description: The upload to attach.
      responses:
        '201': {$ref: '#/components/responses/SentDmReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/dm_conversations/{conversation_id}/messages:
    post:
      operationId: directMessages.sendToConversation
      tags: [directMessages]
      summary: Sends a message to a conversation that exists.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.send
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perRequest: dm.create}
      x-args: [[text], []]
      parameters:
        - name: conversation_id
          in: path
          required: true
          schema: {type: string}
          description: An event's `dmConversationId`, of a group or of two people.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              anyOf: [{required: [text]}, {required: [attachments]}]
              properties:
                text: {type: string, description: The message. It can be left out only if there is an attachment.}
                attachments:
                  type: array
                  items: {$ref: '#/components/schemas/DmAttachment'}
                  description: The upload to attach.
      responses:
        '201': {$ref: '#/components/responses/SentDmReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/dm_conversations:
    post:
      operationId: directMessages.createGroup
      tags: [directMessages]
      summary: Starts a group conversation with a first message.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.createGroup
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perRequest: dm.create}
      x-args: [[participantIds, text], [participantIds]]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [participant_ids, message]
              properties:
                conversation_type: {type: string, x-fixed: Group}
                participant_ids:
                  type: array
                  items: {type: string, format: user-id}
                  minItems: 2
                  maxItems: 49
                  description: Everyone but the sender.
                message:
                  type: object
                  x-flatten: true
                  properties:
                    text:
                      type: string
                      description: The first message. It can be left out only if there is an attachment.
                    attachments:
                      type: array
                      items: {$ref: '#/components/schemas/DmAttachment'}
                      description: The upload to attach.
      responses:
        '201': {$ref: '#/components/responses/SentDmReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/dm_conversations/media/{event_id}/{media_id}/{resource_id}:
    get:
      operationId: directMessages.downloadMedia
      tags: [directMessages]
      summary: Downloads a message's attachment.
      description: The three ids are the last segments of the attachment's URL.
      deprecated: true
      x-ends: legacy-dms
      x-replacement: chat.downloadMedia
      security: [{oauth2: [dm.read]}]
      parameters:
        - name: event_id
          in: path
          required: true
          schema: {type: string}
          description: The message's id, the third segment from the end of the attachment's URL.
        - name: media_id
          in: path
          required: true
          schema: {type: string}
          description: The second segment from the end of that URL.
        - name: resource_id
          in: path
          required: true
          schema: {type: string}
          description: The last segment of that URL, with its file extension.
      responses:
        '200': {description: OK, content: {application/octet-stream: {schema: {type: string, format: binary}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/dm/block:
    post:
      operationId: directMessages.block
      tags: [directMessages]
      summary: Refuses messages from a user.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: privacy.update}
      parameters:
        - $ref: common.yaml#/components/parameters/UserId
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/dm/unblock:
    post:
      operationId: directMessages.unblock
      tags: [directMessages]
      summary: Accepts messages from a user again.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: privacy.update}
      parameters:
        - $ref: common.yaml#/components/parameters/UserId
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    DmEventId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The event's id, as listed or as `send` returned it.
    DmEventTypes:
      name: event_types
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/DmEventType'}}
      description: The kinds of event to list. The default is all of them.
    DmEventFields:
      name: dm_event.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/DmEventField'}}
      description: Extra keys to return on a conversation's event.
    DmEventExpansions:
      name: expansions
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/DmEventExpansion'}}
      description: Objects named by a conversation's event to return in `includes`.
  responses:
    DmEventPage: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/DmEventPage'}}}}
    SentDmReply: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/SentDmReply'}}}}
  schemas:
    DmEventReply:
      description: One event of a conversation, with what it refers to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/DmEvent'}

    DmEventPage:
      description: Events of conversations, with what they refer to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/DmEvent'}, description: The items that X returned.}
            meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}

    DmEvent:
      description: A message, or people joining or leaving a conversation.
      x-resource: {kind: dm.event, id: id}
      type: object
      required: [id]
      properties:
        id: {type: string, description: 'Decimal digits that rise with time. For a message, it is what `delete` takes.'}
        event_type:
          allOf: [{$ref: '#/components/schemas/DmEventType'}]
          description: 'Tells which keys are set: a message has text, and a join or a leave has participants.'
        text: {type: string, description: Only a message has one.}
        sender_id:
          type: string
          description: Who wrote the message, or who invited those who joined. The user's own messages are listed too.
        dm_conversation_id:
          type: string
          description: For two people, their user ids joined by a hyphen. For a group, one number.
        created_at:
          type: string
          format: date-time
          description: When the message was sent, or people joined or left.
        participant_ids: {type: array, items: {type: string}, description: Who joined or left.}
        attachments:
          allOf: [{$ref: 'tweet-models.yaml#/components/schemas/Attachments'}]
          description: The keys of a message's photo or video. The objects themselves come in `Includes`.
        referenced_tweets:
          type: array
          items: {$ref: 'tweet-models.yaml#/components/schemas/ReferencedTweet'}
          x-aliases: [referenced_posts]
          description: The tweets that the message shares.
        entities:
          allOf: [{$ref: 'entities.yaml#/components/schemas/Entities'}]
          description: The hashtags, mentions and links in the text, with their positions.
        hashtags:
          type: array
          items: {$ref: 'entities.yaml#/components/schemas/TagEntity'}
          description: The hashtags in the text. Only older replies have this, in place of `entities`.
        cashtags:
          type: array
          items: {$ref: 'entities.yaml#/components/schemas/TagEntity'}
          description: The ticker symbols in the text. Only older replies have this, in place of `entities`.
        mentions:
          type: array
          items: {$ref: 'entities.yaml#/components/schemas/MentionEntity'}
          description: The accounts named in the text. Only older replies have this, in place of `entities`.
        urls:
          type: array
          items: {$ref: 'entities.yaml#/components/schemas/UrlEntity'}
          description: The links in the text. Only older replies have this, in place of `entities`.

    DmAttachment:
      description: An upload to send with a message.
      type: object
      required: [media_id]
      properties:
        media_id: {type: string, description: The id of an upload that was made with `forDirectMessage()`.}

    SentDmReply:
      description: The response to sending a message.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/SentDm'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    SentDm:
      description: The ids of a message that was sent.
      type: object
      required: [dm_event_id, dm_conversation_id]
      properties:
        dm_event_id: {type: string, description: 'The new message''s id, as later lists and events will show it.'}
        dm_conversation_id:
          type: string
          description: The conversation that it went to, which X creates if there was none.

    DmEventType:
      description: What happened in a conversation.
      type: string
      enum: [MessageCreate, ParticipantsJoin, ParticipantsLeave]

    DmEventField:
      description: Extra keys to ask for on a conversation's event.
      x-fields: {of: DmEvent, always: [event_type, text]}
      type: string
      enum:
        [attachments, created_at, dm_conversation_id, entities, event_type, id, participant_ids, referenced_tweets,
         sender_id, text]

    DmEventExpansion:
      description: Objects named by a conversation's event that X can add to `includes`.
      x-expands:
        Includes.media: [attachments.media_keys]
        Includes.users: [participant_ids, sender_id]
        Includes.tweets: [referenced_tweets.id]
      x-most: {participant_ids: {user: 10}, referenced_tweets.id: {post: 2}}
      type: string
      enum: [attachments.media_keys, participant_ids, referenced_tweets.id, sender_id]
