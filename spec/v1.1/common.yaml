components:
  schemas:
    V1Cursors:
      type: object
      description: A page's place in a cursored collection.
      x-interface: true
      properties:
        next_cursor_str:
          type: string
          x-name: nextCursor
          x-number-twin: next_cursor
          description: '`0` on the last page.'
        previous_cursor_str:
          type: string
          x-name: previousCursor
          x-number-twin: previous_cursor
          description: '`0` on the first page.'
        total_count: {type: integer}
    V1IdPage:
      description: A page of user ids.
      allOf:
        - {$ref: '#/components/schemas/V1Cursors'}
        - {type: object, properties: {ids: {type: array, items: {type: string}}}}
