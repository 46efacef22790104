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
# The client sends the vendor's key as a header. No scheme is listed, so that X's credentials never go there.
security: []
paths: {}
