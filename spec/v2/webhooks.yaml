paths:
  /2/webhooks:
    get:
      operationId: webhooks.list
      tags: [webhooks]
      summary: Lists the app's webhooks.
      security: [{bearer: []}, {oauth2: []}, {oauth1: []}]
      x-prefer: [bearer]
      parameters:
        - $ref: '#/components/parameters/WebhookFields'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/WebhookPage'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: webhooks.create
      tags: [webhooks]
      summary: Registers a webhook, which must already answer X's challenge.
      security: [{bearer: []}, {oauth2: []}, {oauth1: []}]
      x-prefer: [bearer, oauth1]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [url]
              properties:
                url: {type: string, minLength: 1, maxLength: 200, description: An HTTPS address with no port.}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/WebhookReply'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/webhooks/{id}:
    put:
      operationId: webhooks.validate
      tags: [webhooks]
      summary: Makes X challenge a webhook again, which revives an invalid one.
      security: [{bearer: []}, {oauth2: []}, {oauth1: []}]
      x-prefer: [bearer, oauth1]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/RegisteredWebhookId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: webhooks.delete
      tags: [webhooks]
      summary: Removes a webhook.
      security: [{bearer: []}, {oauth2: []}, {oauth1: []}]
      x-prefer: [bearer, oauth1]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/RegisteredWebhookId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/webhooks/replay:
    post:
      operationId: webhooks.replay
      tags: [webhooks]
      summary: Asks X to deliver again the events of a period in the last 24 hours.
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [webhook_id, from_date, to_date]
              properties:
                webhook_id: {type: string, description: The webhook whose events to deliver again. It must be valid.}
                from_date:
                  type: string
                  format: minute-stamp
                  x-name: from
                  description: At least 31 minutes ago. Seconds are dropped.
                to_date:
                  type: string
                  format: minute-stamp
                  x-name: to
                  description: At least 10 minutes ago. Seconds are dropped.
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/ReplayJobReply'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/search/webhooks:
    get:
      operationId: webhooks.streamLinks
      tags: [webhooks]
      summary: Lists the webhooks that the filtered stream is delivered to.
      security: [{bearer: []}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/StreamLinkPage'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/search/webhooks/{id}:
    post:
      operationId: webhooks.linkStream
      tags: [webhooks]
      summary: Delivers the filtered stream to a webhook.
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/RegisteredWebhookId'
        - $ref: tweets.yaml#/components/parameters/TweetFields
        - $ref: tweets.yaml#/components/parameters/TweetExpansions
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: media.yaml#/components/parameters/MediaFields
        - $ref: polls.yaml#/components/parameters/PollFields
        - $ref: places.yaml#/components/parameters/PlaceFields
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: webhooks.unlinkStream
      tags: [webhooks]
      summary: Stops delivering the filtered stream to a webhook.
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/RegisteredWebhookId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    RegisteredWebhookId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The id that X gave the webhook, from `create` or `list`.
    WebhookFields:
      name: webhook_config.fields
      x-name: webhookFields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/WebhookField'}}
      description: Extra keys to return on a webhook.
  schemas:
    WebhookReply:
      description: One webhook.
      type: object
      required: [data]
      properties:
        data: {allOf: [{$ref: '#/components/schemas/Webhook'}], x-unwrapped: true}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    WebhookPage:
      description: An app's webhooks.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Webhook'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    Webhook:
      description: An address that X delivers events to.
      type: object
      required: [id, url]
      properties:
        id: {type: string, description: What subscriptions name to have their events delivered here.}
        url: {type: string, description: The HTTPS address that X posts events and challenges to.}
        valid: {type: boolean, description: False once it has failed a challenge. X then delivers nothing to it.}
        created_at: {type: string, format: date-time, description: When it was registered.}

    ReplayJobReply:
      description: The response to asking for a replay.
      type: object
      required: [data]
      properties:
        data: {allOf: [{$ref: '#/components/schemas/ReplayJob'}], x-unwrapped: true}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ReplayJob:
      description: A replay that X has accepted. Its end is reported to the webhook.
      type: object
      required: [job_id]
      properties:
        job_id: {type: string, description: The last delivery of the replay carries the same id.}
        created_at: {type: string, format: date-time, description: When X accepted the request.}

    StreamLinkPage:
      description: The filtered stream's links to webhooks.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/StreamLink'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    StreamLink:
      description: A link from the filtered stream to a webhook.
      type: object
      required: [webhook_id]
      properties:
        webhook_id: {type: string, description: The webhook's id.}
        application_id: {type: string, description: The app's id.}
        business_user_id: {type: string}
        instance_id: {type: string}
        fields: {type: array, items: {type: string}, description: The fields and expansions that deliveries have.}
        created_at: {type: string, format: date-time, description: When the link was made.}

    WebhookField:
      description: Extra keys to ask for on a webhook.
      x-fields: {of: Webhook}
      type: string
      enum: [created_at, id, url, valid]
