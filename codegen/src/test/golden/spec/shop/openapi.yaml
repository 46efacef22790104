openapi: 3.0.3
info: {title: Shop, description: A tiny API with each construct once., version: '1'}
x-sdk: {package: example.shop, root: ShopServices, since: 1.1.0, classPrefix: Shop, namePrefix: shop}
x-ends:
  shelves: {what: shelves, date: '2031-02-03', note: Use `racks`., paths: ['/old/{id}/shelves']}
  oauth1: {what: OAuth 1.0a}
servers: [{url: 'https://shop.example'}]
security: [{bearer: []}]
tags:
  - {name: files, description: Pictures., x-extended: true, x-since: 1.1.0}
  - {name: items, description: Things for sale., x-since: 1.1.0}
paths:
  /shelves/{shelf}/items:
    $ref: items.yaml#/paths/~1shelves~1%7Bshelf%7D~1items
  /items:
    $ref: items.yaml#/paths/~1items
  /old:
    $ref: items.yaml#/paths/~1old
  /events:
    $ref: items.yaml#/paths/~1events
  /files:
    $ref: items.yaml#/paths/~1files
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    oauth1: {type: http, scheme: OAuth, x-ends: oauth1}
    oauth2:
      type: oauth2
      flows:
        authorizationCode:
          authorizationUrl: https://shop.example/authorize
          tokenUrl: https://shop.example/token
          scopes: {item.read: Read items.}
  # What no path refers to.
  schemas:
    ItemField: {$ref: 'models.yaml#/components/schemas/ItemField'}
    ItemExpansion: {$ref: 'models.yaml#/components/schemas/ItemExpansion'}
    Boxed: {$ref: 'models.yaml#/components/schemas/Boxed'}
