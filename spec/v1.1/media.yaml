components:
  schemas:
    V1UploadedMedia:
      type: object
      description: An upload, finished or under way.
      required: [media_id_string]
      properties:
        media_id_string: {type: string, x-name: mediaId, x-number-twin: media_id}
        media_key: {type: string}
        size: {type: integer, description: In bytes.}
        expires_after_secs: {type: integer, description: How long the id can still be used.}
        image: {$ref: 'entities.yaml#/components/schemas/V1ImageSize'}
        video: {$ref: 'entities.yaml#/components/schemas/V1VideoInfo'}
        processing_info:
          allOf: [{$ref: '#/components/schemas/V1ProcessingInfo'}]
          description: Absent when the media needs no processing.
    V1ProcessingInfo:
      type: object
      properties:
        state: {$ref: '#/components/schemas/V1ProcessingState'}
        check_after_secs: {type: integer, format: int32}
        progress_percent: {type: integer, format: int32}
        error: {$ref: '#/components/schemas/V1ProcessingError'}
    V1ProcessingState: {type: string, enum: [pending, in_progress, succeeded, failed]}
    V1ProcessingError:
      type: object
      properties:
        code: {type: integer, format: int32}
        name: {type: string}
        message: {type: string}
    V1MediaCategory:
      type: string
      enum: [tweet_image, tweet_gif, tweet_video, dm_image, dm_gif, dm_video, subtitles, amplify_video]
      description: What an upload is for.
