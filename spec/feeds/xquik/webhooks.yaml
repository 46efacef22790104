paths:
  /api/v1/webhooks:
    post:
      operationId: webhooks.create
      x-since: 1.2.0
      tags: [webhooks]
      summary: Registers a webhook. The response is the only place where its secret is shown.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [url, eventTypes]
              properties:
                url: {type: string, description: A public HTTPS address.}
                eventTypes:
                  type: array
                  items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
                  minItems: 1
                  description: The types of event to send.
      responses:
        '201': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikWebhook'}}}}
        default: {description: An error.}
    get:
      operationId: webhooks.list
      x-since: 1.2.0
      tags: [webhooks]
      summary: Lists the webhooks, without their secrets.
      x-paging: {style: token, items: webhooks, param: cursor, next: nextCursor}
      parameters:
        - $ref: 'monitors.yaml#/components/parameters/Cursor'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikWebhookPage'}}}}
        default: {description: An error.}
  /api/v1/webhooks/{id}:
    patch:
      operationId: webhooks.update
      x-since: 1.2.0
      tags: [webhooks]
      summary: Changes or pauses a webhook.
      x-idempotent: true
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The webhook's id.}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                url: {type: string, description: A public HTTPS address.}
                eventTypes:
                  type: array
                  items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
                  minItems: 1
                  description: The types of event to send.
                isActive: {type: boolean, description: False pauses it.}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikWebhook'}}}}
        default: {description: An error.}
    delete:
      operationId: webhooks.delete
      x-since: 1.2.0
      tags: [webhooks]
      summary: Deletes a webhook.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The webhook's id.}
      responses:
        '200': {description: Done.}
        default: {description: An error.}
  /api/v1/webhooks/{id}/test:
    post:
      operationId: webhooks.test
      x-since: 1.2.0
      tags: [webhooks]
      summary: Sends a signed `webhook.test` event, and tells how the receiver answered.
      x-idempotent: true
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The webhook's id.}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikTestResult'}}}}
        default: {description: An error.}
  /api/v1/webhooks/{id}/resume:
    post:
      operationId: webhooks.resume
      x-since: 1.2.0
      tags: [webhooks]
      summary: Sends a test, and if that succeeds, every delivery that is waiting or has failed.
      x-idempotent: true
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The webhook's id.}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikTestResult'}}}}
        default: {description: An error.}
  /api/v1/webhooks/{id}/deliveries:
    get:
      operationId: webhooks.deliveries
      x-since: 1.2.0
      tags: [webhooks]
      summary: Lists a webhook's deliveries, newest first.
      x-paging: {style: token, items: deliveries, param: cursor, next: nextCursor}
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The webhook's id.}
        - $ref: 'monitors.yaml#/components/parameters/Cursor'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikDeliveryPage'}}}}
        default: {description: An error.}

components:
  schemas:
    XquikWebhookPage:
      type: object
      x-since: 1.2.0
      description: One page of webhooks.
      properties:
        webhooks: {type: array, items: {$ref: '#/components/schemas/XquikWebhook'}, description: The webhooks.}
        nextCursor: {type: string, description: 'Leads to the next page, if there is one.'}
    XquikWebhook:
      type: object
      x-since: 1.2.0
      description: An address that Xquik posts events to.
      required: [id, url]
      properties:
        id: {type: string, description: The webhook's id.}
        url: {type: string, description: The address.}
        eventTypes:
          type: array
          items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
          description: The types of event to send.
        secret: {type: string, format: password, description: Signs its deliveries. Only a new webhook has it.}
        isActive: {type: boolean, description: False while it is paused.}
        deliveryStatus: {type: string, description: '`active`, `paused` or `needs_attention`.'}
        consecutiveFailures: {type: integer, description: How many attempts in a row have failed.}
        createdAt: {type: string, format: date-time, description: When it was made.}
    XquikTestResult:
      type: object
      x-since: 1.2.0
      description: How a receiver answered a test.
      properties:
        success: {type: boolean, description: Whether it accepted the test.}
        statusCode: {type: integer, format: int32, description: 'Its HTTP status, or 0 if it was not reached.'}
        error: {type: string, description: What went wrong.}
    XquikDeliveryPage:
      type: object
      x-since: 1.2.0
      description: One page of deliveries.
      properties:
        deliveries: {type: array, items: {$ref: '#/components/schemas/XquikDelivery'}, description: The deliveries.}
        nextCursor: {type: string, description: 'Leads to the next page, if there is one.'}
    XquikDelivery:
      type: object
      x-since: 1.2.0
      description: The attempts to send one event to one webhook.
      required: [id, streamEventId, status]
      properties:
        id: {type: string, description: 'The `deliveryId` in its body.'}
        streamEventId: {type: string, description: The event's id.}
        status: {type: string, description: '`pending`, `delivered`, `failed`, or after 7 days `exhausted`.'}
        attempts: {type: integer, format: int32, description: How often it has been sent.}
        lastStatusCode: {type: integer, format: int32, description: The receiver's last HTTP status.}
        lastError: {type: string, description: Why the last attempt failed.}
        createdAt: {type: string, format: date-time, description: When it was queued.}
        deliveredAt: {type: string, format: date-time, description: When it was accepted.}
