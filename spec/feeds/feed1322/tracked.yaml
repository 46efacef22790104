paths:
  /v1/tracked:
    get:
      operationId: tracked.list
      tags: [tracked]
      summary: Gets the tracked accounts. 1322 does not document how to ask for another page.
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Feed1322TrackedPage'}}}}
        default: {description: An error.}
    post:
      operationId: tracked.add
      tags: [tracked]
      summary: Starts tracking accounts.
      x-idempotent: true
      requestBody: &accounts
        content:
          application/json:
            schema:
              type: object
              required: [identifiers]
              properties:
                identifiers: {type: string, minLength: 1, description: 'Names or ids joined by commas: `a,@b,123`.'}
                type: {type: string, x-send: username, description: The only documented value is `username`.}
      responses:
        '200': {$ref: '#/components/responses/Change'}
        default: {description: An error.}
    delete:
      operationId: tracked.remove
      tags: [tracked]
      summary: Stops tracking accounts.
      x-idempotent: true
      requestBody: *accounts
      responses:
        '200': {$ref: '#/components/responses/Change'}
        default: {description: An error.}

components:
  responses:
    Change: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Feed1322TrackedChange'}}}}
  schemas:
    Feed1322Tier: {type: string, enum: [normal, ultimate], description: 'A level of service, with its own key and socket.'}
    Feed1322TrackedPage:
      type: object
      description: Tracked accounts.
      properties:
        success: {type: boolean}
        tier: {$ref: '#/components/schemas/Feed1322Tier'}
        page: {type: integer, format: int32}
        trackedAccounts: {type: array, items: {$ref: '#/components/schemas/Feed1322TrackedAccount'}}
    Feed1322TrackedAccount:
      type: object
      description: An account that is tracked.
      required: [twitterId, twitterUsername]
      properties:
        twitterId: {type: string}
        twitterUsername: {type: string}
        createdAt: {type: string, format: date-time}
    Feed1322TrackedChange:
      type: object
      description: The response to adding or removing accounts.
      required: [results]
      properties:
        success: {type: boolean}
        message: {type: string}
        tier: {$ref: '#/components/schemas/Feed1322Tier'}
        results: {$ref: '#/components/schemas/Feed1322TrackedResults'}
    Feed1322TrackedResults:
      type: object
      description: What became of each account. 1322 does not document the elements of `skipped` and `failed`.
      properties:
        successful: {type: array, items: {$ref: '#/components/schemas/Feed1322TrackedResult'}}
        skipped: {type: array, items: {}}
        failed: {type: array, items: {}}
    Feed1322TrackedResult:
      type: object
      description: An account that was added or removed. A removal has only `identifier`.
      required: [identifier]
      properties:
        identifier: {type: string}
        twitterUsername: {type: string}
        twitterId: {type: string}
        trackedAccount: {$ref: '#/components/schemas/Feed1322TrackedAccount'}
