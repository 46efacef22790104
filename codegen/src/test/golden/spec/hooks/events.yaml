components:
  schemas:
    Sold: {type: object, properties: {sold: {type: string}}}
    Notice:
      oneOf: [{$ref: '#/components/schemas/Sold'}, {$ref: '../shop/models.yaml#/components/schemas/Item'}]
      x-by-key:
        id_str: '../shop/models.yaml#/components/schemas/Item'
        sold: '#/components/schemas/Sold'
    Change:
      oneOf: [{$ref: '#/components/schemas/Sold'}]
      required: [type]
      properties: {type: {type: string}, note: {type: string, x-since: 1.2.0}}
      discriminator:
        propertyName: type
        mapping: {sold: '#/components/schemas/Sold', gone: '#/components/schemas/Sold'}
