paths:
  /2/account:
    get:
      operationId: developerAccount.get
      x-since: 1.1.0
      tags: [developerAccount]
      summary: Gets the signed-in user's developer account.
      description: It fails as not found if they have none.
      security: [{oauth2: [developer.read]}]
      responses:
        '200': {$ref: '#/components/responses/DeveloperAccountReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: developerAccount.ensure
      x-since: 1.1.0
      tags: [developerAccount]
      summary: Opens a developer account for the signed-in user, unless they have one.
      security: [{oauth2: [developer.write]}]
      x-idempotent: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                metadata:
                  type: string
                  maxLength: 64
                  description: A label, such as a subscription tier, by which your app claims credit for the account.
      responses:
        '200': {$ref: '#/components/responses/DeveloperAccountReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  responses:
    DeveloperAccountReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/DeveloperAccountReply'}}}
  schemas:
    DeveloperAccountReply:
      description: One developer account.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/DeveloperAccount'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    DeveloperAccount:
      description: An account on X's developer platform, which X bills for use of the API.
      x-since: 1.1.0
      type: object
      required: [account_id]
      properties:
        account_id: {type: string, x-name: id, description: 'The account''s own id, which is no user id.'}
        name: {type: string, description: Its name in X's console. Only `get` returns it.}
        created_at: {type: string, format: date-time, description: When it was opened. Only `get` returns it.}
        created: {type: boolean, description: Whether this call to `ensure` opened it.}
