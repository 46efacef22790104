paths:
  /2/chat/conversations/{id}/keys:
    get:
      operationId: chat.conversationKeys
      x-since: 1.1.0
      tags: [chat]
      summary: Gets a conversation's newest key, or the versions that you name.
      description: A conversation or a version that X cannot find is reported in `errors`, and nothing is thrown.
      security: [{oauth2: [dm.read]}, {oauth1: []}]
      x-partial: true
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
        - name: key_versions
          in: query
          explode: false
          schema: {type: array, items: {type: string}, minItems: 1, maxItems: 20}
          description: The versions wanted, as events name them.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatConversationKeyPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: chat.addKeys
      tags: [chat]
      summary: Sets or rotates a conversation's key.
      description: A one-to-one conversation needs a key before its first message.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - $ref: chat.yaml#/components/parameters/ChatId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [conversation_key_version, conversation_participant_keys]
              properties:
                conversation_key_version:
                  type: string
                  description: A number above the last version. By custom it is the time in epoch milliseconds.
                conversation_participant_keys:
                  type: array
                  items: {$ref: '#/components/schemas/ChatParticipantKey'}
                  x-name: participantKeys
                  description: The new key, encrypted once for each person in the conversation.
                base64_encoded_key_rotation: {type: string, description: The encoded record of the rotation.}
                action_signatures:
                  type: array
                  items: {$ref: 'chat.yaml#/components/schemas/ChatActionSignature'}
                  description: Signatures that let the other devices verify the change.
      responses:
        '200': {$ref: 'chat.yaml#/components/responses/ChatResultReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/public_keys:
    get:
      operationId: chat.publicKeys
      tags: [chat]
      summary: Gets a user's public keys.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - name: user_id
          in: path
          required: true
          schema: {type: string, format: user-id}
          description: The id of the user whose keys you want.
        - $ref: '#/components/parameters/ChatKeyFields'
      responses:
        '200': {$ref: '#/components/responses/ChatKeyPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: chat.addPublicKey
      tags: [chat]
      summary: Registers a public key for the signed-in user.
      description: X chooses the key's version, and returns it.
      security: [{oauth2: [dm.write, tweet.read, users.read]}, {oauth1: []}]
      x-args: [[version, publicKey], [publicKey]]
      parameters:
        - {name: user_id, in: path, required: true, schema: {type: string, format: user-id}, description: The signed-in user's own id.}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [public_key]
              properties:
                version: {type: string, x-since: 1.1.0, deprecated: true, description: X now chooses the version itself. Leave it out.}
                public_key:
                  allOf: [{$ref: '#/components/schemas/ChatKey'}]
                  description: The identity key and the signing key, with the signature that binds them.
                generate_version:
                  type: boolean
                  deprecated: true
                  description: X now always chooses the version. Leave it out.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatKeyReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/public_keys:
    get:
      operationId: chat.lookupPublicKeys
      tags: [chat]
      summary: Gets the public keys of several users.
      security: [{oauth2: [dm.read, tweet.read, users.read]}, {oauth1: []}]
      x-batch: {param: ids, size: 100}
      parameters:
        - name: ids
          in: query
          required: true
          explode: false
          schema: {type: array, items: {type: string, format: user-id}, minItems: 1}
          x-name: userIds
          description: The ids of the users whose keys you want. Each key says whose it is.
        - $ref: '#/components/parameters/ChatKeyFields'
      responses:
        '200': {$ref: '#/components/responses/ChatKeyPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/chat/features:
    get:
      operationId: chat.features
      x-since: 1.1.0
      tags: [chat]
      summary: Gets the switches that tell a Chat client which message format to send.
      description: It takes no credentials.
      security: []
      parameters:
        - name: bucket
          in: query
          schema: {type: integer, format: int32, minimum: 0, maximum: 9999}
          description: >-
            The sender's place in a gradual rollout, such as the last four digits of their id. Without it, X goes by the
            caller's address.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ChatFeatures'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ChatKeyFields:
      name: public_key.fields
      x-name: chatKeyFields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ChatKeyField'}}
      description: Extra keys to return on a public key.
  responses:
    ChatKeyPage:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ChatKeyPage'}}}
  schemas:
    ChatConversationKeyPage:
      description: Keys of one conversation.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/ChatConversationKey'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatConversationKey:
      description: The event that set one version of a conversation's key.
      x-since: 1.1.0
      type: object
      required: [key_version, encoded_event]
      properties:
        key_version: {type: string, description: 'The version, as the events that it encrypts name it.'}
        conversation_id:
          type: string
          description: The conversation's own id, even if the request named the other user.
        encoded_event:
          type: string
          description: The key change, as Thrift in Base64. It holds the key encrypted for each member.

    ChatParticipantKey:
      description: A conversation's key, encrypted for one member.
      type: object
      properties:
        user_id: {type: string, description: The member who can decrypt it.}
        encrypted_conversation_key:
          type: string
          description: The conversation key, encrypted with that member's identity key, in Base64.
        public_key_version: {type: string, description: Which of the member's registered keys was used.}

    ChatMessageKey:
      description: One message's own key, encrypted under a new conversation key.
      x-since: 1.1.0
      type: object
      required: [base64_encoded_encrypted_pmk, message_sequence_id]
      properties:
        base64_encoded_encrypted_pmk: {type: string, x-name: encryptedKey, description: 'The encrypted key, in Base64.'}
        message_sequence_id: {type: string, description: The id of the event that holds the message.}
        pme_sequence_id:
          type: string
          x-name: originSequenceId
          description: The id of the event that the key first came in.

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
        data: {type: array, items: {$ref: '#/components/schemas/ChatKey'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChatKey:
      description: A user's public keys for encrypting and signing.
      type: object
      properties:
        user_id: {type: string, x-since: 1.1.0, description: Whose key it is. Only `lookupPublicKeys` returns it.}
        public_key: {type: string, description: 'The identity key, in Base64. Conversation keys are encrypted to it.'}
        public_key_version:
          type: string
          x-aliases: [version]
          description: The number by which signatures and conversation keys name this key.
        public_key_fingerprint: {type: string, description: 'A hash of the identity key, sent when registering it.'}
        signing_public_key: {type: string, description: 'The key that verifies the user''s signatures, in Base64.'}
        signing_public_key_signature:
          type: string
          description: A signature over the signing key, sent when registering it.
        identity_public_key_signature:
          type: string
          description: The signature that binds the identity key and the signing key together.
        registration_method:
          type: string
          description: How the private keys are backed up. It is sent when registering.
        error_code: {type: string, description: Why a registration failed. Only older replies have it.}
        juicebox_config:
          type: object
          x-aliases: [token_map]
          description: Where the private key's backup is kept. It holds access tokens, so do not log it.

    ChatFeatures:
      description: X's switches for Chat clients.
      x-since: 1.1.0
      type: object
      properties:
        features:
          type: object
          additionalProperties: {type: boolean}
          description: >-
            The switches by name. `v1_send` says to send in the newer message format. An absent switch is off.

    ChatKeyField:
      description: Extra keys to ask for on a public key.
      x-fields: {of: ChatKey}
      type: string
      enum:
        [identity_public_key_signature, juicebox_config, public_key, public_key_version, signing_public_key, user_id,
         version]
      x-values-since: {1.1.0: [user_id]}
