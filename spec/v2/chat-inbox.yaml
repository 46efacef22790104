paths:
  /2/chat/message_requests:
    get:
      operationId: chat.messageRequests
      x-since: 1.1.0
      tags: [chat]
      summary: Lists the conversations that strangers have started and the user has yet to accept.
      description: Accepting or deleting requests while you page can skip or repeat others, so read them all first.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: inbox_type
          in: query
          schema: {$ref: '#/components/schemas/ChatRequestInbox'}
          description: Which folder to list. X assumes `you_may_know`.
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 50, default: 10}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - name: chat_message_request.fields
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/ChatRequestField'}}
          x-name: chatRequestFields
          description: Extra keys to return on a request.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatRequestPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/message_requests/{id}:
    get:
      operationId: chat.messageRequest
      x-since: 1.1.0
      tags: [chat]
      summary: Gets whether a message request is pending with one user, and its newest events.
      description: X then counts those messages as delivered.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatRequestId'
        - name: chat_message_request_detail.fields
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/ChatRequestDetailField'}}
          x-name: chatRequestDetailFields
          description: Extra keys to return.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatRequestDetailReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/message_requests/{id}/accept:
    post:
      operationId: chat.acceptMessageRequest
      x-since: 1.1.0
      tags: [chat]
      summary: Moves a message request into the user's inbox.
      description: Answering a request does not accept it. X answers 404 if none is pending, as after an earlier accept.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ChatRequestId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/settings:
    get:
      operationId: chat.settings
      x-since: 1.1.0
      tags: [chat]
      summary: Gets who may message and call the signed-in user.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - name: chat_settings.fields
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/ChatSettingsField'}}
          description: Extra keys to return.
      responses:
        '200': {$ref: '#/components/responses/ChatSettingsReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    put:
      operationId: chat.updateSettings
      x-since: 1.1.0
      tags: [chat]
      summary: Changes who may message and call the signed-in user.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: privacy.update}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              anyOf:
              - {required: [allow_dms_from]}
              - {required: [always_allow_dms_from_subscribers]}
              - {required: [dm_quality_filter]}
              - {required: [dm_receipt_settings]}
              - {required: [av_settings]}
              properties:
                allow_dms_from:
                  allOf: [{$ref: '#/components/schemas/ChatSenders'}]
                  description: Who may start a conversation. X may refuse `FOLLOWING` for a bot.
                always_allow_dms_from_subscribers:
                  type: boolean
                  description: Lets paying subscribers write, whatever `allowDmsFrom` says.
                dm_quality_filter:
                  allOf: [{$ref: '#/components/schemas/ChatQualityFilter'}]
                  x-name: qualityFilter
                  description: Whether likely spam goes to a folder of its own.
                dm_receipt_settings:
                  allOf: [{$ref: '#/components/schemas/ChatReadReceipts'}]
                  x-name: readReceipts
                  description: Whether read receipts are sent and shown.
                av_settings:
                  allOf: [{$ref: '#/components/schemas/ChatCallSettings'}]
                  x-name: callSettings
                  description: Who may call. Give every value that you want to keep, since X may reset the others.
      responses:
        '200': {$ref: '#/components/responses/ChatSettingsReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ChatRequestId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The other user's id, or the two user ids joined by a hyphen.
  responses:
    ChatSettingsReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ChatSettingsReply'}}}
  schemas:
    ChatRequestPage:
      description: Message requests that are waiting.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ChatRequest'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatRequest:
      description: A conversation that a stranger started and the user has yet to accept.
      x-since: 1.1.0
      type: object
      properties:
        conversation_id: {type: string, description: 'The two user ids, joined by a hyphen.'}
        sender_id: {type: string, description: The stranger's user id.}
        sender_recently_modified_profile:
          type: boolean
          description: Whether the stranger's name or picture is new, as an impersonator's often is.
        social_proof_user_ids:
          type: array
          items: {type: string}
          description: Accounts that the user follows and that follow the stranger.
        encoded_message_create_event:
          type: string
          description: The message that X's apps show as a preview, as Thrift in Base64.
        message_events:
          type: array
          items: {type: string}
          description: The latest events, newest first, each as Thrift in Base64.
        conversation_key_events:
          type: array
          items: {type: string}
          description: The encoded key changes that decrypt them, if they are encrypted.
        has_more_events: {type: boolean, description: Whether `events` has older ones.}

    ChatRequestDetailReply:
      description: The state of one message request.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ChatRequestDetail'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatRequestDetail:
      description: Whether a message request is pending between two users, with its newest events.
      x-since: 1.1.0
      type: object
      properties:
        conversation_id: {type: string, description: 'The two user ids, joined by a hyphen.'}
        participant_id: {type: string, description: The other user's id.}
        message_request_state:
          allOf: [{$ref: '#/components/schemas/ChatRequestState'}]
          x-name: state
          description: Which of the two is waiting to be accepted, if either is.
        message_events:
          type: array
          items: {type: string}
          description: The latest events, newest first, each as Thrift in Base64.
        conversation_key_events:
          type: array
          items: {type: string}
          description: The encoded key changes that decrypt them, if they are encrypted.
        has_more_events:
          type: boolean
          description: Whether there may be older events. It is true whenever there are any events at all.

    ChatSettingsReply:
      description: A user's Chat settings.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ChatSettings'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatSettings:
      description: Who may message and call a user.
      x-since: 1.1.0
      type: object
      properties:
        allow_dms_from:
          allOf: [{$ref: '#/components/schemas/ChatSenders'}]
          description: Who may start a conversation.
        always_allow_dms_from_subscribers:
          type: boolean
          description: Whether paying subscribers may write, whatever `allowDmsFrom` says.
        dm_quality_filter:
          allOf: [{$ref: '#/components/schemas/ChatQualityFilter'}]
          x-name: qualityFilter
          description: Whether likely spam goes to a folder of its own.
        dm_receipt_settings:
          allOf: [{$ref: '#/components/schemas/ChatReadReceipts'}]
          x-name: readReceipts
          description: Whether read receipts are sent and shown. One setting does both.
        av_settings:
          allOf: [{$ref: '#/components/schemas/ChatCallSettings'}]
          x-name: callSettings
          description: Who may call, by voice or video.

    ChatCallSettings:
      description: A user's settings for voice and video calls.
      x-since: 1.1.0
      type: object
      properties:
        has_av_calls_enabled: {type: boolean, x-name: callsEnabled, description: Whether the user takes calls at all.}
        has_enhanced_call_privacy_enabled:
          type: boolean
          x-name: enhancedPrivacy
          description: Whether calls go through X's servers, which hides the user's address.
        av_call_permissions:
          allOf: [{$ref: '#/components/schemas/ChatCallers'}]
          x-name: callers
          description: Whose calls ring.

    ChatCallers:
      description: Whose calls a user takes.
      x-since: 1.1.0
      type: object
      properties:
        accept_calls_from_everyone: {type: boolean, x-name: everyone, description: Whether any account may call.}
        accept_calls_from_following:
          type: boolean
          x-name: following
          description: Whether accounts that the user follows may call.
        accept_calls_from_verified:
          type: boolean
          x-name: verified
          description: Whether accounts with a check mark may call.
        accept_calls_from_addressbook:
          type: boolean
          x-name: addressBook
          description: Whether the user's uploaded contacts may call.

    ChatRequestInbox:
      description: A folder of message requests. `low_quality` holds likely spam.
      x-since: 1.1.0
      type: string
      enum: [you_may_know, low_quality]

    ChatRequestState:
      description: Whether a message request awaits the user (`received`), the other person (`sent`) or nobody.
      x-since: 1.1.0
      type: string
      enum: [received, sent, none]

    ChatSenders:
      description: Who may start a conversation with a user. `following` means the accounts that the user follows.
      x-since: 1.1.0
      type: string
      enum: [all, verified, following]

    ChatQualityFilter:
      description: Whether message requests that look like spam are set apart.
      x-since: 1.1.0
      type: string
      enum: [enabled, disabled]

    ChatReadReceipts:
      description: Whether a user sends and sees read receipts.
      x-since: 1.1.0
      type: string
      enum: [all_enabled, all_disabled]

    ChatRequestField:
      description: Extra keys to ask for on a listed message request.
      x-since: 1.1.0
      x-fields: {of: ChatRequest}
      type: string
      enum:
        [conversation_id, conversation_key_events, encoded_message_create_event, has_more_events, message_events,
         sender_id, sender_recently_modified_profile, social_proof_user_ids]

    ChatRequestDetailField:
      description: Extra keys to ask for on a single message request.
      x-since: 1.1.0
      x-fields: {of: ChatRequestDetail}
      type: string
      enum:
        [conversation_id, conversation_key_events, has_more_events, message_events, message_request_state,
         participant_id]

    ChatSettingsField:
      description: Extra keys to ask for on Chat settings.
      x-since: 1.1.0
      x-fields: {of: ChatSettings}
      type: string
      enum: [allow_dms_from, always_allow_dms_from_subscribers, av_settings, dm_quality_filter, dm_receipt_settings]
