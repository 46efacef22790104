components:
  schemas:
    V1List:
      type: object
      description: A curated group of accounts.
      required: [id_str, name]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        name: {type: string}
        slug: {type: string}
        full_name: {type: string, description: Such as `@owner/slug`.}
        description: {type: string}
        uri: {type: string}
        mode: {$ref: '#/components/schemas/V1ListMode'}
        created_at: {type: string, format: english-date}
        member_count: {type: integer}
        subscriber_count: {type: integer}
        following: {type: boolean, description: Whether the signed-in user subscribes to it.}
        user: {allOf: [{$ref: 'users.yaml#/components/schemas/V1User'}], description: The owner.}
    V1ListMode: {type: string, enum: [public, private]}
    V1ListPage:
      description: A page of lists.
      allOf:
        - {$ref: 'common.yaml#/components/schemas/V1Cursors'}
        - {type: object, properties: {lists: {type: array, items: {$ref: '#/components/schemas/V1List'}}}}
