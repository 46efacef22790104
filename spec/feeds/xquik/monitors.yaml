paths:
  /api/v1/monitors:
    post:
      operationId: monitors.create
      x-since: 1.2.0
      tags: [monitors]
      summary: Starts watching an account. Xquik bills each hour for which a monitor is active.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [username, eventTypes]
              properties:
                username: {type: string, description: The account's handle.}
                eventTypes:
                  type: array
                  items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
                  minItems: 1
                  description: The types of event to send.
      responses:
        '201': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitor'}}}}
        default: {description: An error.}
    get:
      operationId: monitors.list
      x-since: 1.2.0
      tags: [monitors]
      summary: Lists these monitors, active or paused.
      x-paging: {style: token, items: monitors, param: cursor, next: nextCursor}
      parameters:
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitorPage'}}}}
        default: {description: An error.}
  /api/v1/monitors/{id}:
    patch:
      operationId: monitors.update
      x-since: 1.2.0
      tags: [monitors]
      summary: Changes, pauses or restarts a monitor.
      x-idempotent: true
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The monitor's id.}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                eventTypes:
                  type: array
                  items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
                  minItems: 1
                  description: The types of event to send.
                isActive: {type: boolean, description: 'False pauses it, and its billing.'}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitor'}}}}
        default: {description: An error.}
    delete:
      operationId: monitors.delete
      x-since: 1.2.0
      tags: [monitors]
      summary: Deletes a monitor, and its deliveries that are waiting.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The monitor's id.}
      responses:
        '200': {description: Done.}
        default: {description: An error.}
  /api/v1/monitors/keywords:
    post:
      operationId: keywordMonitors.create
      x-since: 1.2.0
      tags: [keywordMonitors]
      summary: Starts watching a search. Xquik bills each hour for which a monitor is active.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [query, eventTypes]
              properties:
                query: {type: string, description: What to search for.}
                eventTypes:
                  type: array
                  items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
                  minItems: 1
                  description: The types of event to send.
      responses:
        '201': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitor'}}}}
        default: {description: An error.}
    get:
      operationId: keywordMonitors.list
      x-since: 1.2.0
      tags: [keywordMonitors]
      summary: Lists these monitors, active or paused.
      x-paging: {style: token, items: monitors, param: cursor, next: nextCursor}
      parameters:
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitorPage'}}}}
        default: {description: An error.}
  /api/v1/monitors/keywords/{id}:
    patch:
      operationId: keywordMonitors.update
      x-since: 1.2.0
      tags: [keywordMonitors]
      summary: Changes, pauses or restarts a monitor.
      x-idempotent: true
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The monitor's id.}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                eventTypes:
                  type: array
                  items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
                  minItems: 1
                  description: The types of event to send.
                isActive: {type: boolean, description: 'False pauses it, and its billing.'}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitor'}}}}
        default: {description: An error.}
    delete:
      operationId: keywordMonitors.delete
      x-since: 1.2.0
      tags: [keywordMonitors]
      summary: Deletes a monitor, and its deliveries that are waiting.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The monitor's id.}
      responses:
        '200': {description: Done.}
        default: {description: An error.}
  /api/v1/monitors/posts:
    post:
      operationId: postMonitors.create
      x-since: 1.2.0
      tags: [postMonitors]
      summary: Starts watching a tweet. Xquik bills each hour for which a monitor is active.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [post, eventTypes]
              properties:
                post: {type: string, description: The tweet's id or link.}
                eventTypes:
                  type: array
                  items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
                  minItems: 1
                  description: The types of event to send.
      responses:
        '201': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitor'}}}}
        default: {description: An error.}
    get:
      operationId: postMonitors.list
      x-since: 1.2.0
      tags: [postMonitors]
      summary: Lists these monitors, active or paused.
      x-paging: {style: token, items: monitors, param: cursor, next: nextCursor}
      parameters:
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitorPage'}}}}
        default: {description: An error.}
  /api/v1/monitors/posts/{id}:
    patch:
      operationId: postMonitors.update
      x-since: 1.2.0
      tags: [postMonitors]
      summary: Changes, pauses or restarts a monitor.
      x-idempotent: true
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The monitor's id.}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                eventTypes:
                  type: array
                  items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
                  minItems: 1
                  description: The types of event to send.
                isActive: {type: boolean, description: 'False pauses it, and its billing.'}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XquikMonitor'}}}}
        default: {description: An error.}
    delete:
      operationId: postMonitors.delete
      x-since: 1.2.0
      tags: [postMonitors]
      summary: Deletes a monitor, and its deliveries that are waiting.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The monitor's id.}
      responses:
        '200': {description: Done.}
        default: {description: An error.}

components:
  parameters:
    Cursor: {name: cursor, in: query, schema: {type: string}, description: The `nextCursor` of the page before.}
  schemas:
    XquikMonitorPage:
      type: object
      x-since: 1.2.0
      description: One page of monitors.
      properties:
        monitors: {type: array, items: {$ref: '#/components/schemas/XquikMonitor'}, description: The monitors.}
        nextCursor: {type: string, description: 'Leads to the next page, if there is one.'}
    XquikMonitor:
      type: object
      x-since: 1.2.0
      description: A watch on an account, a search or a tweet.
      required: [id]
      properties:
        id: {type: string, description: The monitor's id.}
        name: {type: string, description: Your label for it.}
        username: {type: string, description: The account that it watches.}
        xUserId: {type: string, x-name: userId, description: That account's id.}
        query: {type: string, description: The search that it watches.}
        postId: {type: string, description: The tweet that it watches.}
        eventTypes:
          type: array
          items: {$ref: 'events.yaml#/components/schemas/XquikEventType'}
          description: The types of event to send.
        isActive: {type: boolean, description: False while it is paused.}
        pausedReason: {type: string, description: 'Why Xquik paused it, such as `insufficient_credits`.'}
        createdAt: {type: string, format: date-time, description: When it was made.}
        nextBillingAt: {type: string, format: date-time, description: When its next hour is billed.}
