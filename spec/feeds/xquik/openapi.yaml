openapi: 3.0.3
info:
  title: Xquik
  description: Xquik's monitors and webhooks, and what it posts to a webhook, according to its documentation.
  version: '1'
x-sdk:
  package: dev.xsdk.feeds.xquik
  root: XquikServices
  since: 1.2.0
  classPrefix: Xquik
  namePrefix: xquik
servers:
  - url: https://xquik.com
# The client sends the vendor's key as a header. No scheme is listed, so that X's credentials never go there.
security: []
tags:
  - {name: monitors, x-since: 1.2.0, description: The accounts that Xquik watches.}
  - {name: keywordMonitors, x-since: 1.2.0, description: The searches that Xquik watches.}
  - {name: postMonitors, x-since: 1.2.0, description: 'The tweets whose replies, quotes, edits and counts Xquik watches.'}
  - {name: webhooks, x-since: 1.2.0, description: Where Xquik posts the events of all monitors.}
paths:
  /api/v1/monitors:
    $ref: monitors.yaml#/paths/~1api~1v1~1monitors
  /api/v1/monitors/{id}:
    $ref: monitors.yaml#/paths/~1api~1v1~1monitors~1%7Bid%7D
  /api/v1/monitors/keywords:
    $ref: monitors.yaml#/paths/~1api~1v1~1monitors~1keywords
  /api/v1/monitors/keywords/{id}:
    $ref: monitors.yaml#/paths/~1api~1v1~1monitors~1keywords~1%7Bid%7D
  /api/v1/monitors/posts:
    $ref: monitors.yaml#/paths/~1api~1v1~1monitors~1posts
  /api/v1/monitors/posts/{id}:
    $ref: monitors.yaml#/paths/~1api~1v1~1monitors~1posts~1%7Bid%7D
  /api/v1/webhooks:
    $ref: webhooks.yaml#/paths/~1api~1v1~1webhooks
  /api/v1/webhooks/{id}:
    $ref: webhooks.yaml#/paths/~1api~1v1~1webhooks~1%7Bid%7D
  /api/v1/webhooks/{id}/test:
    $ref: webhooks.yaml#/paths/~1api~1v1~1webhooks~1%7Bid%7D~1test
  /api/v1/webhooks/{id}/resume:
    $ref: webhooks.yaml#/paths/~1api~1v1~1webhooks~1%7Bid%7D~1resume
  /api/v1/webhooks/{id}/deliveries:
    $ref: webhooks.yaml#/paths/~1api~1v1~1webhooks~1%7Bid%7D~1deliveries
components:
  # What no path refers to.
  schemas:
    XquikEvent: {$ref: 'events.yaml#/components/schemas/XquikEvent'}
