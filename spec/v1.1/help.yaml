components:
  schemas:
    V1Language:
      type: object
      required: [code, name]
      properties:
        code: {type: string}
        name: {type: string}
        local_name: {type: string}
        status: {type: string}
        debug: {type: boolean}
    V1RateLimitStatus:
      type: object
      properties:
        rate_limit_context:
          type: object
          additionalProperties: {type: string}
          description: The token or the app that the limits apply to.
        resources:
          type: object
          additionalProperties: {type: object, additionalProperties: {$ref: '#/components/schemas/V1RateWindow'}}
          description: By family, such as `statuses`, then by path.
    V1RateWindow:
      type: object
      properties:
        limit: {type: integer, format: int32}
        remaining: {type: integer, format: int32}
        reset: {type: integer, format: epoch-seconds}
