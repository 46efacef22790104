components:
  schemas:
    Color: {type: string, enum: [red, dark.blue, 3d], x-names: {3d: SHADED}, x-values-since: {1.2.0: [3d]}}
    ItemField: {type: string, enum: [id_str, made, price], x-fields: {of: Item, always: [price]}}
    ItemExpansion: {type: string, enum: [part_ids], x-expands: {ItemPage.data: [part_ids]}}
    Tags: {type: array, items: {type: string, maxLength: 9}, maxItems: 3, description: Only shorthand.}
    Item:
      description: 'Text stays text: `a<b` & */ @see \u0041 `{id}`.'
      type: object
      required: [id_str]
      x-resource: {kind: post, id: id_str}
      x-scalar: name
      x-since: 1.1.0
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        name: {type: string, x-aliases: [title], maxLength: 20, x-since: 1.2.0}
        secret: {type: string, format: password}
        count: {type: integer}
        rank: {type: integer, format: int32, deprecated: true}
        price: {type: number}
        default: {type: boolean, x-name: isDefault}
        made: {type: string, format: date-time}
        sold: {type: string, format: english-date}
        seen: {type: string, format: epoch-millis}
        due: {type: integer, format: epoch-seconds}
        color: {allOf: [{$ref: '#/components/schemas/Color'}], description: An annotated reference.}
        tags: {$ref: '#/components/schemas/Tags'}
        parts: {type: object, additionalProperties: {$ref: '#/components/schemas/Item'}}
        size: {title: Size, type: object, properties: {grid: {type: array, items: {type: array, items: {type: number}}}}}
        extra: {type: object}
        anything: {}
    Wrapper:
      x-interface: true
      type: object
      properties:
        errors: {type: array, items: {type: object}}
    ItemPage:
      allOf:
        - $ref: '#/components/schemas/Wrapper'
        - properties:
            data: {type: array, items: {$ref: '#/components/schemas/Item'}, x-lookup: {item: id_str}}
            next: {type: string}
            more: {type: boolean}
            total: {type: integer, format: int32, x-sum: true}
    Boxed:
      type: object
      required: [data]
      properties:
        data: {allOf: [{$ref: '#/components/schemas/Item'}], x-unwrapped: true}
