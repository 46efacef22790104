paths:
  /v1/data/tweet/{id}:
    get:
      operationId: tweets.get
      tags: [tweets]
      summary: Gets a tweet.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: full, in: query, schema: {type: boolean}, description: Asks for the whole text and the community.}
        - {name: expanded, in: query, schema: {type: boolean}, description: Asks for the whole text.}
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Feed1322TweetReply'}}}}
        default: {description: An error.}

components:
  schemas:
    Feed1322TweetReply:
      type: object
      description: The response to a lookup.
      required: [tweet]
      properties:
        success: {type: boolean}
        tweet: {$ref: '#/components/schemas/Feed1322Tweet'}
    Feed1322Tweet:
      type: object
      description: A tweet at any stage. Early stages leave much out and may cut the text.
      required: [id, author, body, media]
      properties:
        id: {type: string}
        type: {title: Feed1322TweetType, type: string, enum: [TWEET, RETWEET, QUOTE, REPLY], description: A kind of tweet.}
        created_at: {type: integer, format: epoch-millis}
        author: {$ref: 'users.yaml#/components/schemas/Feed1322User'}
        subtweet:
          allOf: [{$ref: '#/components/schemas/Feed1322Tweet'}]
          description: The tweet that this one retweets, quotes or answers, as `type` says.
        reply: {$ref: '#/components/schemas/Feed1322AccountRef'}
        quoted: {$ref: '#/components/schemas/Feed1322AccountRef'}
        body: {$ref: '#/components/schemas/Feed1322Body'}
        media: {$ref: '#/components/schemas/Feed1322Media'}
        grok: {$ref: '#/components/schemas/Feed1322Grok'}
        card: {$ref: '#/components/schemas/Feed1322Card'}
        poll: {$ref: '#/components/schemas/Feed1322Poll'}
        article: {$ref: 'articles.yaml#/components/schemas/Feed1322Article'}
        metrics: {$ref: '#/components/schemas/Feed1322Metrics'}
        community: {$ref: '#/components/schemas/Feed1322Community'}
    Feed1322AccountRef:
      type: object
      description: An account that a tweet mentions, answers or quotes.
      required: [handle]
      properties:
        id: {type: string, description: 'The id of the account, not of a tweet.'}
        handle: {type: string}
        name: {type: string}
    Feed1322Body:
      type: object
      description: A tweet's text. Links and mentions come without offsets.
      required: [text]
      properties:
        text: {type: string}
        urls: {type: array, items: {$ref: 'users.yaml#/components/schemas/Feed1322Link'}}
        mentions: {type: array, items: {$ref: '#/components/schemas/Feed1322AccountRef'}}
        components: {type: array, items: {$ref: '#/components/schemas/Feed1322Component'}}
    Feed1322Component:
      type: object
      description: A run of styled text, or an image or video between runs.
      properties:
        type: {title: Feed1322ComponentType, type: string, enum: [text, image, video], description: A kind of component.}
        text: {type: string}
        bold: {type: boolean}
        italics: {type: boolean}
        url: {type: string}
    Feed1322Media:
      type: object
      description: The URLs of a tweet's media.
      properties:
        images: {type: array, items: {type: string}}
        videos: {type: array, items: {type: string}}
        thumbnails: {type: array, items: {type: string}}
        proxied: {allOf: [{$ref: '#/components/schemas/Feed1322Media'}], description: Copies that 1322 serves.}
    Feed1322Grok:
      type: object
      description: A shared conversation with Grok.
      properties:
        id: {type: string}
        conversation: {type: array, items: {$ref: '#/components/schemas/Feed1322GrokMessage'}}
    Feed1322GrokMessage:
      type: object
      description: One turn of a conversation with Grok.
      required: [message]
      properties:
        from: {title: Feed1322GrokSender, type: string, enum: [USER, AGENT], description: Who spoke., x-name: sender}
        message: {type: string}
        images: {type: array, items: {type: string}}
    Feed1322Card:
      type: object
      description: The preview of a link.
      properties:
        url: {type: string}
        image: {type: string}
        title: {type: string}
        description: {type: string}
    Feed1322Poll:
      type: object
      description: A poll.
      properties:
        ends_at: {type: integer, format: epoch-millis}
        updated_at: {type: integer, format: epoch-millis}
        choices: {type: array, items: {$ref: '#/components/schemas/Feed1322PollChoice'}}
    Feed1322PollChoice:
      type: object
      description: One answer of a poll.
      required: [label]
      properties:
        label: {type: string}
        count: {type: integer}
    Feed1322Metrics:
      type: object
      description: A tweet's counts.
      properties:
        likes: {type: integer}
        quotes: {type: integer}
        replies: {type: integer}
        retweets: {type: integer}
        advanced: {$ref: '#/components/schemas/Feed1322AdvancedMetrics'}
    Feed1322AdvancedMetrics:
      type: object
      description: Counts that not every stage has.
      properties:
        views: {type: integer}
    Feed1322Community:
      type: object
      description: The community that a tweet was posted in.
      properties:
        id: {type: string}
        name: {type: string}
        url: {type: string}
