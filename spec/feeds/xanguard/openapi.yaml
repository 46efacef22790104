openapi: 3.0.3
info:
  title: Xanguard
  description: Xanguard's REST calls and alerts, according to its guides.
  version: '1'
x-sdk:
  package: dev.xsdk.feeds.xanguard
  root: XanguardServices
  classPrefix: Xanguard
  namePrefix: xanguard
servers:
  - url: https://api.xanguard.tech
# The client sends the vendor's key as a header. No scheme is listed, so that X's credentials never go there.
security: []
paths: {}
