paths:
  /2/chat/conversations/group/initialize:
    post:
      operationId: chat.initializeGroup
      tags: [chat]
      summary: Reserves the id of a new group.
      security: [{oauth2: [dm.write]}, {oauth1: []}]
      x-idempotent: true
      responses:
        '200': {$ref: 'chat.yaml#/components/responses/ChatResultReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/group:
    post:
      operationId: chat.createGroup
      tags: [chat]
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
                conversation_id: {type: string, description: The id that `initializeGroup` returned.}
                group_members: {type: array, items: {type: string, format: user-id}, description: The user ids of the first members.}
                conversation_key_version:
                  type: string
                  description: The version of the group's first key. By custom it is the time in epoch milliseconds.
                conversation_participant_keys:
                  type: array
                  items: {$ref: 'chat-keys.yaml#/components/schemas/ChatParticipantKey'}
                  x-name: participantKeys
                  description: That key, encrypted once for each member.
                group_admins:
                  type: array
                  items: {type: string, format: user-id}
                  description: The user ids of the admins. Without it, the creator is the only one.
                group_name: {type: string, description: 'The name, encrypted with the conversation key.'}
                group_description: {type: string, description: 'The description, encrypted with the conversation key.'}
                group_avatar_url:
                  type: string
                  description: The address of the picture, encrypted with the conversation key.
                ttl_msec: {type: string, description: 'How long messages last, as a number of milliseconds.'}
                base64_encoded_key_rotation: {type: string, description: The encoded record of the key change.}
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '201': {$ref: 'chat.yaml#/components/responses/ChatResultReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/members:
    post:
      operationId: chat.addMembers
      tags: [chat]
      summary: Adds people to a group, under a new key.
      description: It also approves their requests to join.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_ids]
              properties:
                user_ids: {type: array, items: {type: string, format: user-id}, description: The people to add.}
                conversation_key_version: {type: string, description: The version of the new key.}
                conversation_participant_keys:
                  type: array
                  items: {$ref: 'chat-keys.yaml#/components/schemas/ChatParticipantKey'}
                  x-name: participantKeys
                  description: The new key, encrypted once for each old and new member.
                encrypted_title: {type: string, description: 'The group''s name, encrypted again under the new key.'}
                encrypted_avatar_url:
                  type: string
                  description: The address of its picture, encrypted again under the new key.
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatMembersReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/members/remove:
    post:
      operationId: chat.removeMembers
      x-since: 1.1.0
      tags: [chat]
      summary: Removes people from a group, or leaves it.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_ids]
              properties:
                user_ids:
                  type: array
                  items: {type: string, format: user-id}
                  minItems: 1
                  description: The people to remove. To leave, give the signed-in user's own id.
                group_key_rotation_data:
                  type: object
                  x-flatten: true
                  properties:
                    conversation_key_version:
                      type: string
                      description: The version of the new key. Leaving a group makes none.
                    conversation_participant_keys:
                      type: array
                      items: {$ref: 'chat-keys.yaml#/components/schemas/ChatParticipantKey'}
                      x-name: participantKeys
                      description: The new key, encrypted once for each member who stays.
                    base64_encoded_key_rotation: {type: string, description: The encoded record of the rotation.}
                    encrypted_title:
                      type: string
                      description: The group's name, encrypted again under the new key.
                    encrypted_description:
                      type: string
                      description: Its description, encrypted again under the new key.
                    encrypted_avatar:
                      type: string
                      x-name: encryptedAvatarUrl
                      description: The address of its picture, encrypted again under the new key.
                    rotated_pmk_bundle:
                      type: array
                      items: {$ref: 'chat-keys.yaml#/components/schemas/ChatMessageKey'}
                      x-name: messageKeys
                      description: Keys of single messages, encrypted again under the new key.
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: The signature of the removal, and then that of the key change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/admins:
    post:
      operationId: chat.addAdmins
      x-since: 1.1.0
      tags: [chat]
      summary: Makes members of a group its admins.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_ids]
              properties:
                user_ids: {type: array, items: {type: string, format: user-id}, minItems: 1, description: The members to promote.}
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/admins/remove:
    post:
      operationId: chat.removeAdmins
      x-since: 1.1.0
      tags: [chat]
      summary: Turns admins of a group back into ordinary members.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_ids]
              properties:
                user_ids: {type: array, items: {type: string, format: user-id}, minItems: 1, description: The admins to demote.}
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/admin_settings:
    put:
      operationId: chat.updateAdminSettings
      x-since: 1.1.0
      tags: [chat]
      summary: Sets what only the admins of a group may do.
      description: Settings that you leave out stay as they are, but a signature must cover all six.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              anyOf:
              - {required: [add_member]}
              - {required: [edit_group_info]}
              - {required: [send_message]}
              - {required: [start_call]}
              - {required: [edit_message_ttl]}
              - {required: [block_screen_capture]}
              properties:
                add_member: {type: boolean, description: True to let only admins add people.}
                edit_group_info:
                  type: boolean
                  description: True to let only admins change the name, picture and description.
                send_message: {type: boolean, description: True to let only admins write.}
                start_call: {type: boolean, description: True to let only admins start a call.}
                edit_message_ttl: {type: boolean, description: True to let only admins set how long messages last.}
                block_screen_capture:
                  type: boolean
                  description: True to let only admins forbid screenshots from X's apps.
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/admin_requests:
    get:
      operationId: chat.adminRequests
      x-since: 1.1.0
      tags: [chat]
      summary: Lists the members who have asked to become admins.
      description: Only an admin can see them.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token}
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: chat.requestAdmin
      x-since: 1.1.0
      tags: [chat]
      summary: Asks a group's admins to make the signed-in user one of them.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/admin_requests/{user_id}/approve:
    post:
      operationId: chat.approveAdminRequest
      x-since: 1.1.0
      tags: [chat]
      summary: Grants a request to become an admin.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
        - {name: user_id, in: path, required: true, schema: {type: string, format: user-id}, description: The member who asked.}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/admin_requests/{user_id}/reject:
    post:
      operationId: chat.rejectAdminRequest
      x-since: 1.1.0
      tags: [chat]
      summary: Turns down a request to become an admin.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
        - {name: user_id, in: path, required: true, schema: {type: string, format: user-id}, description: The member who asked.}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/invite:
    post:
      operationId: chat.enableInvite
      x-since: 1.1.0
      tags: [chat]
      summary: Turns on a group's invite link.
      description: The name and picture given here are not encrypted, and anyone with the link sees them.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                invite_url:
                  type: string
                  description: >-
                    The link, which you make: `https://x.com/i/chat/group_join/`, the group's id, a slash, and a token
                    of 10 letters, digits, hyphens or underscores. A signed request needs it.
                decrypted_title:
                  type: string
                  maxLength: 1024
                  x-name: groupName
                  description: The name to show to people who open the link.
                decrypted_avatar_url:
                  type: string
                  maxLength: 2048
                  x-name: groupAvatarUrl
                  description: The HTTPS address of the picture to show them.
                welcome_message: {type: string, maxLength: 1024, description: A greeting to show them.}
                validity_expiry_timestamp_msec:
                  type: string
                  format: epoch-millis
                  x-name: expiresAt
                  description: When the link stops working.
                validity_duration_msec:
                  type: string
                  description: >-
                    How long the link works, as a number of milliseconds. A signed request must use `expiresAt` instead.
                affiliate_user_id: {type: string, format: user-id, description: An affiliated account to tie the link to.}
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: '#/components/responses/ChatInviteReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/invite/disable:
    post:
      operationId: chat.disableInvite
      x-since: 1.1.0
      tags: [chat]
      summary: Turns off a group's invite link, which then stops working.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/invites/{token}:
    get:
      operationId: chat.invite
      x-since: 1.1.0
      tags: [chat]
      summary: Gets what an invite link shows of its group.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
        - name: token
          in: path
          required: true
          schema: {type: string}
          description: The last 10 characters of the link.
        - name: chat_group_invite.fields
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/ChatInviteField'}}
          x-name: chatInviteFields
          description: Extra keys to return on the invite.
      responses:
        '200': {$ref: '#/components/responses/ChatInviteReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/join_requests:
    post:
      operationId: chat.requestToJoin
      x-since: 1.1.0
      tags: [chat]
      summary: Asks to join a group through its invite link.
      description: The request waits until an admin calls `addMembers` or `rejectJoinRequests`.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string, description: The last 10 characters of the link.}
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/join_requests/reject:
    post:
      operationId: chat.rejectJoinRequests
      x-since: 1.1.0
      tags: [chat]
      summary: Turns down requests to join a group.
      description: To approve them, call `addMembers`.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatGroupId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_ids]
              properties:
                user_ids: {type: array, items: {type: string, format: user-id}, minItems: 1, description: The people who asked.}
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ChatGroupId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The group's id, which is `g` and digits.
  responses:
    ChatInviteReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ChatInviteReply'}}}
  schemas:
    ChatMembersReply:
      description: The response to adding people to a group.
      type: object
      properties:
        data:
          allOf: [{$ref: 'tweet-models.yaml#/components/schemas/Tweet'}]
          description: X declares this to be a tweet. Any other keys are among its unknown ones.
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatAdminSettings:
      description: What only the admins of a group may do. True means that other members may not.
      x-since: 1.1.0
      type: object
      properties:
        add_member: {type: boolean, description: Whether adding people is left to admins.}
        edit_group_info: {type: boolean, description: 'Whether the name, picture and description are left to admins.'}
        send_message: {type: boolean, description: Whether only admins can write.}
        start_call: {type: boolean, description: Whether starting a call is left to admins.}
        edit_message_ttl: {type: boolean, description: Whether setting how long messages last is left to admins.}
        block_screen_capture:
          type: boolean
          description: Whether forbidding screenshots is left to admins. Through the API it always is.

    ChatInviteReply:
      description: One invite link.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ChatInvite'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatInvite:
      description: A link by which people can ask to join a group. Nothing in it is encrypted.
      x-since: 1.1.0
      type: object
      properties:
        invite_url: {type: string, description: The link to share.}
        token: {type: string, description: 'The link''s last 10 characters, which `requestToJoin` takes.'}
        conversation_id: {type: string, description: The group that it leads to.}
        expires_at: {type: string, format: date-time, description: When it stops working. Absent if it never does.}
        welcome_message: {type: string, description: The greeting for people who open it.}
        group_name: {type: string, description: 'The name that they see, which need not be the group''s encrypted one.'}
        group_avatar_url:
          type: string
          description: The picture that they see. X leaves out one that it finds sensitive.
        member_count: {type: integer, description: How many people the group holds.}
        join_state:
          allOf: [{$ref: '#/components/schemas/ChatJoinState'}]
          description: How the signed-in user stands to the group.
        admin_user_id:
          type: string
          description: The admin who turned the link on. Only a conversation's own `invite` has it.

    ChatJoinState:
      description: How a user stands to a group.
      x-since: 1.1.0
      type: string
      enum: [member, not_member, removed, requested]

    ChatGroupDetail:
      description: A value of a group that `updateGroup` can change.
      x-since: 1.1.0
      type: string
      enum: [group_name, group_avatar_url, group_description]

    ChatInviteField:
      description: Extra keys to ask for on an invite link.
      x-since: 1.1.0
      x-fields: {of: ChatInvite}
      type: string
      enum:
        [conversation_id, expires_at, group_avatar_url, group_name, invite_url, join_state, member_count, token,
         welcome_message]
