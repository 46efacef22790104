paths:
  /2/articles/draft:
    post:
      operationId: articles.createDraft
      tags: [articles]
      summary: Saves an article without publishing it.
      security: [{oauth2: [tweet.write]}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [title, content_state]
              properties:
                title: {type: string, minLength: 1, description: The headline that readers see.}
                content_state:
                  allOf: [{$ref: '#/components/schemas/ArticleContent'}]
                  x-name: content
                  description: The body, as blocks of text with the things embedded in them.
                cover_media: {$ref: '#/components/schemas/ArticleMedia'}
      responses:
        '201': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/ArticleReply'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/articles/{id}/publish:
    post:
      operationId: articles.publish
      tags: [articles]
      summary: Publishes a draft, which posts a tweet.
      security: [{oauth2: [tweet.write]}, {oauth1: []}]
      x-billing: {perRequest: post.create}
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, description: The id that `createDraft` returned.}
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/PublishedArticleReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  schemas:
    ArticleReply:
      description: The response to saving a draft.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/Article'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    PublishedArticleReply:
      description: The tweet that publishing an article posted.
      type: object
      required: [data]
      properties:
        data: {$ref: 'news.yaml#/components/schemas/TweetPointer'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    Article:
      description: A draft of an article.
      type: object
      required: [id, title]
      properties:
        id: {type: string, description: The article's id.}
        title: {type: string, description: The article's title.}

    ArticleContent:
      description: An article's body, in the form of a Draft.js content state.
      type: object
      properties:
        blocks:
          type: array
          items: {$ref: '#/components/schemas/ArticleBlock'}
          description: The paragraphs, headings and other blocks, in order.
        entities:
          type: array
          items: {$ref: '#/components/schemas/ArticleEntity'}
          description: What the blocks embed or link to.

    ArticleBlock:
      description: A paragraph, a heading or a list item.
      type: object
      required: [text]
      properties:
        text: {type: string, description: 'The block''s text, without markup.'}
        type: {$ref: '#/components/schemas/ArticleBlockType'}
        key: {type: string, description: A name for the block that is unique in the article.}
        data: {$ref: '#/components/schemas/ArticleBlockData'}
        entity_ranges:
          type: array
          items: {$ref: '#/components/schemas/ArticleRange'}
          description: The stretches of the text that stand for an entity.
        inline_style_ranges:
          type: array
          items: {$ref: '#/components/schemas/ArticleRange'}
          description: The stretches of the text that have a style.

    ArticleBlockData:
      description: The tags, mentions and links in a block's text.
      type: object
      properties:
        hashtags:
          type: array
          items: {$ref: '#/components/schemas/ArticleSpan'}
          description: The hashtags in the block.
        cashtags:
          type: array
          items: {$ref: '#/components/schemas/ArticleSpan'}
          description: The cashtags in the block.
        mentions:
          type: array
          items: {$ref: '#/components/schemas/ArticleSpan'}
          description: The mentions in the block.
        urls: {type: array, items: {$ref: '#/components/schemas/ArticleSpan'}, description: The links in the block.}

    ArticleSpan:
      description: A tag, a mention or a link, and where it stands.
      type: object
      required: [text]
      properties:
        text: {type: string, description: 'The tag, name or link itself.'}
        from_index: {type: integer, format: int32, minimum: 0, description: Where it starts in the block's text.}
        to_index: {type: integer, format: int32, minimum: 0, description: Where it ends in the block's text.}

    ArticleRange:
      description: A stretch of a block's text that has a style or stands for an entity.
      type: object
      properties:
        offset: {type: integer, format: int32, minimum: 0, description: Where the stretch starts in the block's text.}
        length: {type: integer, format: int32, minimum: 0, description: How long it is.}
        style: {$ref: '#/components/schemas/ArticleStyle'}
        key: {type: integer, format: int32, minimum: 0, description: The entity's key.}

    ArticleEntity:
      description: Something embedded in an article, under the key that ranges refer to.
      type: object
      required: [key, value]
      properties:
        key: {type: string, description: The key by which ranges refer to it.}
        value: {$ref: '#/components/schemas/ArticleEmbed'}

    ArticleEmbed:
      description: A tweet, a link, a picture or another embedded thing.
      type: object
      required: [data]
      properties:
        type: {$ref: '#/components/schemas/ArticleEmbedType'}
        mutability: {$ref: '#/components/schemas/ArticleMutability'}
        data: {$ref: '#/components/schemas/ArticleEmbedData'}

    ArticleEmbedData:
      description: The content of an embedded thing. Set the keys that its type needs.
      type: object
      properties:
        post_id: {type: string, x-name: tweetId, description: The id of an embedded tweet.}
        url: {type: string, description: The address of a link.}
        caption: {type: string, description: The text under a picture.}
        markdown: {type: string, description: The source of a Markdown block.}
        entity_key: {type: string}
        media_items:
          type: array
          items: {$ref: '#/components/schemas/ArticleMedia'}
          description: The uploads that it shows.

    ArticleMedia:
      description: An upload used in an article.
      type: object
      required: [media_id, media_category]
      properties:
        media_id: {type: string, description: The upload's id.}
        media_category: {type: string, description: The category that it was uploaded with.}

    ArticleBlockType:
      description: How a block is laid out.
      type: string
      enum: [unstyled, header-one, header-two, header-three, unordered-list-item, ordered-list-item, blockquote, atomic]

    ArticleStyle:
      description: How a stretch of text looks.
      type: string
      enum: [bold, italic, strikethrough]

    ArticleEmbedType:
      description: What is embedded.
      type: string
      enum: [post, link, image, emoji, markdown, divider, latex]

    ArticleMutability:
      description: What editing its text does to an embedded thing.
      type: string
      enum: [immutable, mutable, segmented]
