openapi: 3.0.3
info:
  title: x.com web timeline
  description: Three calls of the private interface behind x.com. It changes without notice.
  version: unversioned
x-sdk:
  package: dev.xsdk.feeds.web
  root: WebServices
  classPrefix: Web
  namePrefix: web
servers:
  - url: https://x.com
security: []
paths: {}
