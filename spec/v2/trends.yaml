paths:
  /2/trends/by/woeid/{woeid}:
    get:
      operationId: trends.at
      tags: [trends]
      summary: Lists the trends of a place.
      security: [{bearer: []}, {oauth2: []}]
      x-billing: {perRequest: trends}
      parameters:
        - name: woeid
          in: path
          required: true
          schema: {type: integer}
          description: The place's Where On Earth id. The whole world is 1.
        - name: max_trends
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 50, default: 20}
          description: How many trends to return at most.
        - $ref: '#/components/parameters/TrendFields'
      responses:
        '200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/TrendPage'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/trends/locations:
    get:
      operationId: trends.locations
      x-since: 1.1.0
      tags: [trends]
      summary: Lists every place that has trends.
      security: [{bearer: []}, {oauth2: []}]
      parameters:
        - name: trend_location.fields
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/TrendLocationField'}}
          description: Extra keys to return on a place.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/TrendLocationPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/personalized_trends:
    get:
      operationId: trends.personalized
      tags: [trends]
      summary: Lists the trends picked for the signed-in user.
      security: [{oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perRequest: trends}
      parameters:
        - $ref: '#/components/parameters/PersonalizedTrendFields'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/PersonalizedTrendPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    TrendFields:
      name: trend.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/TrendField'}}
      description: Extra keys to return on a trend.
    PersonalizedTrendFields:
      name: personalized_trend.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/PersonalizedTrendField'}}
      description: Extra keys to return on a personalized trend.
  schemas:
    TrendPage:
      description: The trends of a place.
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Trend'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    Trend:
      description: A subject that is popular in a place.
      type: object
      required: [trend_name]
      properties:
        trend_name:
          type: string
          x-name: name
          description: The hashtag or phrase, which can be used as a search query.
        tweet_count:
          type: integer
          x-aliases: [post_count]
          description: How many tweets it has. X often leaves the count out.
        location:
          allOf: [{$ref: '#/components/schemas/TrendLocation'}]
          x-since: 1.1.0
          description: Where it is trending. Only an X Activity event has it.

    TrendLocationPage:
      description: The places that have trends.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/TrendLocation'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    TrendLocation:
      description: A place that X keeps trends for.
      x-since: 1.1.0
      type: object
      properties:
        woeid: {type: integer, description: 'Its Where On Earth id, which `trends().at` takes.'}
        name: {type: string, description: 'Its name in English, such as `Worldwide` or `Tokyo`.'}
        place_type: {type: string, description: '`town`, `country`, or `supername` for the whole world.'}
        parent_id: {type: integer, description: The Where On Earth id of the place around it.}
        country: {type: string, description: The name of its country. Absent for the whole world.}
        country_code: {type: string, description: The two-letter code of that country.}

    PersonalizedTrendPage:
      description: The trends picked for a user.
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/PersonalizedTrend'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    PersonalizedTrend:
      description: A popular subject picked for one user.
      type: object
      required: [trend_name]
      properties:
        trend_name:
          type: string
          x-name: name
          description: The hashtag, phrase or headline, as the user would see it.
        category: {type: string, description: 'The section that X files it under, such as sports.'}
        post_count: {type: string, x-name: tweetCount, description: 'Text for display, not a number.'}
        trending_since: {type: string, description: 'Text for display, not a time.'}

    TrendField:
      description: Extra keys to ask for on a trend.
      x-fields: {of: Trend}
      type: string
      enum: [trend_name, tweet_count]

    PersonalizedTrendField:
      description: Extra keys to ask for on a personalized trend.
      x-fields: {of: PersonalizedTrend}
      type: string
      enum: [category, post_count, trend_name, trending_since]

    TrendLocationField:
      description: Extra keys to ask for on a place that has trends.
      x-since: 1.1.0
      type: string
      x-fields: {of: TrendLocation}
      enum: [country, country_code, name, parent_id, place_type, woeid]
