paths:
  /2/tweets/search/recent:
    get:
      operationId: tweets.search
      tags: [tweets]
      summary: Searches the last seven days.
      description: X refuses `startTime` together with `sinceId`, and `endTime` together with `untilId`.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-paging:
        style: token
        items: data
        param: next_token
        next: meta.next_token
        size: max_results
        reach: {days: 7}
      parameters:
        - $ref: '#/components/parameters/SearchQuery'
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 10, maximum: 100, default: 10}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/NextToken
        - {name: sort_order, in: query, schema: {$ref: '#/components/schemas/SortOrder'}}
        - $ref: common.yaml#/components/parameters/StartTime
        - $ref: common.yaml#/components/parameters/EndTime
        - $ref: common.yaml#/components/parameters/SinceId
        - $ref: common.yaml#/components/parameters/UntilId
        - $ref: tweets.yaml#/components/parameters/TweetFields
        - $ref: tweets.yaml#/components/parameters/TweetExpansions
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: media.yaml#/components/parameters/MediaFields
        - $ref: polls.yaml#/components/parameters/PollFields
        - $ref: places.yaml#/components/parameters/PlaceFields
      responses:
        '200': {$ref: 'tweets.yaml#/components/responses/TweetPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/search/all:
    get:
      operationId: tweets.searchAll
      tags: [tweets]
      summary: Searches the whole archive.
      description: Without a start time, X looks back 30 days.
      x-min-interval: 1
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-prefer: [bearer]
      x-billing: {perItem: post}
      x-paging: {style: token, items: data, param: next_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: '#/components/parameters/SearchQuery'
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 10, maximum: 500, default: 10}
          x-cap: {maximum: 100, when: tweet.fields, holds: context_annotations}
          description: >-
            How many tweets a page holds at most. With `CONTEXT_ANNOTATIONS` it is lowered to X's limit of 100.
        - $ref: common.yaml#/components/parameters/NextToken
        - {name: sort_order, in: query, schema: {$ref: '#/components/schemas/SortOrder'}}
        - $ref: common.yaml#/components/parameters/StartTime
        - $ref: common.yaml#/components/parameters/EndTime
        - $ref: common.yaml#/components/parameters/SinceId
        - $ref: common.yaml#/components/parameters/UntilId
        - $ref: tweets.yaml#/components/parameters/TweetFields
        - $ref: tweets.yaml#/components/parameters/TweetExpansions
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: media.yaml#/components/parameters/MediaFields
        - $ref: polls.yaml#/components/parameters/PollFields
        - $ref: places.yaml#/components/parameters/PlaceFields
      responses:
        '200': {$ref: 'tweets.yaml#/components/responses/TweetPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/counts/recent:
    get:
      operationId: tweets.counts
      tags: [tweets]
      summary: Counts the matches of a query over the last seven days.
      security: [{bearer: []}, {oauth2: []}]
      x-billing: {perRequest: counts.recent}
      x-paging: {style: token, items: data, param: next_token, next: meta.next_token, reach: {days: 7}}
      parameters:
        - $ref: '#/components/parameters/SearchQuery'
        - $ref: common.yaml#/components/parameters/NextToken
        - name: granularity
          in: query
          schema: {$ref: '#/components/schemas/Granularity'}
          description: By `minute`, `hour` or `day`.
        - $ref: common.yaml#/components/parameters/StartTime
        - $ref: common.yaml#/components/parameters/EndTime
        - $ref: common.yaml#/components/parameters/SinceId
        - $ref: common.yaml#/components/parameters/UntilId
        - $ref: '#/components/parameters/TweetCountFields'
      responses:
        '200': {$ref: '#/components/responses/TweetCountPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets/counts/all:
    get:
      operationId: tweets.countsAll
      tags: [tweets]
      summary: Counts the matches of a query over the whole archive.
      security: [{bearer: []}]
      x-billing: {perRequest: counts.all}
      x-paging: {style: token, items: data, param: next_token, next: meta.next_token}
      parameters:
        - $ref: '#/components/parameters/SearchQuery'
        - $ref: common.yaml#/components/parameters/NextToken
        - name: granularity
          in: query
          schema: {$ref: '#/components/schemas/Granularity'}
          description: By `minute`, `hour` or `day`.
        - $ref: common.yaml#/components/parameters/StartTime
        - $ref: common.yaml#/components/parameters/EndTime
        - $ref: common.yaml#/components/parameters/SinceId
        - $ref: common.yaml#/components/parameters/UntilId
        - $ref: '#/components/parameters/TweetCountFields'
      responses:
        '200': {$ref: '#/components/responses/TweetCountPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    SearchQuery:
      name: query
      in: query
      required: true
      schema: {type: string, minLength: 1, maxLength: 4096}
      description: Words and operators, such as `java lang:en -is:retweet`. Lower access levels allow fewer characters.
    TweetCountFields:
      name: search_count.fields
      x-name: tweetCountFields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/TweetCountField'}}
      description: Extra keys to return on a count.
  responses:
    TweetCountPage:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/TweetCountPage'}}}
  schemas:
    TweetCountPage:
      description: Counts of matching tweets, period by period.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/TweetCount'}, description: The items that X returned.}
        meta: {$ref: '#/components/schemas/TweetCountMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    TweetCount:
      description: How many tweets matched in one period.
      type: object
      properties:
        start: {type: string, format: date-time, description: 'The period''s first moment, inclusive.'}
        end: {type: string, format: date-time, description: The moment at which the next period starts.}
        tweet_count:
          type: integer
          x-aliases: [post_count]
          description: Matches in the period. A search can return fewer, since it leaves out deleted tweets.

    TweetCountMeta:
      description: The sum of a page of counts.
      type: object
      properties:
        total_tweet_count: {type: integer, x-aliases: [total_post_count], description: For this page only.}
        next_token: {type: string, description: Leads to earlier periods. Absent on the last page.}
        newest_id: {type: string, description: The latest tweet that was counted. X seldom sends it.}
        oldest_id: {type: string, description: The earliest tweet that was counted. X seldom sends it.}

    SortOrder:
      description: The order of search results.
      type: string
      enum: [recency, relevancy]

    Granularity:
      description: The length of each period of a count.
      type: string
      enum: [minute, hour, day]

    TweetCountField:
      description: Extra keys to ask for on a count.
      x-fields: {of: TweetCount}
      type: string
      enum: [end, start, tweet_count]
