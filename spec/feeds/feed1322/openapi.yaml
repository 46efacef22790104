openapi: 3.0.3
info:
  title: '1322'
  description: The REST calls and socket events of 1322, according to its reference.
  version: '1'
x-sdk:
  package: dev.xsdk.feeds.feed1322
  root: Feed1322Services
  classPrefix: Feed1322
  namePrefix: feed1322
servers:
  - url: https://api.1322.io
security:
  - bearer: []
paths: {}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: The key of one tier.}
