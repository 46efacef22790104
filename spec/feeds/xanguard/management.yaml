paths:
  /v1/accounts:
    get:
      operationId: accounts.list
      x-since: 1.2.0
      tags: [accounts]
      summary: Lists the accounts that are watched.
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XanguardAccountListReply'}}}}
        default: {description: An error.}
    post:
      operationId: accounts.add
      tags: [accounts]
      summary: Starts watching accounts.
      x-idempotent: true
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [handles]
              properties:
                handles: {type: array, items: {type: string}, minItems: 1}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XanguardAccountsReply'}}}}
        default: {description: An error.}
  /v1/accounts/{handle}/keywords:
    put:
      operationId: accounts.setKeywords
      tags: [accounts]
      summary: Limits an account's alerts to tweets that hold any of the keywords.
      x-idempotent: true
      parameters:
        - {name: handle, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [keywords]
              properties:
                keywords: {type: array, items: {type: string}}
      responses:
        '200': {description: Xanguard does not document the response.}
        default: {description: An error.}
  /v1/settings:
    patch:
      operationId: settings.update
      tags: [settings]
      summary: Changes the settings that are given.
      x-idempotent: true
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                contracts_only: {type: boolean, description: Whether only tweets with a Solana or EVM address alert.}
      responses:
        '200': {description: Xanguard does not document the response.}
        default: {description: An error.}
  /v1/webhooks:
    post:
      operationId: webhooks.create
      tags: [webhooks]
      summary: Registers a webhook. The response is the only place where its secret is shown.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [url, events]
              properties:
                url: {type: string}
                events:
                  type: array
                  items: {type: string}
                  minItems: 1
                  description: The only documented kind is `tweet`.
                filter_handles: {type: array, items: {type: string}, description: The accounts whose alerts it gets.}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XanguardWebhookReply'}}}}
        default: {description: An error.}

components:
  schemas:
    XanguardAccountsReply:
      type: object
      description: The response to adding accounts.
      required: [data]
      properties:
        ok: {type: boolean}
        data: {$ref: '#/components/schemas/XanguardAccounts'}
    XanguardAccounts:
      type: object
      description: What became of each handle, in lower case.
      properties:
        added: {type: array, items: {type: string}}
        already_exists: {type: array, items: {type: string}}
        total: {type: integer, description: How many accounts are now watched.}
        limit: {type: integer, description: How many the plan allows.}
    XanguardAccountListReply:
      type: object
      x-since: 1.2.0
      description: The response to listing accounts. If Xanguard lays it out otherwise, it is in `unknownFields`.
      properties:
        ok: {type: boolean, description: Whether the call succeeded.}
        data: {allOf: [{$ref: '#/components/schemas/XanguardAccountList'}], description: The accounts.}
    XanguardAccountList:
      type: object
      x-since: 1.2.0
      description: The accounts that are watched.
      properties:
        accounts: {type: array, items: {$ref: '#/components/schemas/XanguardWatchedAccount'}, description: The accounts.}
        total: {type: integer, description: How many there are.}
        limit: {type: integer, description: How many the plan allows.}
    XanguardWatchedAccount:
      type: object
      x-since: 1.2.0
      description: An account that is watched.
      x-scalar: handle
      required: [handle]
      properties:
        handle: {type: string, description: Its user name.}
        keywords: {type: array, items: {type: string}, description: 'If there are any, only tweets with one of them alert.'}
    XanguardWebhookReply:
      type: object
      description: A new webhook. The guide does not say whether the secret is here or in `data`, so look in both.
      properties:
        ok: {type: boolean}
        secret: {type: string, format: password}
        data: {$ref: '#/components/schemas/XanguardWebhook'}
    XanguardWebhook:
      type: object
      description: A registered webhook.
      properties:
        secret: {type: string, format: password}
