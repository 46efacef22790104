tags:
  - {name: meta, description: Facts about the API itself.}

paths:
  /2/openapi.json:
    get:
      operationId: meta.openApi
      summary: Gets X's own OpenAPI description of v2.
      security: []
      responses: {'200': {description: OK}}
