components:
  schemas:
    V1Entities:
      type: object
      description: >-
        What X found in a text. Each `indices` pair is a start and an exclusive end, in code points of the HTML-
        escaped text.
      properties:
        hashtags: {type: array, items: {$ref: '#/components/schemas/V1Tag'}}
        symbols: {type: array, items: {$ref: '#/components/schemas/V1Tag'}, description: Cashtags.}
        urls: {type: array, items: {$ref: '#/components/schemas/V1Url'}}
        user_mentions: {type: array, items: {$ref: '#/components/schemas/V1Mention'}}
        media:
          type: array
          items: {$ref: '#/components/schemas/V1Media'}
          description: Under `entities`, only the first item, always typed as a photo. Prefer `extendedEntities`.
        polls: {type: array, items: {$ref: '#/components/schemas/V1Poll'}, description: Enriched format only.}
    V1Tag:
      type: object
      description: A hashtag or a cashtag.
      required: [text]
      properties:
        text: {type: string, description: Without its `#` or `$`.}
        indices: {type: array, items: {type: integer, format: int32}}
    V1Mention:
      type: object
      required: [screen_name]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        screen_name: {type: string}
        name: {type: string}
        indices: {type: array, items: {type: integer, format: int32}}
    V1Url:
      type: object
      description: A link in a text.
      required: [url]
      properties:
        url: {type: string, description: The t.co form that the text holds.}
        expanded_url: {type: string, x-aliases: [expanded]}
        display_url: {type: string, x-aliases: [display]}
        indices: {type: array, items: {type: integer, format: int32}}
        unwound: {allOf: [{$ref: '#/components/schemas/V1UnwoundUrl'}], description: Enriched format only.}
    V1UnwoundUrl:
      type: object
      description: The page at the end of a link's redirects.
      properties:
        url: {type: string}
        status: {type: integer, format: int32, description: Its HTTP status.}
        title: {type: string}
        description: {type: string}
    V1Poll:
      type: object
      description: A poll. This format carries no votes.
      properties:
        options: {type: array, items: {$ref: '#/components/schemas/V1PollOption'}}
        end_datetime: {type: string, format: english-date}
        duration_minutes: {type: integer, format: int32}
    V1PollOption:
      type: object
      required: [text]
      properties:
        position: {type: integer, format: int32, description: Counted from 1.}
        text: {type: string}
    V1MediaFeatures:
      type: object
      description: What is in a photo.
      properties:
        faces: {type: array, items: {$ref: '#/components/schemas/V1ImageArea'}}
        tags: {type: array, items: {$ref: '#/components/schemas/V1MediaTag'}}
    V1ImageArea:
      type: object
      description: A rectangle, in pixels.
      properties:
        x: {type: integer, format: int32}
        'y': {type: integer, format: int32}
        w: {type: integer, format: int32, x-name: width}
        h: {type: integer, format: int32, x-name: height}
    V1MediaTag:
      type: object
      description: An account tagged in a photo.
      required: [user_id]
      properties:
        user_id: {type: string}
        name: {type: string}
        screen_name: {type: string}
        type: {type: string}
    V1Media:
      type: object
      description: A photo, video or GIF.
      required: [id_str]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        media_key: {type: string}
        type: {$ref: '#/components/schemas/V1MediaType'}
        url: {type: string, description: The t.co link in the text.}
        expanded_url: {type: string}
        display_url: {type: string}
        indices: {type: array, items: {type: integer, format: int32}}
        media_url_https: {type: string, description: 'The photo, or a video''s still.'}
        media_url: {type: string}
        sizes:
          type: object
          additionalProperties: {$ref: '#/components/schemas/V1ImageSize'}
          description: 'By name: `thumb`, `small`, `medium` and `large`.'
        ext_alt_text: {type: string, x-name: altText, description: Sent when `includeAltText` asks for it.}
        description: {type: string, description: 'The alt text, in the enriched format.'}
        video_info: {$ref: '#/components/schemas/V1VideoInfo'}
        additional_media_info: {$ref: '#/components/schemas/V1PublisherInfo'}
        features:
          type: object
          additionalProperties: {$ref: '#/components/schemas/V1MediaFeatures'}
          description: 'By the name of a size, or `orig` or `all`.'
        source_status_id_str:
          type: string
          x-name: sourceStatusId
          x-number-twin: source_status_id
          description: The tweet that first carried it.
        source_user_id_str: {type: string, x-name: sourceUserId, x-number-twin: source_user_id}
    V1MediaType: {type: string, enum: [photo, video, animated_gif]}
    V1ImageSize:
      type: object
      description: One rendition of an image, in pixels.
      properties:
        w: {type: integer, format: int32, x-name: width}
        h: {type: integer, format: int32, x-name: height}
        resize: {type: string, description: '`fit` or `crop`.'}
        url: {type: string, description: On profile banners only.}
        image_type: {type: string, description: 'The MIME type, on uploads only.'}
    V1VideoInfo:
      type: object
      properties:
        aspect_ratio: {type: array, items: {type: integer, format: int32}, description: 'Width, then height.'}
        duration_millis: {type: integer}
        variants: {type: array, items: {$ref: '#/components/schemas/V1VideoVariant'}}
        video_type: {type: string, description: 'The MIME type, on uploads only.'}
    V1VideoVariant:
      type: object
      description: One encoding of a video.
      required: [url]
      properties:
        url: {type: string}
        content_type: {type: string}
        bitrate: {type: integer, description: Bits a second. Absent on the HLS playlist.}
    V1PublisherInfo:
      type: object
      description: What a publisher added to a video.
      properties:
        title: {type: string}
        description: {type: string}
        embeddable: {type: boolean}
        monetizable: {type: boolean}
        source_user: {$ref: 'users.yaml#/components/schemas/V1User'}
        call_to_actions:
          type: object
          additionalProperties: {$ref: '#/components/schemas/V1Url'}
          description: Links by purpose, such as `visit_site`.
