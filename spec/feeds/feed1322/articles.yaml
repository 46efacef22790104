components:
  schemas:
    Feed1322Article:
      type: object
      description: A long-form article.
      required: [title, body]
      properties:
        id: {type: string}
        title: {type: string}
        thumbnail: {type: string}
        created_at: {type: integer, format: epoch-millis}
        updated_at: {type: integer, format: epoch-millis}
        body: {$ref: '#/components/schemas/Feed1322ArticleBody'}
    Feed1322ArticleBody:
      type: object
      description: An article's content, as plain text and as blocks.
      required: [text]
      properties:
        text: {type: string}
        components: {type: array, items: {$ref: '#/components/schemas/Feed1322Block'}}
    Feed1322Block:
      description: One block of an article.
      oneOf:
        - {$ref: '#/components/schemas/Feed1322DividerBlock'}
        - {$ref: '#/components/schemas/Feed1322TextBlock'}
        - {$ref: '#/components/schemas/Feed1322MediaBlock'}
        - {$ref: '#/components/schemas/Feed1322TweetBlock'}
      properties:
        type: {type: string}
      discriminator:
        propertyName: type
        mapping:
          divider: '#/components/schemas/Feed1322DividerBlock'
          text: '#/components/schemas/Feed1322TextBlock'
          media: '#/components/schemas/Feed1322MediaBlock'
          tweet: '#/components/schemas/Feed1322TweetBlock'
    Feed1322DividerBlock:
      type: object
      description: A rule between sections.
      properties:
        type: {type: string}
    Feed1322TextBlock:
      type: object
      description: Lines of text.
      properties:
        variant: {$ref: '#/components/schemas/Feed1322TextVariant'}
        lines: {type: array, items: {$ref: '#/components/schemas/Feed1322Line'}}
    Feed1322TextVariant:
      type: string
      description: How a block of text is set.
      enum: [header-one, header-two, paragraph, blockquote, ordered-list, unordered-list, latex-box, markdown-box]
    Feed1322Line:
      type: object
      description: A line, or an item of a list. 1322 does not state the unit of the offsets into it.
      required: [text]
      properties:
        text: {type: string}
        styles: {type: array, items: {$ref: '#/components/schemas/Feed1322StyleRange'}}
        urls: {type: array, items: {$ref: '#/components/schemas/Feed1322LinkRange'}}
    Feed1322StyleRange:
      type: object
      description: A styled part of a line.
      properties:
        from: {type: integer, format: int32, x-name: start}
        to: {type: integer, format: int32, x-name: end}
        text:
          title: Feed1322Style
          type: string
          description: A style of text.
          enum: [bold, italics, strikethrough]
          x-name: style
    Feed1322LinkRange:
      type: object
      description: A linked part of a line.
      required: [url]
      properties:
        from: {type: integer, format: int32, x-name: start}
        to: {type: integer, format: int32, x-name: end}
        url: {type: string}
    Feed1322MediaBlock:
      type: object
      description: An image or a video.
      required: [url]
      properties:
        variant: {title: Feed1322MediaVariant, type: string, enum: [image, gif, video], description: A kind of media.}
        url: {type: string}
        thumbnail: {type: string}
        caption: {type: string}
    Feed1322TweetBlock:
      type: object
      description: A tweet shown in an article.
      required: [tweet]
      properties:
        tweet: {$ref: '#/components/schemas/Feed1322EmbeddedTweet'}
    Feed1322EmbeddedTweet:
      type: object
      description: A link to a tweet, with the tweet itself where 1322 has it.
      properties:
        id: {type: string}
        url: {type: string}
        object: {$ref: 'tweets.yaml#/components/schemas/Feed1322Tweet'}
