paths:
  /i/api/graphql/{queryId}/HomeTimeline:
    post:
      operationId: graphql.homeTimeline
      tags: [graphql]
      summary: Gets one page of the home timeline.
      x-idempotent: true
      parameters: [{$ref: '#/components/parameters/QueryId'}]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [variables]
              properties:
                queryId: {type: string, x-name: bodyQueryId, description: x.com repeats the query id here.}
                variables: {$ref: '#/components/schemas/WebHomeVariables'}
                features: {type: object, description: Each feature's name with a boolean.}
      responses:
        '200': {$ref: '#/components/responses/Reply'}
        default: {description: An error.}
  /i/api/graphql/{queryId}/TweetDetail:
    get:
      operationId: graphql.tweetDetail
      tags: [graphql]
      summary: Gets a tweet with one page of its conversation.
      parameters:
        - {$ref: '#/components/parameters/QueryId'}
        - {name: variables, in: query, required: true,
           content: {application/json: {schema: {$ref: '#/components/schemas/WebDetailVariables'}}}}
        - {name: features, in: query, schema: {type: string}, description: A JSON object of booleans.}
      responses:
        '200': {$ref: '#/components/responses/Reply'}
        default: {description: An error.}
  /i/api/graphql/{queryId}/FavoriteTweet:
    post:
      operationId: graphql.favoriteTweet
      tags: [graphql]
      summary: Likes a tweet.
      parameters: [{$ref: '#/components/parameters/QueryId'}]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [variables]
              properties:
                queryId: {type: string, x-name: bodyQueryId, description: x.com repeats the query id here.}
                variables: {$ref: '#/components/schemas/WebFavoriteVariables'}
      responses:
        '200': {$ref: '#/components/responses/Reply'}
        default: {description: An error.}

components:
  parameters:
    QueryId:
      name: queryId
      in: path
      required: true
      description: From the site's script bundle.
      schema: {type: string}
  responses:
    Reply: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/WebReply'}}}}
  schemas:
    WebHomeVariables:
      type: object
      description: What to read of the home timeline.
      properties:
        count: {type: integer, format: int32, description: A hint only.}
        cursor: {type: string, description: Left out for the first page.}
        seenTweetIds: {type: array, items: {type: string}, description: Tweets that were already shown.}
    WebDetailVariables:
      type: object
      description: What to read of a conversation.
      required: [focalTweetId]
      properties:
        focalTweetId: {type: string}
        cursor: {type: string}
        referrer: {type: string}
        controller_data: {type: string}
        rankingMode: {type: string}
        includePromotedContent: {type: boolean}
        withCommunity: {type: boolean}
    WebFavoriteVariables:
      type: object
      description: The tweet to like.
      required: [tweet_id]
      properties:
        tweet_id: {type: string}
    WebReply:
      type: object
      description: The response to any of the calls. It may hold errors beside its data.
      properties:
        data: {$ref: '#/components/schemas/WebData'}
        errors: {type: array, items: {$ref: '#/components/schemas/WebError'}}
    WebError:
      type: object
      description: A GraphQL error.
      required: [message]
      properties:
        message: {type: string}
        code: {type: integer, format: int32}
    WebData:
      type: object
      description: A result, under the key of the call that was made.
      properties:
        home: {$ref: '#/components/schemas/WebHome'}
        threaded_conversation_with_injections_v2:
          allOf: [{$ref: 'timeline.yaml#/components/schemas/WebInstructions'}]
          x-name: conversation
        favorite_tweet: {type: string, description: '`Done` when a like succeeded.'}
    WebHome:
      type: object
      description: The result of `HomeTimeline`.
      properties:
        home_timeline_urt: {allOf: [{$ref: 'timeline.yaml#/components/schemas/WebInstructions'}], x-name: timeline}
