tags:
  - {name: chat, description: Carries end-to-end encrypted conversations. Encrypting and signing are the caller's job.}

paths:
  /2/chat/conversations:
    get:
      operationId: chat.conversations
      summary: Lists the user's conversations.
      security: [{oauth2: [dm.read, users.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - {name: max_results, in: query, schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 10}}
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/ChatConversationFields'
        - $ref: '#/components/parameters/ChatConversationExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatConversationPage'}}}

  /2/chat/conversations/{id}:
    get:
      operationId: chat.conversation
      summary: Gets one conversation.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: common.yaml#/components/parameters/Id
        - $ref: '#/components/parameters/ChatConversationFields'
        - $ref: '#/components/parameters/ChatConversationExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatConversationReply'}}}

  /2/chat/conversations/{id}/events:
    get:
      operationId: chat.events
      summary: Lists a conversation's encrypted events.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: dm.event}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: common.yaml#/components/parameters/Id
        - {name: max_results, in: query, schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 10}}
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/ChatEventFields'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/ChatEventPage'}}}}

  /2/chat/conversations/group/initialize:
    post:
      operationId: chat.initializeGroup
      summary: Reserves the id of a new group.
      security: [{oauth2: [dm.write]}, {oauth1: []}]
      x-idempotent: true
      responses: {'200': {$ref: '#/components/responses/ChatResultReply'}}

  /2/chat/conversations/group:
    post:
      operationId: chat.createGroup
      summary: Creates a group under a reserved id.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [conversation_id, group_members, conversation_key_version, conversation_participant_keys]
              properties:
                conversation_id: {type: string}
                group_members: {type: array, items: {type: string}}
                conversation_key_version: {type: string}
                conversation_participant_keys:
                  type: array
                  items: {$ref: '#/components/schemas/ChatParticipantKey'}
                  x-name: participantKeys
                group_admins: {type: array, items: {type: string}}
                group_name: {type: string}
                group_description: {type: string}
                group_avatar_url: {type: string}
                ttl_msec: {type: string}
                base64_encoded_key_rotation: {type: string}
                action_signatures: {type: array, items: {$ref: '#/components/schemas/ChatActionSignature'}}
      responses: {'201': {$ref: '#/components/responses/ChatResultReply'}}

  /2/chat/conversations/{id}/keys:
    post:
      operationId: chat.addKeys
      summary: Sets or rotates a conversation's key.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: common.yaml#/components/parameters/Id
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [conversation_key_version, conversation_participant_keys]
              properties:
                conversation_key_version: {type: string}
                conversation_participant_keys:
                  type: array
                  items: {$ref: '#/components/schemas/ChatParticipantKey'}
                  x-name: participantKeys
                base64_encoded_key_rotation: {type: string}
                action_signatures: {type: array, items: {$ref: '#/components/schemas/ChatActionSignature'}}
      responses: {'200': {$ref: '#/components/responses/ChatResultReply'}}

  /2/chat/conversations/{id}/members:
    post:
      operationId: chat.addMembers
      summary: Adds people to a group.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: common.yaml#/components/parameters/Id
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_ids]
              properties:
                user_ids: {type: array, items: {type: string}}
                conversation_key_version: {type: string}
                conversation_participant_keys:
                  type: array
                  items: {$ref: '#/components/schemas/ChatParticipantKey'}
                  x-name: participantKeys
                encrypted_title: {type: string}
                encrypted_avatar_url: {type: string}
                action_signatures: {type: array, items: {$ref: '#/components/schemas/ChatActionSignature'}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/ChatMembersReply'}}}}

  /2/chat/conversations/{id}/messages:
    post:
      operationId: chat.send
      summary: Sends an encrypted message.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perRequest: dm.create}
      parameters:
        - $ref: common.yaml#/components/parameters/Id
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [message_id, encoded_message_create_event]
              properties:
                message_id: {type: string}
                encoded_message_create_event: {type: string}
                encoded_message_event_signature: {type: string}
                conversation_token: {type: string}
      responses: {'201': {$ref: '#/components/responses/ChatResultReply'}}

  /2/chat/conversations/{id}/messages/delete:
    post:
      operationId: chat.deleteMessages
      summary: Deletes messages, for the user or for everyone.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: common.yaml#/components/parameters/Id
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [sequence_ids, delete_message_action, action_signatures]
              properties:
                sequence_ids: {type: array, items: {type: string}, minItems: 1}
                delete_message_action: {allOf: [{$ref: '#/components/schemas/ChatDeletionScope'}], x-name: scope}
                action_signatures: {type: array, items: {$ref: '#/components/schemas/ChatActionSignature'}}
                media_hash_keys: {type: array, items: {type: string}}
      responses: {'200': {$ref: 'common.yaml#/components/responses/ActionReply'}}

  /2/chat/conversations/{id}/read:
    post:
      operationId: chat.markRead
      summary: Marks a conversation as read up to an event.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: common.yaml#/components/parameters/Id
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [seen_until_sequence_id]
              properties:
                seen_until_sequence_id: {type: string}
      responses: {'200': {$ref: 'common.yaml#/components/responses/ActionReply'}}

  /2/chat/conversations/{id}/typing:
    post:
      operationId: chat.indicateTyping
      summary: Shows the others that the user is typing.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: common.yaml#/components/parameters/Id
      responses: {'200': {$ref: 'common.yaml#/components/responses/ActionReply'}}

  /2/chat/media/upload/initialize:
    post:
      operationId: chat.initializeUpload
      summary: Starts the upload of an encrypted attachment.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-idempotent: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [conversation_id, total_bytes]
              properties:
                conversation_id: {type: string}
                total_bytes: {type: integer, minimum: 0}
      responses: {'200': {$ref: '#/components/responses/ChatResultReply'}}

  /2/chat/media/upload/{session_id}/append:
    post:
      operationId: chat.appendUpload
      summary: Sends one chunk of an encrypted attachment.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - {name: session_id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [conversation_id, media_hash_key, segment_index, media]
              properties:
                conversation_id: {type: string}
                media_hash_key: {type: string}
                segment_index: {type: integer, format: int32, minimum: 0, maximum: 999}
                media: {type: string, format: binary}
      responses: {'200': {$ref: 'media.yaml#/components/responses/ChunkReply'}}

  /2/chat/media/upload/{session_id}/finalize:
    post:
      operationId: chat.finalizeUpload
      summary: Ends the upload of an encrypted attachment.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - {name: session_id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [conversation_id, media_hash_key, num_parts]
              properties:
                conversation_id: {type: string}
                media_hash_key: {type: string}
                num_parts: {type: string, description: 'How many chunks were sent, in digits.'}
                message_id: {type: string}
                ttl_msec: {type: string}
      responses: {'200': {$ref: 'common.yaml#/components/responses/ActionReply'}}

  /2/chat/media/{conversation_id}/{media_hash_key}:
    get:
      operationId: chat.downloadMedia
      summary: Downloads an encrypted attachment.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      parameters:
        - {name: conversation_id, in: path, required: true, schema: {type: string}}
        - {name: media_hash_key, in: path, required: true, schema: {type: string}}
      responses:
        '200': {description: OK, content: {application/octet-stream: {schema: {type: string, format: binary}}}}

  /2/users/{user_id}/public_keys:
    get:
      operationId: chat.publicKeys
      summary: Gets a user's public keys.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: common.yaml#/components/parameters/UserId
        - $ref: '#/components/parameters/ChatKeyFields'
      responses: {'200': {$ref: '#/components/responses/ChatKeyPage'}}
    post:
      operationId: chat.addPublicKey
      summary: Registers a public key for the signed-in user.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: common.yaml#/components/parameters/UserId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [version, public_key]
              properties:
                version: {type: string}
                public_key: {$ref: '#/components/schemas/ChatKey'}
                generate_version: {type: boolean, description: Lets X choose the version.}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/ChatKeyReply'}}}}

  /2/users/public_keys:
    get:
      operationId: chat.lookupPublicKeys
      summary: Gets the public keys of several users.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-batch: {param: ids, size: 100}
      parameters:
        - name: ids
          in: query
          required: true
          schema: {type: array, items: {type: string}, minItems: 1}
          x-name: userIds
        - $ref: '#/components/parameters/ChatKeyFields'
      responses: {'200': {$ref: '#/components/responses/ChatKeyPage'}}

components:
  parameters:
    ChatConversationFields:
      name: chat_conversation.fields
      in: query
      schema: {type: array, items: {$ref: '#/components/schemas/ChatConversationField'}}
      description: Extra keys to return on an encrypted conversation.
    ChatConversationExpansions:
      name: expansions
      in: query
      schema: {type: array, items: {$ref: '#/components/schemas/ChatConversationExpansion'}}
      description: Objects named by an encrypted conversation to return in `includes`.
    ChatEventFields:
      name: chat_message_event.fields
      x-name: chatEventFields
      in: query
      schema: {type: array, items: {$ref: '#/components/schemas/ChatEventField'}}
      description: Extra keys to return on an encrypted event.
    ChatKeyFields:
      name: public_key.fields
      x-name: chatKeyFields
      in: query
      schema: {type: array, items: {$ref: '#/components/schemas/ChatKeyField'}}
      description: Extra keys to return on a public key.
  responses:
    ChatResultReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ChatResultReply'}}}
    ChatKeyPage: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/ChatKeyPage'}}}}
  schemas:
    ChatConversationReply:
      description: One encrypted conversation, with its people.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/ChatConversation'}

    ChatConversationPage:
      description: Encrypted conversations, with their people.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/ChatConversation'}}
            meta: {$ref: '#/components/schemas/ChatMeta'}

    ChatConversation:
      description: An encrypted conversation between two people or in a group.
      type: object
      required: [id]
      properties:
        id: {type: string}
        type: {type: string, description: '`direct` or `group`.'}
        participant_ids: {type: array, items: {type: string}}
        member_ids: {type: array, items: {type: string}}
        admin_ids: {type: array, items: {type: string}}
        group_name: {type: string}
        group_avatar_url: {type: string}
        is_muted: {type: boolean}
        message_ttl_ms:
          type: integer
          x-aliases: [message_ttl_msec]
          description: How long messages last before they disappear.
        screen_capture_blocking_enabled: {type: boolean}
        screen_capture_detection_enabled: {type: boolean}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}

    ChatEventPage:
      description: Events of an encrypted conversation.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ChatEvent'}}
        meta: {$ref: '#/components/schemas/ChatMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatEvent:
      description: One stored event of an encrypted conversation.
      type: object
      required: [id, encoded_event]
      properties:
        id: {type: string, x-aliases: [sequence_id]}
        encoded_event: {type: string, description: 'The encrypted event, in Base64.'}
        conversation_id: {type: string}
        conversation_token: {type: string}
        conversation_key_version: {type: string}
        conversation_key_change_event: {type: string, description: 'The encrypted event that set the key, in Base64.'}
        sender_id: {type: string}
        previous_id: {type: string, x-aliases: [previous_sequence_id]}
        is_trusted: {type: boolean}
        message_event_signature: {$ref: '#/components/schemas/ChatSignature'}
        created_at: {type: string, format: date-time}
        created_at_msec:
          type: string
          format: epoch-millis
          description: Older replies have this in place of `created_at`.

    ChatMeta:
      description: Where a page of conversations or their events stands.
      type: object
      properties:
        result_count: {type: integer, format: int32}
        next_token: {type: string}
        has_more: {type: boolean}
        has_message_requests: {type: boolean}
        conversation_key_events:
          type: array
          items: {type: string}
          description: The key changes needed to decrypt the page.

    ChatMembersReply:
      description: The reply to adding people to a group.
      type: object
      properties:
        data:
          allOf: [{$ref: 'tweets.yaml#/components/schemas/Tweet'}]
          description: X declares this to be a tweet. Any other keys are among its unknown ones.
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatResultReply:
      description: The reply to a write in an encrypted conversation.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ChatResult'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatResult:
      description: What a write in an encrypted conversation made. Which keys are set depends on the write.
      type: object
      properties:
        conversation_id: {type: string}
        sequence_id: {type: string}
        conversation_key_change_sequence_id: {type: string}
        encoded_message_event: {type: string}
        session_id: {type: string}
        media_hash_key: {type: string}

    ChatParticipantKey:
      description: A conversation's key, encrypted for one member.
      type: object
      properties:
        user_id: {type: string}
        encrypted_conversation_key: {type: string}
        public_key_version: {type: string}

    ChatActionSignature:
      description: Proof that the user made a change to a conversation.
      type: object
      required: [message_id, encoded_message_event_detail, message_event_signature]
      properties:
        message_id: {type: string}
        encoded_message_event_detail: {type: string}
        message_event_signature: {$ref: '#/components/schemas/ChatSignature'}
        signature_payload: {type: string}

    ChatSignature:
      description: The signature on an event.
      type: object
      required: [signature, signature_version, public_key_version]
      properties:
        signature: {type: string}
        signature_version: {type: string}
        public_key_version: {type: string}
        signing_public_key: {type: string}
        message_signing_key_info_list: {type: array, items: {$ref: '#/components/schemas/ChatSigningKey'}}

    ChatSigningKey:
      description: The key that one member signs with.
      type: object
      properties:
        member_id: {type: string}
        public_key_version: {type: string}
        signing_public_key: {type: string}

    ChatKeyReply:
      description: One public key.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ChatKey'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatKeyPage:
      description: Public keys.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ChatKey'}}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatKey:
      description: A user's public keys for encrypting and signing.
      type: object
      properties:
        public_key: {type: string}
        public_key_version: {type: string, x-aliases: [version]}
        public_key_fingerprint: {type: string}
        signing_public_key: {type: string}
        signing_public_key_signature: {type: string}
        identity_public_key_signature: {type: string}
        registration_method: {type: string}
        error_code: {type: string}
        juicebox_config:
          type: object
          x-aliases: [token_map]
          description: Where the private key's backup is kept. It holds access tokens, so do not log it.

    ChatDeletionScope:
      description: Whom a message is deleted for.
      type: string
      enum: [delete_for_all, delete_for_self]

    ChatConversationField:
      description: Extra keys to ask for on an encrypted conversation.
      type: string
      enum:
        [admin_ids, created_at, group_avatar_url, group_name, id, is_muted, member_ids, message_ttl_ms,
         message_ttl_msec, participant_ids, screen_capture_blocking_enabled, screen_capture_detection_enabled, type,
         updated_at]

    ChatConversationExpansion:
      description: Objects named by an encrypted conversation that X can add to `includes`.
      type: string
      enum: [admin_ids, member_ids, participant_ids]

    ChatEventField:
      description: Extra keys to ask for on an encrypted event.
      type: string
      enum:
        [conversation_id, conversation_token, created_at, created_at_msec, encoded_event, id, is_trusted,
         message_event_signature, previous_id, sender_id]

    ChatKeyField:
      description: Extra keys to ask for on a public key.
      type: string
      enum:
        [identity_public_key_signature, juicebox_config, public_key, public_key_version, signing_public_key, version]
