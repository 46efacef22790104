paths:
  /1.1/media/upload.json:
    post:
      operationId: media.uploadOnce
      tags: [media]
      summary: Uploads an image in one request.
      deprecated: true
      x-billing: {perRequest: media.upload}
      x-ends: oauth1
      x-replacement: media.uploadOnce
      servers: [{url: https://upload.x.com}]
      x-idempotent: true
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required: [media]
              properties:
                media:
                  type: string
                  format: binary
                  description: The whole file, a still picture. `client.media().upload` takes any kind and size.
                media_category: {$ref: '#/components/schemas/V1MediaCategory'}
                additional_owners:
                  type: array
                  items: {type: string, format: user-id}
                  maxItems: 100
                  description: Ids of other users who may use it.
      responses:
        '200': {$ref: '#/components/responses/Upload'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
      x-variants:
        - operationId: media.initializeUpload
          summary: Starts a chunked upload.
          x-billing: {perRequest: media.upload}
          x-replacement: media.initializeUpload
          requestBody:
            content:
              application/x-www-form-urlencoded:
                encoding: {additional_owners: {explode: false}}
                schema:
                  type: object
                  required: [media_type, total_bytes]
                  properties:
                    command: {type: string, x-fixed: INIT}
                    media_type: {type: string, description: The MIME type.}
                    total_bytes:
                      type: integer
                      minimum: 1
                      description: The file's exact size, which the chunks must add up to.
                    media_category: {$ref: '#/components/schemas/V1MediaCategory'}
                    additional_owners:
                      type: array
                      items: {type: string, format: user-id}
                      maxItems: 100
                      description: Ids of other users who may use it.
                    shared: {type: boolean, description: Whether several Direct Messages may use it.}
        - operationId: media.appendUpload
          summary: Uploads one chunk of at most 5 MiB.
          x-billing: {}
          x-replacement: media.appendUpload
          requestBody:
            content:
              multipart/form-data:
                schema:
                  type: object
                  required: [media_id, segment_index, media]
                  properties:
                    command: {type: string, x-fixed: APPEND}
                    media_id: {type: string, format: media-id, description: The id that `initializeUpload` returned.}
                    segment_index:
                      type: integer
                      format: int32
                      minimum: 0
                      maximum: 999
                      description: The chunk's place, from 0.
                    media: {type: string, format: binary, description: 'The chunk''s bytes, at most 5 MB.'}
          responses: {'204': {$ref: 'common.yaml#/components/responses/Empty'}}
        - operationId: media.finalizeUpload
          summary: Ends a chunked upload. If the response has `processingInfo`, poll `uploadStatus`.
          x-billing: {}
          x-replacement: media.finalizeUpload
          requestBody:
            content:
              application/x-www-form-urlencoded:
                schema:
                  type: object
                  required: [media_id]
                  properties:
                    command: {type: string, x-fixed: FINALIZE}
                    media_id: {type: string, format: media-id, description: The id that `initializeUpload` returned.}
    get:
      operationId: media.uploadStatus
      tags: [media]
      summary: Gets how far X is with processing an upload.
      deprecated: true
      x-ends: oauth1
      x-replacement: media.uploadStatus
      servers: [{url: https://upload.x.com}]
      parameters:
        - {name: command, in: query, schema: {type: string}, x-fixed: STATUS}
        - name: media_id
          in: query
          required: true
          schema: {type: string, format: media-id}
          description: The id that `initializeUpload` returned.
      responses:
        '200': {$ref: '#/components/responses/Upload'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/media/metadata/create.json:
    post:
      operationId: media.setMetadata
      tags: [media]
      summary: Sets an upload's alt text.
      deprecated: true
      x-ends: oauth1
      x-replacement: media.setMetadata
      servers: [{url: https://upload.x.com}]
      x-idempotent: true
      x-billing: {perRequest: media.metadata}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [media_id, alt_text]
              properties:
                media_id: {type: string, format: media-id, description: The upload's id. Set its text before you attach it.}
                alt_text:
                  type: object
                  x-flatten: true
                  required: [text]
                  properties:
                    text:
                      type: string
                      maxLength: 1000
                      x-name: altText
                      description: A description for people who cannot see the media.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/Empty'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  responses:
    Upload:
      description: The state of the upload.
      content: {application/json: {schema: {$ref: '#/components/schemas/V1UploadedMedia'}}}
  schemas:
    V1UploadedMedia:
      type: object
      description: An upload, finished or under way.
      required: [media_id_string]
      properties:
        media_id_string:
          type: string
          x-name: mediaId
          x-number-twin: media_id
          description: The id to attach to a tweet or a message.
        media_key: {type: string, description: The key by which v2 knows it.}
        size: {type: integer, description: In bytes.}
        expires_after_secs: {type: integer, description: How long the id can still be used.}
        image: {$ref: 'entities.yaml#/components/schemas/V1ImageSize'}
        video:
          allOf: [{$ref: 'entities.yaml#/components/schemas/V1VideoInfo'}]
          description: The type of an uploaded video.
        processing_info:
          allOf: [{$ref: '#/components/schemas/V1ProcessingInfo'}]
          description: Absent when the media needs no processing.
    V1ProcessingInfo:
      type: object
      properties:
        state: {allOf: [{$ref: '#/components/schemas/V1ProcessingState'}], description: How far processing has come.}
        check_after_secs: {type: integer, format: int32, description: How many seconds to wait before asking again.}
        progress_percent: {type: integer, format: int32, description: 'How much is done, from 0 to 100.'}
        error: {allOf: [{$ref: '#/components/schemas/V1ProcessingError'}], description: Why processing failed.}
    V1ProcessingState: {type: string, enum: [pending, in_progress, succeeded, failed]}
    V1ProcessingError:
      type: object
      properties:
        code: {type: integer, format: int32, description: X's number for the fault.}
        name: {type: string, description: 'The fault''s name, such as `InvalidMedia`.'}
        message: {type: string, description: 'What was wrong, in words.'}
    V1MediaCategory:
      type: string
      enum: [tweet_image, tweet_gif, tweet_video, dm_image, dm_gif, dm_video, subtitles, amplify_video]
      description: What an upload is for.
