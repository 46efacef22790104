paths:
  /shelves/{shelf}/items:
    parameters: [{name: shelf, in: path, required: true, schema: {type: string}}]
    get:
      operationId: items.list
      tags: [items]
      summary: Lists items.
      security: [{bearer: []}, {oauth2: [item.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-paging: {style: token, items: data, param: page_token, next: next, more: more, size: max}
      parameters:
        - {name: page_token, in: query, schema: {type: string}}
        - {name: max, in: query, schema: {type: integer, format: int32, minimum: 5, maximum: 50, default: 10}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - {name: color.fields, in: query, schema: {type: array, items: {$ref: 'models.yaml#/components/schemas/Color'}},
           explode: false}
        - {name: mode, in: query, x-send: long, schema: {type: string}}
        - {name: X-Trace, in: header, x-name: trace, schema: {type: string}}
      responses:
        '200': {$ref: '#/components/responses/Page'}
        default: {description: An error.}
    post:
      operationId: items.add
      tags: [items]
      summary: Adds an item.
      x-args: [[name], []]
      x-billing: {perRequest: post.create, withUrl: post.create.url, text: name}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string, minLength: 1, x-since: 1.2.0}
                like: {$ref: 'models.yaml#/components/schemas/Item'}
                place:
                  type: object
                  x-flatten: true
                  properties:
                    kind: {type: string, x-fixed: shelf}
                    row_number: {type: integer, x-name: row, deprecated: true, x-ends: shelves, x-replacement: name}
      responses:
        '201': {description: OK, content: {application/json: {schema: {$ref: 'models.yaml#/components/schemas/Item'}}}}
        default: {description: An error.}
  /items:
    get:
      operationId: items.lookup
      x-since: 1.1.0
      tags: [items]
      summary: Gets items by id.
      x-batch: {param: ids, size: 100}
      x-min-interval: 2
      parameters: [{name: ids, in: query, required: true, schema: {type: array, items: {type: string}}, explode: false}]
      responses:
        '200': {$ref: '#/components/responses/Page'}
        default: {description: An error.}
      x-variants:
        - operationId: items.lookupLoosely
          summary: Gets items as plain JSON.
          deprecated: true
          x-replacement: shop.items.lookup
          responses: {'204': {description: Nothing.}}
  /old:
    get:
      operationId: items.older
      tags: [items]
      summary: Lists items by id.
      deprecated: true
      x-ends: shelves
      x-replacement: shop.items.list
      x-paging: {style: max_id, items: ., param: max_id, next: id_str}
      parameters: [{name: max_id, in: query, schema: {type: string}}]
      responses:
        '200': {description: OK, content: {application/json: {schema: {type: array, items: {$ref: 'models.yaml#/components/schemas/Item'}}}}}
        default: {description: An error.}
  /events:
    post:
      operationId: items.events
      tags: [items]
      summary: Streams changes.
      x-stream: {id: id_str, with: [.], partition: part}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, properties: {part: {type: integer, format: int32, minimum: 1, maximum: 2}}}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '../hooks/events.yaml#/components/schemas/Notice'}}}}
        default: {description: An error.}
  /files:
    put:
      operationId: files.convert
      tags: [files]
      summary: Converts a picture.
      servers: [{url: 'https://files.example'}]
      security: []
      x-idempotent: true
      x-partial: true
      requestBody:
        content:
          multipart/form-data:
            schema: {type: object, required: [file], properties: {file: {type: string, format: binary}}}
      responses:
        '200': {description: OK, content: {application/octet-stream: {}}}
        default: {description: An error.}
components:
  responses:
    Page: {description: OK, content: {application/json: {schema: {$ref: 'models.yaml#/components/schemas/ItemPage'}}}}
