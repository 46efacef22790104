paths:
  /2/powerstream/rules:
    get:
      operationId: powerstreamRules.list
      tags: [powerstreamRules]
      summary: Lists the app's Powerstream rules.
      security: [{bearer: []}]
      responses:
        '200': {$ref: '#/components/responses/PowerstreamRulesReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: powerstreamRules.add
      tags: [powerstreamRules]
      summary: Adds Powerstream rules.
      security: [{bearer: []}]
      x-idempotent: true
      x-partial: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [rules]
              properties:
                rules:
                  type: array
                  items: {$ref: 'rules.yaml#/components/schemas/StreamRule'}
                  minItems: 1
                  maxItems: 100
                  description: The rules to add, each with a value and an optional tag.
      responses:
        '201': {$ref: '#/components/responses/PowerstreamRulesReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: powerstreamRules.delete
      tags: [powerstreamRules]
      summary: Deletes Powerstream rules, each named by its id or its text.
      security: [{bearer: []}]
      x-idempotent: true
      x-partial: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [rules]
              properties:
                rules:
                  type: array
                  items: {$ref: 'rules.yaml#/components/schemas/StreamRule'}
                  minItems: 1
                  maxItems: 100
                  description: The rules to remove from the stream.
      responses:
        '200': {$ref: '#/components/responses/PowerstreamRulesReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  responses:
    PowerstreamRulesReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/PowerstreamRulesReply'}}}
  schemas:
    PowerstreamRulesReply:
      description: The response to any request for Powerstream rules.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/PowerstreamRules'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    PowerstreamRules:
      description: The rules that were listed or added, or the outcome of deleting some.
      type: object
      properties:
        rules: {type: array, items: {$ref: 'rules.yaml#/components/schemas/StreamRule'}}
        deleted: {type: integer, format: int32}
        not_deleted: {description: What X could not delete. Its shape is not documented.}
