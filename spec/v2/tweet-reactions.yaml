paths:
  /2/tweets/{id}/quote_tweets:
    get:
      operationId: tweets.quotes
      tags: [tweets]
      summary: Lists the tweets that quote a tweet.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: tweets.yaml#/components/parameters/TweetId
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 10, maximum: 100, default: 10}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: tweets.yaml#/components/parameters/Exclude
        - $ref: tweets.yaml#/components/parameters/TweetFields
        - $ref: tweets.yaml#/components/parameters/TweetExpansions
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: media.yaml#/components/parameters/MediaFields
        - $ref: polls.yaml#/components/parameters/PollFields
        - $ref: places.yaml#/components/parameters/PlaceFields
      responses:
        '200': {$ref: 'tweets.yaml#/components/responses/TweetPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/{id}/retweets:
    get:
      operationId: tweets.retweets
      tags: [tweets]
      summary: Lists the retweets of a tweet.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: tweets.yaml#/components/parameters/TweetId
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: tweets.yaml#/components/parameters/TweetFields
        - $ref: tweets.yaml#/components/parameters/TweetExpansions
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: media.yaml#/components/parameters/MediaFields
        - $ref: polls.yaml#/components/parameters/PollFields
        - $ref: places.yaml#/components/parameters/PlaceFields
      responses:
        '200': {$ref: 'tweets.yaml#/components/responses/TweetPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/{id}/retweeted_by:
    get:
      operationId: tweets.retweetedBy
      tags: [tweets]
      summary: Lists the users who retweeted a tweet.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: tweets.yaml#/components/parameters/TweetId
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/{id}/liking_users:
    get:
      operationId: tweets.likedBy
      tags: [tweets]
      summary: Lists the users who liked a tweet.
      security: [{oauth2: [like.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: tweets.yaml#/components/parameters/TweetId
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/{id}/hidden:
    put:
      operationId: tweets.hideReply
      tags: [tweets]
      summary: Hides a reply in a conversation that the user started.
      security: [{oauth2: [tweet.moderate.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: content.manage}
      parameters:
        - $ref: tweets.yaml#/components/parameters/TweetId
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, properties: {hidden: {type: boolean, x-fixed: true}}}}}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
      x-variants:
        - operationId: tweets.unhideReply
          summary: Shows a hidden reply again.
          parameters:
            - $ref: tweets.yaml#/components/parameters/TweetId
          requestBody:
            required: true
            content: {application/json: {schema: {type: object, properties: {hidden: {type: boolean, x-fixed: false}}}}}

  /2/users/{user_id}/likes:
    post:
      operationId: tweets.like
      tags: [tweets]
      summary: Likes a tweet as the signed-in user.
      description: X has closed this to apps on self-serve access, and answers them with 403.
      security: [{oauth2: [like.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: user.interaction}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [tweet_id]
              properties:
                tweet_id: {type: string, format: tweet-id, description: 'The tweet''s id, which is the number at the end of its link.'}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/likes/{tweet_id}:
    delete:
      operationId: tweets.unlike
      tags: [tweets]
      summary: Takes back a like.
      description: X has closed this to apps on self-serve access, and answers them with 403.
      security: [{oauth2: [like.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: interaction.delete}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - name: tweet_id
          in: path
          required: true
          schema: {type: string, format: tweet-id}
          description: The tweet that the user liked.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/retweets:
    post:
      operationId: tweets.retweet
      tags: [tweets]
      summary: Retweets a tweet as the signed-in user.
      security: [{oauth2: [tweet.read, tweet.write, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: user.interaction}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [tweet_id]
              properties:
                tweet_id: {type: string, format: tweet-id, description: 'The tweet''s id, which is the number at the end of its link.'}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/retweets/{tweet_id}:
    delete:
      operationId: tweets.unretweet
      tags: [tweets]
      summary: Takes back a retweet, given the id of the original tweet.
      security: [{oauth2: [tweet.read, tweet.write, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: interaction.delete}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - name: tweet_id
          in: path
          required: true
          schema: {type: string, format: tweet-id}
          description: The original tweet's id, not the retweet's.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
