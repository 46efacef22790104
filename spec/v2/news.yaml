paths:
  /2/news/{id}:
    get:
      operationId: news.get
      tags: [news]
      summary: Gets one story.
      x-billing: {perItem: news}
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - name: id
          in: path
          required: true
          schema: {type: string}
          description: The story's id, from `search` or a news event.
        - $ref: '#/components/parameters/NewsFields'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/NewsStoryReply'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/news/search:
    get:
      operationId: news.search
      tags: [news]
      summary: Finds stories by keyword.
      x-billing: {perItem: news, size: max_results}
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      parameters:
        - name: query
          in: query
          required: true
          schema: {type: string, minLength: 1, maxLength: 2048}
          description: Words to look for in the stories.
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 10}
          description: How many items a page holds at most.
        - name: max_age_hours
          description: Only stories from this many hours back.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 720, default: 168}
        - $ref: '#/components/parameters/NewsFields'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/NewsStoryPage'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    NewsFields:
      name: news.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/NewsField'}}
      description: Extra keys to return on a story.
  schemas:
    NewsStoryReply:
      description: One story.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/NewsStory'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    NewsStoryPage:
      description: Stories.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/NewsStory'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    NewsStory:
      description: A summary of what people are posting about an event.
      x-resource: {kind: news, id: id}
      type: object
      required: [id]
      properties:
        id: {type: string, x-aliases: [rest_id], description: What `news().get` takes. It is not a tweet's id.}
        name: {type: string, x-aliases: [headline], description: The headline.}
        hook: {type: string, description: An opening line.}
        summary:
          type: string
          description: A paragraph that X's model wrote from tweets. It can be wrong, and can change.
        category: {type: string, description: 'A broad section, such as `News` or `Sports`.'}
        disclaimer: {type: string, description: 'X''s warning that the summary is machine-written, to show beside it.'}
        keywords: {type: array, items: {type: string}, description: Words that X associates with the story.}
        contexts:
          allOf: [{$ref: '#/components/schemas/NewsContexts'}]
          description: The people, places, teams and ticker symbols that it is about.
        cluster_posts_results:
          type: array
          items: {$ref: '#/components/schemas/TweetPointer'}
          x-name: tweets
          description: The tweets that the story was made from.
        updated_at:
          type: string
          format: date-time
          x-aliases: [last_updated_at_ms]
          description: When X last rewrote it.

    TweetPointer:
      description: A tweet, known only by its id.
      type: object
      required: [post_id]
      properties:
        post_id: {type: string, x-name: tweetId, description: Pass it to `tweets().get` for the tweet itself.}

    NewsContexts:
      description: What a story is about.
      type: object
      properties:
        topics: {type: array, items: {type: string}, description: 'Broad subjects, by name.'}
        entities:
          type: object
          additionalProperties: {type: array, items: {type: string}}
          description: Names under `events`, `organizations`, `people`, `places` and `products`.
        finance:
          type: object
          additionalProperties: {type: array, items: {type: string}}
          description: Symbols under `tickers`.
        sports:
          type: object
          additionalProperties: {type: array, items: {type: string}}
          description: Names under `teams`.

    NewsField:
      description: Extra keys to ask for on a story.
      x-fields: {of: NewsStory}
      type: string
      enum: [category, cluster_posts_results, contexts, disclaimer, hook, id, keywords, name, summary, updated_at]
