paths:
  /2/media/library:
    post:
      operationId: mediaLibrary.add
      x-since: 1.1.0
      tags: [mediaLibrary]
      summary: Adds one of the user's uploads to their library.
      description: Its countries, expiry and preview image are set with the media's own metadata.
      security: [{oauth2: [media.library.write]}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [media_key]
              properties:
                media_key: {type: string, description: 'The upload''s media key, which is not its id.'}
                name: {type: string, description: What the library calls it.}
                label: {type: string, description: A tag to find it by in the library.}
                title: {type: string, maxLength: 70, description: The heading that viewers see on a video.}
                description: {type: string, maxLength: 200, description: The text that viewers see under that heading.}
                monetization:
                  allOf: [{$ref: '#/components/schemas/VideoMonetization'}]
                  description: Which ads may run on a video.
      responses:
        '201':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/LibraryItemReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/library/{media_key}:
    put:
      operationId: mediaLibrary.update
      x-since: 1.1.0
      tags: [mediaLibrary]
      summary: Changes an item of the library.
      description: What you leave out stays as it is.
      security: [{oauth2: [media.library.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/LibraryKey'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string, description: What the library calls it.}
                label: {type: string, description: A tag to find it by in the library.}
                title: {type: string, maxLength: 70, description: The heading that viewers see on a video.}
                description: {type: string, maxLength: 200, description: The text that viewers see under that heading.}
                monetization:
                  allOf: [{$ref: '#/components/schemas/VideoMonetization'}]
                  description: Which ads may run on a video.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: mediaLibrary.remove
      x-since: 1.1.0
      tags: [mediaLibrary]
      summary: Takes an item out of the library.
      description: Published tweets keep the media, but scheduled ones that use it are cancelled.
      security: [{oauth2: [media.library.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/LibraryKey'
      requestBody:
        required: true
        content: {application/json: {schema: {type: object}}}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/library/categories:
    get:
      operationId: mediaLibrary.categories
      x-since: 1.1.0
      tags: [mediaLibrary]
      summary: Lists the categories of video, and of advertiser, that monetization takes.
      security: [{oauth2: [media.library.read]}, {oauth1: []}]
      parameters:
        - name: lang
          in: query
          schema: {type: string}
          description: The language to name them in, such as `en` or `pt-BR`.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/LibraryCategoriesReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/amplify/programs:
    get:
      operationId: amplify.programs
      x-since: 1.1.0
      tags: [amplify]
      summary: Lists the programs that the user publishes in.
      security: [{oauth2: [media.library.read]}, {oauth1: []}]
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/AmplifyProgramPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/amplify/programs/{program_id}:
    get:
      operationId: amplify.program
      x-since: 1.1.0
      tags: [amplify]
      summary: Gets one program that the user publishes in.
      security: [{oauth2: [media.library.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/AmplifyProgramId'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/AmplifyProgramReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/amplify/programs/{program_id}/posts:
    get:
      operationId: amplify.tweets
      x-since: 1.1.0
      tags: [amplify]
      summary: Lists the tweets in a program.
      security: [{oauth2: [media.library.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/AmplifyProgramId'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/AmplifyTweetPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/media/amplify/posts:
    post:
      operationId: amplify.addTweet
      x-since: 1.1.0
      tags: [amplify]
      summary: Puts one of the user's video tweets into programs, whose ads then run before it.
      security: [{oauth2: [media.library.write]}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [post_id, program_ids]
              properties:
                post_id:
                  type: string
                  format: tweet-id
                  x-name: tweetId
                  description: The id of a tweet of the signed-in user that has a video.
                program_ids:
                  type: array
                  items: {type: string}
                  minItems: 1
                  description: Active programs that the user publishes in.
                blocked_advertiser_ids:
                  type: array
                  items: {type: string}
                  description: Advertisers whose ads must not run on it.
                promotion_ends_at: {type: string, format: date-time, description: When the ads stop.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    LibraryKey:
      name: media_key
      in: path
      required: true
      schema: {type: string}
      description: The item's media key, such as `13_1234`.
    AmplifyProgramId:
      name: program_id
      in: path
      required: true
      schema: {type: string}
      description: A program's id, from `programs`.
  schemas:
    LibraryItemReply:
      description: An item that was added to a library.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/LibraryItem'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    LibraryItem:
      description: An upload that is kept in a library.
      x-since: 1.1.0
      type: object
      required: [media_key]
      properties:
        media_key: {type: string, description: What `update` and `remove` take.}

    VideoMonetization:
      description: Which ads may run on a video.
      x-since: 1.1.0
      type: object
      properties:
        enabled: {type: boolean, description: Whether any may. The account must be enrolled in video monetization.}
        video_category_ids:
          type: array
          items: {type: integer}
          maxItems: 2
          description: >-
            What the video is about, from `categories`. Ads need this or a program. A new item takes only one.
        program_id: {type: string, description: 'An Amplify program that supplies the ads, in place of categories.'}
        allowed_countries:
          type: array
          items: {type: string}
          description: Two-letter codes of the only countries where ads run. Empty for all.
        blocked_advertiser_ids: {type: array, items: {type: string}, description: Advertisers whose ads must not run.}
        blocked_advertiser_category_ids:
          type: array
          items: {type: integer}
          description: Kinds of advertiser whose ads must not run, from `categories`.

    LibraryCategoriesReply:
      description: The categories that monetization takes.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/LibraryCategories'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    LibraryCategories:
      description: The categories of video and of advertiser.
      x-since: 1.1.0
      type: object
      properties:
        video_categories:
          type: array
          items: {$ref: '#/components/schemas/LibraryCategory'}
          description: What a video can be about.
        advertiser_categories:
          type: array
          items: {$ref: '#/components/schemas/LibraryCategory'}
          description: The kinds of advertiser that can be blocked.

    LibraryCategory:
      description: A kind of video or of advertiser.
      x-since: 1.1.0
      type: object
      required: [description]
      properties:
        id: {type: integer, description: The number that `VideoMonetization` takes.}
        description: {type: string, description: 'Its name, in the language asked for if X has it.'}

    AmplifyProgramReply:
      description: One Amplify program.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/AmplifyProgram'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    AmplifyProgramPage:
      description: Amplify programs.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/AmplifyProgram'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    AmplifyProgram:
      description: An agreement by which sponsors' ads run before publishers' videos.
      x-since: 1.1.0
      type: object
      required: [id, name]
      properties:
        id: {type: string, description: What `addTweet` and `VideoMonetization` take.}
        name: {type: string, description: The name to show.}
        state:
          allOf: [{$ref: '#/components/schemas/AmplifyProgramState'}]
          description: Whether it takes tweets, which only an active one does.
        advertiser_ids: {type: array, items: {type: string}, description: The ads accounts that sponsor it.}
        publisher_ids: {type: array, items: {type: string}, description: The user ids of those who publish in it.}

    AmplifyTweetPage:
      description: The tweets in an Amplify program.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/AmplifyTweet'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    AmplifyTweet:
      description: A tweet's place in an Amplify program.
      x-since: 1.1.0
      type: object
      required: [post_id]
      properties:
        post_id: {type: string, x-name: tweetId, description: The id of the video tweet.}
        added_at: {type: string, format: date-time, description: When it was put into the program.}
        promotion_ends_at: {type: string, format: date-time, description: 'When its ads stop, if an end was set.'}

    AmplifyProgramState:
      description: Whether an Amplify program is running.
      x-since: 1.1.0
      type: string
      enum: [active, inactive, deleted]
