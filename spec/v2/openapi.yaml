openapi: 3.0.3
info:
  title: X API v2
  description: The current X API.
  version: '2'
x-sdk:
  package: dev.xsdk.v2
  root: V2Services
servers:
  - url: https://api.x.com
paths: {}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: An app's own token.}
    oauth1: {type: http, scheme: OAuth, description: A user's OAuth 1.0a token.}
    oauth2:
      type: oauth2
      description: A user's OAuth 2 token.
      flows:
        authorizationCode:
          authorizationUrl: https://x.com/i/oauth2/authorize
          tokenUrl: https://api.x.com/2/oauth2/token
          scopes: {}
