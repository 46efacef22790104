paths:
  /2/media/upload:
    post:
      operationId: media.uploadOnce
      tags: [media]
      summary: Uploads a small file in one request.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-billing: {perRequest: media.upload}
      x-idempotent: true
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [media, media_category]
              properties:
                media:
                  type: string
                  format: binary
                  description: The whole file, a still picture or subtitles. `upload` takes any kind and size.
                media_category:
                  allOf: [{$ref: '#/components/schemas/MediaCategory'}]
                  description: What it is for. A tweet cannot use a message's media, nor the reverse.
                additional_owners:
                  type: array
                  items: {type: string, format: user-id}
                  description: Other accounts that may use the upload.
      responses:
        '200': {$ref: '#/components/responses/UploadReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    get:
      operationId: media.uploadStatus
      tags: [media]
      summary: Tells how far X has got with processing an upload.
      description: X refuses this for an upload that had no `processing_info`.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      parameters:
        - name: media_id
          in: query
          required: true
          schema: {type: string, format: media-id}
          description: The id of an upload that was finalized.
        - {name: command, in: query, schema: {type: string}, x-fixed: STATUS}
      responses:
        '200': {$ref: '#/components/responses/UploadReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/upload/initialize:
    post:
      operationId: media.initializeUpload
      tags: [media]
      summary: Starts an upload in chunks.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-billing: {perRequest: media.upload}
      x-idempotent: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [media_type, total_bytes]
              properties:
                media_type: {type: string, description: 'A MIME type, such as `video/mp4`.'}
                total_bytes:
                  type: integer
                  minimum: 0
                  maximum: 17179869184
                  description: The file's exact size, which the chunks must add up to.
                media_category: {$ref: '#/components/schemas/MediaCategory'}
                additional_owners:
                  type: array
                  items: {type: string, format: user-id}
                  description: Ids of other users who may attach the media.
                shared: {type: boolean, description: Lets the media be used in more than one direct message.}
      responses:
        '200': {$ref: '#/components/responses/UploadReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/upload/{id}/append:
    post:
      operationId: media.appendUpload
      tags: [media]
      summary: Sends one chunk of an upload.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/UploadId'
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [segment_index, media]
              properties:
                segment_index:
                  type: integer
                  format: int32
                  minimum: 0
                  maximum: 9999
                  description: The chunk's place, from 0. Sending the same index again replaces that chunk.
                media: {type: string, format: binary, description: The chunk's bytes. X advises at most 5 MB.}
      responses:
        '200': {$ref: '#/components/responses/ChunkReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/upload/{id}/finalize:
    post:
      operationId: media.finalizeUpload
      tags: [media]
      summary: Ends an upload in chunks.
      description: If the response has `processing_info`, the media cannot be attached until its state is `succeeded`.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/UploadId'
      responses:
        '200': {$ref: '#/components/responses/UploadReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/metadata:
    post:
      operationId: media.setMetadata
      tags: [media]
      summary: Sets the alternative text and other details of an upload.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: media.metadata}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, metadata]
              properties:
                id: {type: string, format: media-id, description: The upload's id. Set its details before you attach it.}
                metadata:
                  type: object
                  x-flatten: true
                  properties:
                    alt_text:
                      type: object
                      x-flatten: true
                      properties:
                        text:
                          type: string
                          maxLength: 1000
                          x-name: altText
                          description: A description for people who cannot see the media.
                    sensitive_media_warning: {$ref: '#/components/schemas/SensitiveMediaWarning'}
                    allow_download_status:
                      type: object
                      x-flatten: true
                      properties:
                        allow_download: {type: boolean, description: Whether viewers may download the video.}
                    content_expiration:
                      type: object
                      x-flatten: true
                      properties:
                        timestamp_sec:
                          type: integer
                          format: epoch-seconds
                          x-name: expiresAt
                          description: When the media expires.
                    domain_restrictions:
                      type: object
                      x-flatten: true
                      properties:
                        whitelist:
                          type: array
                          items: {type: string}
                          x-name: allowedDomains
                          description: The sites that may embed the media.
                    geo_restrictions:
                      type: object
                      x-flatten: true
                      properties:
                        whitelisted_country_codes:
                          type: array
                          items: {type: string}
                          x-name: allowedCountries
                          description: The only countries in which it plays.
                        blacklisted_country_codes:
                          type: array
                          items: {type: string}
                          x-name: blockedCountries
                          description: The countries in which it does not play.
                    audience_policy:
                      type: object
                      x-flatten: true
                      properties:
                        creator_subscriptions:
                          type: array
                          items: {type: string}
                          description: '`Any` limits the media to the author''s subscribers.'
                        x_subscriptions:
                          type: array
                          items: {type: string}
                          x-name: premiumSubscriptions
                          description: '`Any` limits the media to X Premium subscribers.'
                    found_media_origin:
                      type: object
                      x-flatten: true
                      required: [provider, id]
                      properties:
                        provider:
                          type: string
                          x-name: originProvider
                          description: The library that a GIF came from, such as `giphy`.
                        id: {type: string, format: media-id, x-name: originId, description: The GIF's id in that library.}
                    management_info:
                      type: object
                      x-flatten: true
                      properties:
                        managed: {type: boolean, description: Whether Media Studio manages the media.}
                    preview_image:
                      type: object
                      x-flatten: true
                      properties:
                        media_key:
                          type: object
                          x-name: previewImage
                          description: An object with the picture's id as `media`, and its `media_category`.
                    shared_info:
                      type: object
                      x-flatten: true
                      properties:
                        shared: {type: boolean, description: Lets the media be used in more than one direct message.}
                    sticker_info:
                      type: object
                      x-flatten: true
                      properties:
                        stickers:
                          type: array
                          items: {$ref: '#/components/schemas/Sticker'}
                          description: The stickers on the picture.
                    upload_source: {type: object, x-flatten: true, properties: {upload_source: {type: string}}}
      responses:
        '200': {$ref: '#/components/responses/MediaUpdateReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/subtitles:
    post:
      operationId: media.addSubtitles
      tags: [media]
      summary: Attaches an uploaded subtitle file to a video.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: media.metadata}
      x-args: [[videoId, subtitlesId, languageCode]]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, media_category, subtitles]
              properties:
                id: {type: string, format: media-id, x-name: videoId, description: The media id of the uploaded video.}
                media_category:
                  allOf: [{$ref: '#/components/schemas/VideoCategory'}]
                  x-send: TweetVideo
                  description: What the video was uploaded for.
                subtitles:
                  type: object
                  x-flatten: true
                  properties:
                    id:
                      type: string
                      format: media-id
                      x-name: subtitlesId
                      description: The media id of an uploaded SRT or WebVTT file.
                    language_code:
                      type: string
                      minLength: 2
                      maxLength: 2
                      x-upper-case: true
                      description: Two letters, such as `en`. They are sent in capitals, as X demands.
                    display_name: {type: string, description: The language's name as viewers see it.}
      responses:
        '200': {$ref: '#/components/responses/MediaUpdateReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: media.deleteSubtitles
      tags: [media]
      summary: Removes a video's subtitles in one language.
      security: [{oauth2: [media.write]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: media.metadata}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, media_category, language_code]
              properties:
                id: {type: string, format: media-id, x-name: videoId, description: The media id of the uploaded video.}
                media_category:
                  allOf: [{$ref: '#/components/schemas/VideoCategory'}]
                  description: What the video was uploaded for, usually `TWEET_VIDEO`.
                language_code:
                  type: string
                  minLength: 2
                  maxLength: 2
                  x-upper-case: true
                  description: Two letters, such as `en`. They are sent in capitals, as X demands.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    UploadId:
      name: id
      in: path
      required: true
      schema: {type: string, format: media-id}
      description: The media id that `initializeUpload` returned.
  responses:
    ChunkReply: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/ChunkReply'}}}}
    UploadReply: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/UploadReply'}}}}
    MediaUpdateReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/MediaUpdateReply'}}}
  schemas:
    ChunkReply:
      description: The response to sending a chunk. It may be empty.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ChunkReceipt'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ChunkReceipt:
      description: What X says on taking a chunk.
      type: object
      properties:
        expires_at: {type: integer, format: epoch-seconds, description: When the unfinished upload lapses.}

    UploadReply:
      description: The state of an upload after one of its steps.
      type: object
      required: [data]
      properties:
        data: {allOf: [{$ref: '#/components/schemas/UploadedMedia'}], x-unwrapped: true}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    UploadedMedia:
      description: An upload. Its id attaches it to a tweet or a message.
      type: object
      required: [id]
      properties:
        id:
          type: string
          description: What `mediaIds` takes when you post. It works only until `expiresAfterSecs` have passed.
        media_key:
          type: string
          description: What tweets will call it once it is attached, and what `media().get` takes.
        size: {type: integer, description: How many bytes X received.}
        expires_after_secs: {type: integer, description: How long the id stays usable.}
        processing_info:
          allOf: [{$ref: '#/components/schemas/ProcessingInfo'}]
          description: Absent when the media is ready at once.
        image: {allOf: [{$ref: '#/components/schemas/UploadedImage'}], description: Set for a still picture.}
        video:
          allOf: [{$ref: '#/components/schemas/UploadedVideo'}]
          description: Set for a video or an animated GIF, once X has processed it.

    ProcessingInfo:
      description: How far X has got with converting an upload.
      type: object
      properties:
        state:
          allOf: [{$ref: '#/components/schemas/ProcessingState'}]
          description: The media can be attached only once this is `SUCCEEDED`.
        check_after_secs: {type: integer, format: int32, description: How long to wait before asking again.}
        progress_percent:
          type: integer
          format: int32
          description: From 0 to 100. It can stand still for a long time.
        error:
          allOf: [{$ref: '#/components/schemas/ProcessingError'}]
          description: If present, processing has failed whatever the state says.

    ProcessingState:
      description: A stage of converting an upload.
      type: string
      enum: [pending, in_progress, succeeded, failed]

    ProcessingError:
      description: Why X could not convert an upload.
      type: object
      properties:
        code: {type: integer, format: int32, description: X's number for the fault. It is not an HTTP status.}
        name: {type: string, description: 'The kind of fault, such as `InvalidMedia`.'}
        message: {type: string, description: 'What was wrong with the file, for people to read.'}

    UploadedImage:
      description: The format and size of an uploaded picture.
      type: object
      properties:
        image_type:
          type: string
          description: The MIME type that X stored it as, which can differ from the one sent.
        w: {type: integer, format: int32, x-name: width, description: In pixels.}
        h: {type: integer, format: int32, x-name: height, description: In pixels.}

    UploadedVideo:
      description: The format of an uploaded video.
      type: object
      properties:
        video_type: {type: string, description: 'The MIME type that X stored it as, such as `video/mp4`.'}

    MediaUpdateReply:
      description: The response to a change of an upload's details.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/MediaUpdate'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    MediaUpdate:
      description: The details that X now holds for an upload.
      type: object
      properties:
        id: {type: string, description: The media id of the upload that was changed.}
        media_category:
          allOf: [{$ref: '#/components/schemas/VideoCategory'}]
          description: What the video was uploaded for. Only replies about subtitles have it.
        associated_metadata:
          type: object
          description: The details that were set, under the keys that the request used.
        associated_subtitles:
          type: object
          description: The subtitle tracks that were attached, with their languages.

    SensitiveMediaWarning:
      description: The warnings to show in front of media.
      type: object
      properties:
        adult_content: {type: boolean, description: Covers the media with a warning of nudity.}
        graphic_violence: {type: boolean, description: Covers the media with a warning of violence.}
        other: {type: boolean, description: Covers the media with a general warning.}

    Sticker:
      description: A sticker on a photo, placed by an affine transform.
      type: object
      properties:
        id: {type: string, description: Which of X's stickers to show.}
        aspect_ratio: {type: number, description: The sticker's width divided by its height.}
        group_annotation_id: {type: integer, description: X's number for the group that the sticker is filed under.}
        sticker_set_annotation_id: {type: integer, description: X's number for the set that the sticker comes from.}
        transform_a: {type: number, description: The matrix entry that scales it horizontally.}
        transform_b:
          type: number
          description: The matrix entry that shears it vertically. With `transformC` it rotates.
        transform_c:
          type: number
          description: The matrix entry that shears it horizontally. With `transformB` it rotates.
        transform_d: {type: number, description: The matrix entry that scales it vertically.}
        transform_tx: {type: number, description: How far it is moved horizontally.}
        transform_ty: {type: number, description: How far it is moved vertically.}

    MediaCategory:
      description: What an upload is for, which sets its limits. `amplify_video` must go in chunks.
      type: string
      enum: [tweet_image, tweet_gif, tweet_video, amplify_video, dm_image, dm_gif, dm_video, subtitles]

    VideoCategory:
      description: What a video was uploaded for, as the subtitle operations spell it.
      type: string
      enum: [TweetVideo, AmplifyVideo]
