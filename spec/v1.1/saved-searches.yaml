components:
  schemas:
    V1SavedSearch:
      type: object
      required: [id_str, query]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        name: {type: string}
        query: {type: string}
        created_at: {type: string, format: english-date}
        position: {type: integer, format: int32}
