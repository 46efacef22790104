paths:
  /2/chat/conversations/{id}/events:
    get:
      operationId: chat.events
      tags: [chat]
      summary: Lists a conversation's encoded events, newest first.
      description: Besides messages, it holds key changes, group changes and read receipts.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: dm.event}
      x-paging:
        {style: token, items: data, param: pagination_token, next: meta.next_token, more: meta.has_more, size: max_results}
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 10}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/ChatEventFields'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatEventPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/pinned_messages:
    get:
      operationId: chat.pinnedMessages
      x-since: 1.1.0
      tags: [chat]
      summary: Lists the encoded events that pin messages in a conversation.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token}
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
        - $ref: common.yaml#/components/parameters/PaginationToken
        - name: chat_pinned_message.fields
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/ChatPinnedMessageField'}}
          description: Extra keys to return on a pin.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatPinnedMessagePage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/messages:
    post:
      operationId: chat.send
      tags: [chat]
      summary: Sends an encrypted message.
      description: Decode the event in the response, since it can report a failure although the call succeeded.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perRequest: chat.send}
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [message_id, encoded_message_create_event]
              properties:
                message_id: {type: string, description: 'An id that you choose for the message, such as a random UUID.'}
                encoded_message_create_event: {type: string, description: 'The encrypted message, as Thrift in Base64.'}
                encoded_message_event_signature:
                  type: string
                  description: The message's signature, as Thrift in Base64.
                conversation_token: {type: string, description: The token from an earlier event of this conversation.}
                xdk_version:
                  type: string
                  x-since: 1.1.0
                  description: The version of X's own Chat library, if that encoded the message.
      responses:
        '201': {$ref: 'chat.yaml#/components/responses/ChatResultReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
      x-variants:
        - operationId: chat.sendUnencrypted
          x-since: 1.1.0
          summary: Sends text that X can read, to one user who cannot receive encrypted messages.
          description: >-
            X accepts it only when the recipient's `receivesYourChat` is `UNENCRYPTED`, and otherwise answers
            `encryption-required`.
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  type: object
                  required: [message_id, content]
                  properties:
                    message_id:
                      type: string
                      description: An id that you choose for the message, such as a random UUID.
                    content:
                      type: object
                      x-flatten: true
                      required: [message]
                      properties:
                        message:
                          type: object
                          x-flatten: true
                          required: [text]
                          properties:
                            text: {type: string, minLength: 1, description: What to say. It cannot carry media.}
        - operationId: chat.addUnencryptedReaction
          x-since: 1.1.0
          summary: Reacts to a message in a conversation that is not encrypted.
          description: X accepts it only when the recipient's `receivesYourChat` is `UNENCRYPTED`.
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  type: object
                  required: [message_id, content]
                  properties:
                    message_id:
                      type: string
                      description: An id that you choose for this change, such as a random UUID.
                    content:
                      type: object
                      x-flatten: true
                      required: [reaction_add]
                      properties:
                        reaction_add:
                          type: object
                          x-flatten: true
                          required: [event_id, emoji]
                          properties:
                            event_id: {type: string, description: The numeric id of the event that holds the message.}
                            emoji: {type: string, minLength: 1, description: The reaction itself.}
        - operationId: chat.removeUnencryptedReaction
          x-since: 1.1.0
          summary: Takes back a reaction to a message in a conversation that is not encrypted.
          description: X accepts it only when the recipient's `receivesYourChat` is `UNENCRYPTED`.
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  type: object
                  required: [message_id, content]
                  properties:
                    message_id:
                      type: string
                      description: An id that you choose for this change, such as a random UUID.
                    content:
                      type: object
                      x-flatten: true
                      required: [reaction_remove]
                      properties:
                        reaction_remove:
                          type: object
                          x-flatten: true
                          required: [event_id, emoji]
                          properties:
                            event_id: {type: string, description: The numeric id of the event that holds the message.}
                            emoji: {type: string, minLength: 1, description: The reaction itself.}

  /2/chat/conversations/{id}/messages/delete:
    post:
      operationId: chat.deleteMessages
      tags: [chat]
      summary: Deletes messages, for the user or for everyone.
      description: Only a message's sender or a group's admin can delete it for everyone.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [sequence_ids, delete_message_action, action_signatures]
              properties:
                sequence_ids:
                  type: array
                  items: {type: string}
                  minItems: 1
                  description: The numeric ids that X gave the messages' events.
                delete_message_action:
                  allOf: [{$ref: '#/components/schemas/ChatDeletionScope'}]
                  x-name: scope
                  description: Whom the messages disappear for.
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
                media_hash_keys:
                  type: array
                  items: {type: string}
                  description: Attachments to erase too, when deleting for everyone.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ChatEventFields:
      name: chat_message_event.fields
      x-name: chatEventFields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ChatEventField'}}
      description: Extra keys to return on an encrypted event.
  schemas:
    ChatEventPage:
      description: Events of an encrypted conversation.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ChatEvent'}, description: The items that X returned.}
        meta: {$ref: 'chat.yaml#/components/schemas/ChatMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatEvent:
      description: One stored event of an encrypted conversation.
      x-resource: {kind: dm.event, id: id}
      type: object
      required: [id, encoded_event]
      properties:
        id:
          type: string
          x-aliases: [sequence_id]
          description: >-
            In a listing, a number that grows with each event. In an X Activity delivery it can be the sender's own
            message id instead.
        encoded_event:
          type: string
          description: The whole event, as Thrift in Base64. Its contents are encrypted if it has a key version.
        conversation_id:
          type: string
          description: >-
            The conversation that it belongs to. X Activity joins two user ids with a colon, where paths use a hyphen.
        conversation_token:
          type: string
          description: A token to pass back when sending to this conversation. Unencrypted events have none.
        conversation_key_version:
          type: string
          description: Which conversation key decrypts it. An event without one is not encrypted.
        conversation_key_change_event:
          type: string
          description: The encoded event that set that key, in Base64. It comes with X Activity deliveries.
        sender_id:
          type: string
          description: The user who caused the event, by X's account. Only the signature proves it.
        previous_id:
          type: string
          x-aliases: [previous_sequence_id]
          description: The id of the event before this one, which shows whether any were missed.
        is_trusted:
          type: boolean
          description: X's own trust flag for the event. It is no substitute for checking the signature.
        is_message_request:
          type: boolean
          x-since: 1.1.0
          description: >-
            True on a stranger's first messages, which are not encrypted. It comes with X Activity deliveries.
        message_event_signature:
          allOf: [{$ref: 'chat.yaml#/components/schemas/ChatSignature'}]
          description: The sender's signature. An encrypted event without one is unverified.
        created_at: {type: string, format: date-time, description: When X stored the event.}
        created_at_msec:
          type: string
          format: epoch-millis
          description: X Activity deliveries and older replies have this in place of `created_at`.

    ChatPinnedMessagePage:
      description: The pins of a conversation.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/ChatPinnedMessage'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatPinnedMessage:
      description: The event that pinned a message.
      x-since: 1.1.0
      type: object
      required: [encoded_event]
      properties:
        encoded_event: {type: string, description: 'The event, as Thrift in Base64, with encrypted contents.'}

    ChatDeletionScope:
      description: Whom a message is deleted for.
      type: string
      enum: [delete_for_all, delete_for_self]

    ChatEventField:
      description: Extra keys to ask for on an encrypted event.
      x-fields: {of: ChatEvent}
      type: string
      enum:
        [conversation_id, conversation_key_version, conversation_token, created_at, created_at_msec, encoded_event, id,
         is_trusted, message_event_signature, previous_id, sender_id]
      x-values-since: {1.1.0: [conversation_key_version]}

    ChatPinnedMessageField:
      description: Extra keys to ask for on a pin.
      x-since: 1.1.0
      x-fields: {of: ChatPinnedMessage}
      type: string
      enum: [encoded_event]
