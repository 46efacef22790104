paths:
  /2/broadcasts/{id}/chat:
    get:
      operationId: broadcasts.messages
      tags: [broadcasts]
      summary: Lists the messages of a broadcast's chat, newest first.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: broadcasts.yaml#/components/parameters/BroadcastId
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 200, default: 100}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - name: broadcast_chat_message.fields
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/BroadcastMessageField'}}
          x-name: broadcastMessageFields
          description: Extra keys to return on a broadcast's message.
        - name: expansions
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/BroadcastMessageExpansion'}}
          description: Objects named by a broadcast's message to return in `includes`.
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/BroadcastMessagePage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: broadcasts.sendMessage
      tags: [broadcasts]
      summary: Writes in a broadcast's chat.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      parameters:
        - $ref: broadcasts.yaml#/components/parameters/BroadcastId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: {type: string, minLength: 1, maxLength: 140, description: What to say.}
                reply_to:
                  type: string
                  description: The id of the message to answer, which is the `timestamp` that sending it returned.
                relay_source:
                  type: string
                  x-since: 1.1.0
                  maxLength: 32
                  description: >-
                    The site that the message was copied from, such as `youtube` or `twitch`. Only apps that X has
                    approved may set it.
                relay_user:
                  type: string
                  x-since: 1.1.0
                  maxLength: 64
                  description: The name of its author on that site. It needs `relaySource`, and cannot hold a link.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/{id}/chat/{message_id}:
    delete:
      operationId: broadcasts.deleteMessage
      tags: [broadcasts]
      summary: Removes a message from a broadcast's chat.
      description: The signed-in user must be the host or a moderator.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: broadcasts.yaml#/components/parameters/BroadcastId
        - name: message_id
          in: path
          required: true
          schema: {type: string}
          description: The id of the message to remove.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/{id}/chat/mutes:
    post:
      operationId: broadcasts.mute
      tags: [broadcasts]
      summary: Stops a user from writing in a broadcast's chat.
      description: The signed-in user must be the host or a moderator.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: broadcasts.yaml#/components/parameters/BroadcastId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_id]
              properties:
                user_id: {type: string, format: user-id, description: The id of the user to mute.}
                end_at_ms:
                  type: string
                  format: epoch-millis
                  x-name: until
                  description: When the mute ends. Leave it out to mute for good.
                message_id: {type: string, description: A message of theirs to remove as well.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/{id}/chat/mutes/{user_id}:
    delete:
      operationId: broadcasts.unmute
      tags: [broadcasts]
      summary: Lets a user write in a broadcast's chat again.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: broadcasts.yaml#/components/parameters/BroadcastId
        - {name: user_id, in: path, required: true, schema: {type: string, format: user-id}, description: The id of the muted user.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/chat/mutes:
    get:
      operationId: broadcasts.mutes
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Lists who is muted in the chats of the signed-in user's broadcasts.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - name: broadcast_chat_mute.fields
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/BroadcastMuteField'}}
          x-name: broadcastMuteFields
          description: Extra keys to return on a mute.
        - name: expansions
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/BroadcastMuteExpansion'}}
          description: Objects named by a mute to return in `includes`.
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/BroadcastMutePage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: broadcasts.muteEverywhere
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Stops a user from writing in the chat of any of a host's broadcasts.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_id]
              properties:
                user_id: {type: string, format: user-id, description: The id of the user to mute.}
                broadcast_id:
                  type: string
                  format: broadcast-id
                  description: For a moderator, any broadcast of the host. Without it, the signed-in user is the host.
                end_at_ms:
                  type: string
                  format: epoch-millis
                  x-name: until
                  description: When the mute ends. Leave it out to mute for good.
                message_id: {type: string, description: A message of theirs to remove as well. It needs `broadcastId`.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/chat/mutes/{user_id}:
    delete:
      operationId: broadcasts.unmuteEverywhere
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Lets a user write in the chats of a host's broadcasts again.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - {name: user_id, in: path, required: true, schema: {type: string, format: user-id}, description: The id of the muted user.}
        - name: broadcast_id
          in: query
          schema: {type: string, format: broadcast-id}
          description: For a moderator, any broadcast of the host. Without it, the signed-in user is the host.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/chat/moderators:
    get:
      operationId: broadcasts.moderators
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Lists who moderates the chats of all the signed-in user's broadcasts.
      security: [{oauth2: [broadcast.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      parameters:
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: broadcasts.addModerator
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Makes someone a moderator of all the signed-in user's broadcasts, present and future.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_id]
              properties:
                user_id: {type: string, format: user-id, description: The id of the new moderator.}
      responses:
        '200': {$ref: '#/components/responses/BroadcastModeratorsReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/broadcasts/chat/moderators/{user_id}:
    delete:
      operationId: broadcasts.removeModerator
      x-since: 1.1.0
      tags: [broadcasts]
      summary: Takes someone off the signed-in user's moderators.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - {name: user_id, in: path, required: true, schema: {type: string, format: user-id}, description: The id of the moderator.}
      responses:
        '200': {$ref: '#/components/responses/BroadcastModeratorsReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  responses:
    BroadcastModeratorsReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/BroadcastModeratorsReply'}}}
  schemas:
    BroadcastMessagePage:
      description: Messages of a broadcast's chat, with their authors.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data:
              type: array
              items: {$ref: '#/components/schemas/BroadcastMessage'}
              description: The items that X returned.
            meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}

    BroadcastMessage:
      description: A message in a broadcast's chat.
      type: object
      required: [id, text]
      properties:
        id: {type: string, description: What `replyTo` and `deleteMessage` take.}
        text: {type: string, description: 'What was said, in at most 140 characters.'}
        broadcast_id: {type: string, description: The broadcast whose chat holds it.}
        author_id: {type: string, description: The user id of the account that sent it.}
        author_name: {type: string, description: That account's display name.}
        author_username: {type: string, description: That account's handle.}
        reply_to: {type: string, description: The id of the message that it answers.}
        relay_source: {type: string, x-since: 1.1.0, description: 'The site that an app copied it from, such as `youtube`.'}
        relay_user: {type: string, x-since: 1.1.0, description: The name of its author on that site. It is no X account.}
        created_at_ms: {type: string, format: epoch-millis, x-name: createdAt, description: When it was sent.}

    BroadcastMutePage:
      description: Who is muted in a host's chats.
      x-since: 1.1.0
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data:
              type: array
              items: {$ref: '#/components/schemas/BroadcastMute'}
              description: The items that X returned.
            meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}

    BroadcastMute:
      description: One user who cannot write in a host's chats.
      x-since: 1.1.0
      type: object
      required: [user_id]
      properties:
        user_id: {type: string, description: The id of the muted user.}
        end_at_ms:
          type: string
          format: epoch-millis
          x-name: until
          description: When the mute ends. Absent if it never does.

    BroadcastModeratorsReply:
      description: A host's moderators, after a change.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/BroadcastModerators'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    BroadcastModerators:
      description: Who moderates a host's chats.
      x-since: 1.1.0
      type: object
      properties:
        moderator_user_ids:
          type: array
          items: {type: string}
          x-name: userIds
          description: All of them, not only the one that changed.

    BroadcastMessageField:
      description: Extra keys to ask for on a broadcast's message.
      type: string
      x-fields: {of: BroadcastMessage}
      enum: [author_name, author_username, broadcast_id, created_at_ms, id, relay_source, relay_user, reply_to, text]
      x-values-since: {1.1.0: [relay_source, relay_user]}

    BroadcastMessageExpansion:
      description: Objects named by a broadcast's message that X can add to `includes`.
      type: string
      x-expands: {Includes.users: [author_id]}
      enum: [author_id]

    BroadcastMuteField:
      description: Extra keys to ask for on a mute.
      x-since: 1.1.0
      type: string
      x-fields: {of: BroadcastMute}
      enum: [end_at_ms]

    BroadcastMuteExpansion:
      description: Objects named by a mute that X can add to `includes`.
      x-since: 1.1.0
      type: string
      x-expands: {Includes.users: [user_id]}
      enum: [user_id]
