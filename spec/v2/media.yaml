paths:
  /2/media/{media_key}:
    get:
      operationId: media.get
      tags: [media]
      summary: Gets one photo or video.
      security: [{bearer: []}, {oauth2: [tweet.read]}, {oauth1: []}]
      x-billing: {perItem: media}
      parameters:
        - name: media_key
          in: path
          required: true
          schema: {type: string}
          description: A key such as `3_1234`, from a tweet's attachments or from an upload. It is not the upload's id.
        - $ref: '#/components/parameters/MediaFields'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/MediaReply'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media:
    get:
      operationId: media.lookup
      tags: [media]
      summary: Gets photos and videos by key.
      security: [{bearer: []}, {oauth2: [tweet.read]}, {oauth1: []}]
      x-billing: {perItem: media}
      x-batch: {param: media_keys, size: 100}
      parameters:
        - name: media_keys
          in: query
          required: true
          schema: {type: array, items: {type: string}, minItems: 1}
          explode: false
          description: Keys such as `3_1234`, from tweets' attachments or from uploads.
        - $ref: '#/components/parameters/MediaFields'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/MediaPage'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    MediaFields:
      name: media.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/MediaField'}}
      description: Extra keys to return on a photo or video.
  schemas:
    MediaReply:
      description: One photo or video.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/Media'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    MediaPage:
      description: Photos and videos.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Media'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    Media:
      description: >-
        A photo, a video or an animated GIF. Beyond its key and type, a key comes only if `mediaFields` asks for it.
      x-resource: {kind: media, id: media_key}
      type: object
      required: [media_key]
      properties:
        media_key:
          type: string
          description: >-
            A number for the kind, an underscore and the media id, such as `3_1234`. Tweets refer to it by this.
        type:
          allOf: [{$ref: '#/components/schemas/MediaKind'}]
          description: 'Tells where the file is: a photo''s at `url`, and a video''s or a GIF''s in `variants`.'
        url: {type: string, description: A photo's address. Videos have `variants` instead.}
        preview_image_url: {type: string, description: A still from a video or a GIF. Photos have none.}
        alt_text: {type: string, description: What the author wrote for people who cannot see it.}
        width: {type: integer, format: int32, description: 'Of the original, in pixels.'}
        height: {type: integer, format: int32, description: 'Of the original, in pixels.'}
        duration_ms: {type: integer, description: A video's length in milliseconds.}
        variants:
          type: array
          items: {$ref: '#/components/schemas/MediaVariant'}
          description: A video's files at several bit rates, in no set order. X serves a GIF as one MP4.
        public_metrics:
          allOf: [{$ref: '#/components/schemas/MediaMetrics'}]
          description: A video's views, which anyone can see.
        non_public_metrics:
          allOf: [{$ref: '#/components/schemas/MediaMetrics'}]
          description: How far viewers watched. Shown only to the author.
        organic_metrics:
          allOf: [{$ref: '#/components/schemas/MediaMetrics'}]
          description: Views and playback from outside promotion. Shown only to the author.
        promoted_metrics:
          allOf: [{$ref: '#/components/schemas/MediaMetrics'}]
          description: Views and playback from promotion. Shown only to the author.
        revenue:
          allOf: [{$ref: '#/components/schemas/MediaRevenue'}]
          x-since: 1.1.0
          description: What the video has earned. X gives it only to its uploader, with the scope `media.library.read`.

    MediaRevenue:
      description: A video's earnings from advertising.
      x-since: 1.1.0
      type: object
      properties:
        amount_micros: {type: integer, description: 'In millionths of the currency''s unit, so 1,500,000 is 1.50.'}
        currency_code: {type: string, description: 'Three letters, such as `USD`.'}

    MediaKind:
      description: What a piece of media is.
      type: string
      enum: [photo, video, animated_gif]

    MediaVariant:
      description: One encoding of a video.
      type: object
      required: [url]
      properties:
        url: {type: string, description: The address of the file or the playlist.}
        content_type:
          type: string
          description: '`video/mp4` for a file, or `application/x-mpegURL` for a streaming playlist.'
        bit_rate: {type: integer, description: Absent for a streaming playlist.}

    MediaMetrics:
      description: How often a video was viewed, and how many plays reached each quarter of it.
      type: object
      properties:
        view_count: {type: integer, description: Views across every tweet that uses the video.}
        playback_0_count: {type: integer, description: 'Plays that started, however soon they stopped.'}
        playback_25_count: {type: integer, description: Plays that got a quarter of the way through.}
        playback_50_count: {type: integer, description: Plays that got halfway through.}
        playback_75_count: {type: integer, description: Plays that got three quarters of the way through.}
        playback_100_count: {type: integer, description: Plays that reached the end.}
        cta_url_click_count:
          type: integer
          x-since: 1.1.0
          description: Clicks on the video's button that visits a site. Only among the organic metrics.
        cta_watch_click_count:
          type: integer
          x-since: 1.1.0
          description: Clicks on the video's button to watch now. Only among the organic metrics.
        watch_time_ms:
          type: integer
          x-since: 1.1.0
          description: All viewers' watching added up, in milliseconds. Only among the organic metrics.

    MediaField:
      description: Extra keys to ask for on a photo or video.
      x-fields: {of: Media, always: [type]}
      type: string
      enum:
        [alt_text, duration_ms, height, media_key, non_public_metrics, organic_metrics, preview_image_url,
         promoted_metrics, public_metrics, revenue, type, url, variants, width]
      x-values-since: {1.1.0: [revenue]}
