paths:
  /2/bots:
    get:
      operationId: bots.list
      x-since: 1.1.0
      tags: [bots]
      summary: Lists the project's bots.
      security: [{bearer: []}]
      x-billing: {perItem: user}
      parameters:
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/BotPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: bots.create
      x-since: 1.1.0
      tags: [bots]
      summary: Creates a bot account and its token.
      description: >-
        If the project already has a bot with this handle, X gives that bot a new token and revokes its old one. A
        user's token works only for an admin of the developer account.
      security: [{bearer: []}, {oauth2: []}]
      x-idempotent: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [handle]
              properties:
                handle:
                  type: string
                  minLength: 5
                  maxLength: 15
                  description: The bot's handle, of letters, digits and underscores.
                display_name:
                  type: string
                  minLength: 1
                  maxLength: 50
                  description: The name on its profile. Without it, X uses the handle.
                org_only:
                  type: boolean
                  description: >-
                    Hides the bot from everyone outside your developer account. It counts only when the bot is first
                    made.
                scopes:
                  type: array
                  items: {type: string}
                  description: >-
                    What the token may do. Without it, X grants what Chat needs: `dm.read`, `dm.write`, `tweet.read`,
                    `users.read` and `media.write`.
      responses:
        '201': {$ref: '#/components/responses/BotTokenReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/bots/{id}:
    put:
      operationId: bots.update
      x-since: 1.1.0
      tags: [bots]
      summary: Changes a bot's names, or who may message it.
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/BotId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                handle:
                  type: string
                  minLength: 5
                  maxLength: 15
                  description: A new handle, of letters, digits and underscores.
                display_name: {type: string, minLength: 1, maxLength: 50, description: A new name for its profile.}
                dm_permission:
                  allOf: [{$ref: '#/components/schemas/BotSenders'}]
                  description: Who may message the bot. X may refuse `NO_ONE`, and `PREMIUM` for an `orgOnly` bot.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: bots.delete
      x-since: 1.1.0
      tags: [bots]
      summary: Deletes a bot account.
      security: [{bearer: []}, {oauth2: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/BotId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/bots/{id}/token:
    post:
      operationId: bots.rotateToken
      x-since: 1.1.0
      tags: [bots]
      summary: Gives a bot a new token, and revokes all its earlier ones.
      description: A bot has no refresh token, so call this before its token expires.
      security: [{bearer: []}, {oauth2: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/BotId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                scopes:
                  type: array
                  items: {type: string}
                  description: >-
                    What the token may do. Without it, X grants what Chat needs: `dm.read`, `dm.write`, `tweet.read`,
                    `users.read` and `media.write`.
      responses:
        '200': {$ref: '#/components/responses/BotTokenReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: bots.revokeToken
      x-since: 1.1.0
      tags: [bots]
      summary: Revokes a bot's token, and keeps its account.
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/BotId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    BotId: {name: id, in: path, required: true, schema: {type: string, format: user-id}, description: The bot's user id.}
  responses:
    BotTokenReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/BotTokenReply'}}}
  schemas:
    BotPage:
      description: A project's bots.
      x-since: 1.1.0
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data:
              type: array
              items: {$ref: 'users.yaml#/components/schemas/User'}
              description: The items that X returned.
            meta: {$ref: '#/components/schemas/BotMeta'}

    BotMeta:
      description: How many bots a project has, and may have.
      x-since: 1.1.0
      type: object
      properties:
        result_count: {type: integer, format: int32, description: How many it has.}
        max_bots: {type: integer, format: int32, description: How many X allows it.}

    BotTokenReply:
      description: A bot with its new token.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/BotToken'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    BotToken:
      description: A bot with its new token.
      x-since: 1.1.0
      type: object
      required: [id, token]
      properties:
        id: {type: string, description: The bot's user id.}
        token:
          type: string
          format: password
          description: An OAuth 2 access token that acts as the bot. X shows it only this once.
        token_expires_at_ms:
          type: integer
          format: epoch-millis
          x-name: expiresAt
          description: When the token stops working.
        scopes: {type: array, items: {type: string}, description: What the token may do.}
        username: {type: string, description: 'The bot''s handle, without the at sign.'}
        name: {type: string, description: The name on the bot's profile.}
        org_only: {type: boolean, description: Whether it is hidden from everyone outside your developer account.}

    BotSenders:
      description: Who may message a bot. `premium` means accounts with a check mark.
      x-since: 1.1.0
      type: string
      enum: [everyone, premium, no_one]
