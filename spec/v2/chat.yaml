paths:
  /2/chat/conversations:
    get:
      operationId: chat.conversations
      tags: [chat]
      summary: Lists the user's conversations, the most recently active first.
      description: >-
        A conversation must match every filter. X filters each page after reading it, so a page can be short or empty
        although more follow.
      security: [{oauth2: [dm.read, users.read]}, {oauth1: []}]
      x-paging:
        {style: token, items: data, param: pagination_token, next: meta.next_token, more: meta.has_more, size: max_results}
      parameters:
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 200}
          description: How many conversations X examines for each page.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - name: unread_only
          in: query
          x-since: 1.1.0
          schema: {type: boolean}
          description: Leaves out conversations with nothing new.
        - name: type
          in: query
          x-since: 1.1.0
          schema: {$ref: '#/components/schemas/ChatConversationType'}
          description: Only one-to-one conversations, or only groups.
        - name: is_archived
          in: query
          x-since: 1.1.0
          schema: {type: boolean}
          description: Only archived conversations if true, only the others if false.
        - name: is_muted
          in: query
          x-since: 1.1.0
          schema: {type: boolean}
          description: Only muted conversations if true, only the others if false.
        - name: participant_ids
          in: query
          x-since: 1.1.0
          explode: false
          schema: {type: array, items: {type: string, format: user-id}, minItems: 1, maxItems: 10}
          description: Only conversations that hold all of these users.
        - name: participant_query
          in: query
          x-since: 1.1.0
          schema: {type: string, minLength: 1, maxLength: 50}
          description: >-
            Only conversations with someone whose handle, or a word of whose name, starts with this. Begin with an at
            sign to match handles alone.
        - name: start_time
          in: query
          x-since: 1.1.0
          schema: {type: string, format: date-time}
          description: Only conversations whose latest message is no older than this.
        - name: end_time
          in: query
          x-since: 1.1.0
          schema: {type: string, format: date-time}
          description: Only conversations whose latest message is older than this.
        - $ref: '#/components/parameters/ChatConversationFields'
        - $ref: '#/components/parameters/ChatConversationExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatConversationPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}:
    get:
      operationId: chat.conversation
      tags: [chat]
      summary: Gets one conversation.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatId'
        - $ref: '#/components/parameters/ChatConversationFields'
        - $ref: '#/components/parameters/ChatConversationExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatConversationReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    put:
      operationId: chat.updateGroup
      x-since: 1.1.0
      tags: [chat]
      summary: Changes a group's name, picture or description.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: chat-groups.yaml#/components/parameters/ChatGroupId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [conversation_key_version, modified_fields]
              properties:
                conversation_key_version:
                  type: string
                  description: The version of the key that the new values are encrypted with.
                modified_fields:
                  type: array
                  items: {$ref: 'chat-groups.yaml#/components/schemas/ChatGroupDetail'}
                  minItems: 1
                  description: Which of the three values this request changes.
                group_name: {type: string, description: 'The new name, encrypted.'}
                group_avatar_url: {type: string, description: 'The address of the new picture, encrypted.'}
                group_description: {type: string, description: 'The new description, encrypted.'}
                conversation_participant_keys:
                  type: array
                  items: {$ref: 'chat-keys.yaml#/components/schemas/ChatParticipantKey'}
                  x-name: participantKeys
                  description: A new conversation key for each member, if the edit also rotates it.
                base64_encoded_key_rotation: {type: string, description: The encoded record of that rotation.}
                rotated_pmk_bundle:
                  type: array
                  items: {$ref: 'chat-keys.yaml#/components/schemas/ChatMessageKey'}
                  x-name: messageKeys
                  description: Keys of single messages, encrypted again under the new conversation key.
                action_signatures:
                  type: array
                  items: {$ref: '#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: '#/components/responses/ChatResultReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ChatId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: >-
        The other user's id for a one-to-one conversation, or a conversation's own id: `g` and digits for a group, or
        two user ids joined by a hyphen.
    ChatConversationFields:
      name: chat_conversation.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ChatConversationField'}}
      description: Extra keys to return on an encrypted conversation.
    ChatConversationExpansions:
      name: expansions
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ChatConversationExpansion'}}
      description: Objects named by an encrypted conversation to return in `includes`.
  responses:
    ChatResultReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ChatResultReply'}}}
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
            data:
              type: array
              items: {$ref: '#/components/schemas/ChatConversation'}
              description: The items that X returned.
            meta: {$ref: '#/components/schemas/ChatMeta'}

    ChatConversation:
      description: An encrypted conversation between two people or in a group.
      type: object
      required: [id]
      properties:
        id: {type: string, description: '`g` and digits for a group, or else the two user ids joined by a hyphen.'}
        type: {type: string, description: '`direct` or `group`.'}
        participant_ids:
          type: array
          items: {type: string}
          description: The user ids of the people in the conversation.
        member_ids: {type: array, items: {type: string}, description: The user ids of a group's current members.}
        admin_ids: {type: array, items: {type: string}, description: The user ids of a group's admins.}
        pending_member_ids:
          type: array
          x-since: 1.1.0
          items: {type: string}
          description: Who has asked to join the group. X shows them only to a user who may add members.
        group_name: {type: string, description: 'The group''s name, encrypted with the conversation key.'}
        group_avatar_url:
          type: string
          description: The address of the group's picture, encrypted with the conversation key.
        group_description: {type: string, x-since: 1.1.0, description: 'The group''s description, encrypted with the conversation key.'}
        group_description_key_version: {type: string, x-since: 1.1.0, description: Which conversation key decrypts the description.}
        admin_settings:
          allOf: [{$ref: 'chat-groups.yaml#/components/schemas/ChatAdminSettings'}]
          x-since: 1.1.0
          description: What the group leaves to its admins.
        invite:
          allOf: [{$ref: 'chat-groups.yaml#/components/schemas/ChatInvite'}]
          x-since: 1.1.0
          description: The group's invite link, while one is turned on.
        is_muted: {type: boolean, description: Whether the signed-in user has turned off its notifications.}
        is_archived: {type: boolean, x-since: 1.1.0, description: Whether it is in the signed-in user's archive.}
        unread:
          type: boolean
          x-since: 1.1.0
          description: >-
            Whether someone else has written since the user's last read receipt. `markUnread` does not set it.
        last_read_event_id:
          type: string
          x-since: 1.1.0
          description: The event that the user's last read receipt names. Events with higher ids are unread.
        newest_event_id: {type: string, x-since: 1.1.0, description: The latest event that would raise a notification.}
        message_ttl_ms:
          type: integer
          x-aliases: [message_ttl_msec]
          description: How many milliseconds messages last before they disappear.
        screen_capture_blocking_enabled: {type: boolean, description: Whether X's apps forbid screenshots of it.}
        screen_capture_detection_enabled: {type: boolean, description: Whether X's apps announce screenshots of it.}
        created_at: {type: string, format: date-time, description: When the conversation began.}
        updated_at: {type: string, format: date-time, description: When the conversation last changed.}

    ChatMeta:
      description: Where a page of conversations or their events stands.
      type: object
      properties:
        result_count:
          type: integer
          format: int32
          description: How many items this page holds. It can be 0 although more follow.
        next_token:
          type: string
          description: Asks for the next page, with the same filters. Absent on the last page.
        has_more: {type: boolean, description: Whether another page follows.}
        has_message_requests:
          type: boolean
          description: Whether message requests are waiting, which this list leaves out.
        conversation_key_events:
          type: array
          items: {type: string}
          description: The encoded key changes needed to decrypt the page.

    ChatResultReply:
      description: The response to a write in an encrypted conversation.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ChatResult'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatResult:
      description: What a write in an encrypted conversation made. Which keys are set depends on the write.
      type: object
      properties:
        conversation_id:
          type: string
          description: The conversation's own id, even if the request named the other user.
        sequence_id: {type: string, description: The id of the event that `addKeys` made.}
        conversation_key_change_sequence_id:
          type: string
          description: The id of the key change that came with creating or editing a group.
        encoded_message_event:
          type: string
          description: The event that a send made, as Thrift in Base64. It can be a failure event.
        session_id: {type: string, description: Names a new upload in the calls that append to it and end it.}
        media_hash_key: {type: string, description: Names the uploaded file in a message and in a download.}
        updated: {type: boolean, x-since: 1.1.0, description: Whether `updateGroup` changed the group.}

    ChatActionSignature:
      description: Proof that the user made a change to a conversation.
      type: object
      required: [message_id, encoded_message_event_detail, message_event_signature]
      properties:
        message_id: {type: string, description: The id that you chose for the event being signed.}
        encoded_message_event_detail: {type: string, description: 'The change itself, as Thrift in Base64.'}
        message_event_signature:
          allOf: [{$ref: '#/components/schemas/ChatSignature'}]
          description: The signature over the change.
        signature_payload:
          type: string
          description: The text that was signed. X only logs it when the signature fails.

    ChatSignature:
      description: The signature on an event.
      type: object
      required: [signature, signature_version, public_key_version]
      properties:
        signature: {type: string, description: 'The ECDSA signature, in Base64.'}
        signature_version: {type: string, description: 'A number that says which text was signed, such as `7` or `10`.'}
        public_key_version: {type: string, description: Which of the signer's registered keys verifies it.}
        signing_public_key:
          type: string
          description: The key that the signer claims. Verify with the key from `publicKeys`, never with this.
        message_signing_key_info_list:
          type: array
          items: {$ref: '#/components/schemas/ChatSigningKey'}
          description: The signing keys of the members, as the signer knew them.

    ChatSigningKey:
      description: The key that one member signs with.
      type: object
      properties:
        member_id: {type: string, description: The member's user id.}
        public_key_version: {type: string, description: Which of the member's registered keys it is.}
        signing_public_key: {type: string, description: 'The key, in Base64.'}

    ChatConversationType:
      description: Whether a conversation is between two people or in a group.
      x-since: 1.1.0
      type: string
      enum: [direct, group]

    ChatConversationField:
      description: Extra keys to ask for on an encrypted conversation.
      x-fields: {of: ChatConversation}
      type: string
      enum:
        [admin_ids, admin_settings, created_at, group_avatar_url, group_description, group_description_key_version,
         group_name, id, invite, is_archived, is_muted, last_read_event_id, member_ids, message_ttl_ms,
         message_ttl_msec, newest_event_id, participant_ids, pending_member_ids, screen_capture_blocking_enabled,
         screen_capture_detection_enabled, type, unread, updated_at]
      x-values-since:
        1.1.0: [admin_settings, group_description, group_description_key_version, invite, is_archived,
                last_read_event_id, newest_event_id, pending_member_ids, unread]

    ChatConversationExpansion:
      description: Objects named by an encrypted conversation that X can add to `includes`.
      x-expands:
        Includes.users: [admin_ids, member_ids, participant_ids]
      x-most: {admin_ids: {user: 10}, member_ids: {user: 10}, participant_ids: {user: 10}}
      type: string
      enum: [admin_ids, member_ids, participant_ids]
