paths:
  /2/sources:
    get:
      operationId: sources.list
      x-since: 1.1.0
      tags: [sources]
      summary: Lists the user's video sources, without their stream keys.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/VideoSourcePage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: sources.create
      x-since: 1.1.0
      tags: [sources]
      summary: Creates a video source, and returns it with its stream key.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, region]
              properties:
                name: {type: string, minLength: 1, description: Your own label for it.}
                region:
                  type: string
                  minLength: 1
                  description: Where X receives the video, such as `us-east-1`. `region()` gives the nearest.
      responses:
        '201': {$ref: '#/components/responses/VideoSourceReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/sources/{id}:
    get:
      operationId: sources.get
      x-since: 1.1.0
      tags: [sources]
      summary: Gets one video source, without its stream key.
      description: Its `isStreamActive` tells when the encoder's video has arrived.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/SourceId'
      responses:
        '200': {$ref: '#/components/responses/VideoSourceReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    put:
      operationId: sources.rename
      x-since: 1.1.0
      tags: [sources]
      summary: Renames a video source.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/SourceId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string, minLength: 1, description: Your new label for it.}
      responses:
        '200': {$ref: '#/components/responses/VideoSourceReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: sources.delete
      x-since: 1.1.0
      tags: [sources]
      summary: Deletes a video source.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/SourceId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/sources/{id}/stream_key:
    get:
      operationId: sources.streamKey
      x-since: 1.1.0
      tags: [sources]
      summary: Gets a video source's stream key.
      security: [{oauth2: [broadcast.read, broadcast.write]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/SourceId'
      responses:
        '200': {$ref: '#/components/responses/VideoSourceReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/region:
    get:
      operationId: sources.region
      x-since: 1.1.0
      tags: [sources]
      summary: Gets the region to create a source in, which is the one nearest the X server that answers.
      security: [{oauth2: [broadcast.read]}, {oauth1: []}]
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/VideoRegion'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    SourceId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The source's id, which is not its stream key.
  responses:
    VideoSourceReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/VideoSourceReply'}}}
  schemas:
    VideoSourceReply:
      description: One video source.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/VideoSource'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    VideoSourcePage:
      description: A user's video sources.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/VideoSource'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    VideoSource:
      description: A lasting address that an encoder sends live video to.
      x-since: 1.1.0
      type: object
      required: [id]
      properties:
        id: {type: string, description: What a broadcast takes as its `sourceId`. It is no secret.}
        name: {type: string, description: Your own label for it.}
        stream_key:
          type: string
          format: password
          description: >-
            The encoder's password, with which anyone can broadcast as the user. Only `create` and `streamKey` return
            it.
        rtmps_url: {type: string, description: The encrypted address to give the encoder.}
        rtmp_url: {type: string, description: 'The same address without encryption, which exposes the key.'}
        region:
          type: string
          description: Where X receives the video. It can differ from the region that you asked for.
        is_stream_active: {type: boolean, description: Whether video is arriving now.}
        created_at_ms: {type: string, format: epoch-millis, x-name: createdAt, description: When the source was made.}

    VideoRegion:
      description: Where X can receive live video.
      x-since: 1.1.0
      type: object
      required: [region]
      properties:
        region: {type: string, description: 'A name for `sources().create`, such as `us-east-1` or `us-west-2`.'}
