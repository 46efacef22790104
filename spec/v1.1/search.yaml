components:
  schemas:
    V1SearchPage:
      type: object
      description: A page of search results.
      required: [search_metadata]
      properties:
        statuses: {type: array, items: {$ref: 'tweets.yaml#/components/schemas/V1Tweet'}}
        search_metadata: {$ref: '#/components/schemas/V1SearchMetadata'}
    V1SearchMetadata:
      type: object
      properties:
        query: {type: string, description: URL-encoded.}
        count: {type: integer, format: int32}
        completed_in: {type: number, description: Seconds.}
        max_id_str: {type: string, x-name: maxId, x-number-twin: max_id}
        since_id_str: {type: string, x-name: sinceId, x-number-twin: since_id}
        next_results: {type: string, description: The query string of the next page. Absent on the last.}
        refresh_url: {type: string, description: The query string that finds newer tweets.}
