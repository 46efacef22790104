paths:
  /2/chat/conversations/{id}/read:
    post:
      operationId: chat.markRead
      tags: [chat]
      summary: Marks a conversation as read.
      description: >-
        With a signature, it is read up to the event that the signature names. Without one, all of it is, and the other
        people's apps drop the receipt.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-args: [[seenUntilSequenceId], []]
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                seen_until_sequence_id:
                  type: string
                  x-since: 1.1.0
                  deprecated: true
                  description: X ignores it. Name the event in `actionSignatures` instead.
                action_signatures:
                  type: array
                  x-since: 1.1.0
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: One signature, over the read receipt.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/unread:
    post:
      operationId: chat.markUnread
      x-since: 1.1.0
      tags: [chat]
      summary: Marks a conversation as unread in X's apps.
      description: The conversation's `unread` field does not change, since it follows read receipts.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/typing:
    post:
      operationId: chat.indicateTyping
      tags: [chat]
      summary: Shows the others that the user is typing.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/archive:
    post:
      operationId: chat.archive
      x-since: 1.1.0
      tags: [chat]
      summary: Archives a conversation, for the signed-in user alone.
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
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/unarchive:
    post:
      operationId: chat.unarchive
      x-since: 1.1.0
      tags: [chat]
      summary: Brings a conversation back from the archive.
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
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/mute:
    post:
      operationId: chat.mute
      x-since: 1.1.0
      tags: [chat]
      summary: Turns off the signed-in user's notifications for a conversation.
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
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/unmute:
    post:
      operationId: chat.unmute
      x-since: 1.1.0
      tags: [chat]
      summary: Turns a conversation's notifications back on.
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
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/delete:
    post:
      operationId: chat.deleteConversation
      x-since: 1.1.0
      tags: [chat]
      summary: Deletes a conversation or a message request, for the signed-in user alone.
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
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/message_ttl:
    put:
      operationId: chat.setMessageTtl
      x-since: 1.1.0
      tags: [chat]
      summary: Makes new messages disappear after a time, for everyone in the conversation.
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
              required: [message_ttl_ms]
              properties:
                message_ttl_ms: {type: string, description: 'How long a message lasts, as a number of milliseconds.'}
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/message_ttl/remove:
    post:
      operationId: chat.removeMessageTtl
      x-since: 1.1.0
      tags: [chat]
      summary: Stops new messages from disappearing.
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
              properties:
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/conversations/{id}/screen_capture:
    put:
      operationId: chat.blockScreenCapture
      x-since: 1.1.0
      tags: [chat]
      summary: Forbids or allows screenshots, for everyone in the conversation.
      description: In a group, only an admin can change it.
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
              required: [blocking]
              properties:
                blocking: {type: boolean, description: True to forbid screenshots.}
                blocking_action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  x-name: actionSignatures
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
      x-variants:
        - operationId: chat.detectScreenCapture
          x-since: 1.1.0
          summary: Sets whether everyone in the conversation is told of screenshots.
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  type: object
                  required: [detection]
                  properties:
                    detection: {type: boolean, description: True to announce screenshots.}
                    detection_action_signatures:
                      type: array
                      items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                      x-name: actionSignatures
                      description: Signatures that let the other devices verify the change.
