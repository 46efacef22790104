paths:
  /2/tweets/{id}:
    get:
      operationId: tweets.get
      tags: [tweets]
      summary: Gets one tweet.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      parameters:
        - $ref: '#/components/parameters/TweetId'
        - $ref: '#/components/parameters/TweetFields'
        - $ref: '#/components/parameters/TweetExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: media.yaml#/components/parameters/MediaFields
        - $ref: polls.yaml#/components/parameters/PollFields
        - $ref: places.yaml#/components/parameters/PlaceFields
      responses:
        '200': {$ref: '#/components/responses/TweetReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: tweets.delete
      tags: [tweets]
      summary: Deletes one of the user's tweets.
      security: [{oauth2: [tweet.read, tweet.write, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: content.manage}
      parameters:
        - $ref: '#/components/parameters/TweetId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/tweets:
    get:
      operationId: tweets.lookup
      tags: [tweets]
      summary: Gets tweets by id.
      description: Those that are deleted or protected are reported in `errors`.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-batch: {param: ids, size: 100}
      parameters:
        - name: ids
          in: query
          required: true
          schema: {type: array, items: {type: string, format: tweet-id}, minItems: 1}
          explode: false
          description: The tweets' ids, which are the numbers at the end of their links.
        - $ref: '#/components/parameters/TweetFields'
        - $ref: '#/components/parameters/TweetExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: media.yaml#/components/parameters/MediaFields
        - $ref: polls.yaml#/components/parameters/PollFields
        - $ref: places.yaml#/components/parameters/PlaceFields
      responses:
        '200': {$ref: '#/components/responses/TweetPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: tweets.post
      tags: [tweets]
      summary: Posts a tweet.
      description: >-
        The text may be left out when there is media. X charges much more for a text that has a URL. On self-serve
        access, a tweet can hold only one cashtag.
      security: [{oauth2: [tweet.read, tweet.write, users.read]}, {oauth1: []}]
      x-args: [[text], []]
      x-billing: {perRequest: post.create, withUrl: post.create.url, text: text}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                text:
                  type: string
                  description: >-
                    Up to 280 characters as X weighs them, or more for a Premium account. A link counts as 23.
                reply:
                  type: object
                  x-flatten: true
                  required: [in_reply_to_tweet_id]
                  properties:
                    in_reply_to_tweet_id:
                      type: string
                      format: tweet-id
                      x-name: replyTo
                      description: >-
                        The tweet to answer. On self-serve access, X allows a reply to someone else only if they
                        mentioned or quoted the user.
                    exclude_reply_user_ids:
                      type: array
                      items: {type: string, format: user-id}
                      description: People in the thread whom the reply should not mention.
                    auto_populate_reply_metadata:
                      type: boolean
                      deprecated: true
                      x-replacement: replySettings
                      description: >-
                        X ignores it, and always mentions the people in the thread. `excludeReplyUserIds` leaves some
                        out.
                quote_tweet_id:
                  type: string
                  format: tweet-id
                  x-name: quote
                  description: >-
                    The tweet to quote. X has closed quoting to apps on self-serve access, and answers them with 403.
                media:
                  type: object
                  x-flatten: true
                  required: [media_ids]
                  properties:
                    media_ids:
                      type: array
                      items: {type: string, format: media-id}
                      minItems: 1
                      maxItems: 20
                      description: >-
                        Uploaded media, in the order to show them. X's guides allow four photos, or one GIF or video,
                        though its API takes longer lists.
                    tagged_user_ids:
                      type: array
                      items: {type: string, format: user-id}
                      maxItems: 10
                      description: People to tag in the photos.
                    title: {type: string, x-name: mediaTitle, description: A heading to show with the video.}
                    description:
                      type: string
                      x-name: mediaDescription
                      description: A line to show below the video's heading.
                    embeddable:
                      type: boolean
                      x-name: mediaEmbeddable
                      description: Whether other sites may embed the video.
                    preview_media_id: {type: string, format: media-id, description: An uploaded picture to show before a video plays.}
                    call_to_actions:
                      allOf: [{$ref: 'tweet-models.yaml#/components/schemas/CallsToAction'}]
                      x-name: callsToAction
                      description: A button to show on the video.
                poll:
                  type: object
                  x-flatten: true
                  required: [options, duration_minutes]
                  properties:
                    options:
                      type: array
                      items: {type: string, minLength: 1, maxLength: 25}
                      minItems: 2
                      maxItems: 4
                      x-name: pollOptions
                      description: The answers of a poll, which also needs a duration.
                    duration_minutes:
                      type: integer
                      format: int32
                      minimum: 5
                      maximum: 10080
                      x-name: pollDurationMinutes
                      description: How long the poll takes votes. It is required with `pollOptions`.
                    reply_settings:
                      allOf: [{$ref: 'tweet-models.yaml#/components/schemas/ReplySettings'}]
                      x-name: pollReplySettings
                      deprecated: true
                      x-replacement: replySettings
                      x-omit: everyone
                      x-refuse: other
                      description: X ignores it.
                clip:
                  type: object
                  x-flatten: true
                  required: [post_id, start_seconds, end_seconds]
                  properties:
                    post_id:
                      type: string
                      x-since: 1.1.0
                      format: tweet-id
                      x-name: clipTweetId
                      description: >-
                        A tweet with one video of over 2 minutes, to post a part of. A clip cannot go with media, a
                        poll, a card, a quote or a message link.
                    start_seconds:
                      type: integer
                      x-since: 1.1.0
                      format: int32
                      minimum: 0
                      x-name: clipStartSeconds
                      description: Where in that video the clip starts.
                    end_seconds:
                      type: integer
                      x-since: 1.1.0
                      format: int32
                      minimum: 1
                      x-name: clipEndSeconds
                      description: Where the clip ends. It must last 5 to 60 seconds, and at most 30% of the video.
                geo:
                  type: object
                  x-flatten: true
                  properties:
                    place_id: {type: string, description: 'A place to tag the tweet with, by its `Place.id`.'}
                edit_options:
                  type: object
                  x-flatten: true
                  properties:
                    previous_post_id:
                      type: string
                      format: tweet-id
                      x-name: edit
                      description: A recent tweet of the user's that this one replaces.
                reply_settings:
                  allOf: [{$ref: 'tweet-models.yaml#/components/schemas/ReplySettings'}]
                  x-omit: everyone
                  x-refuse: other
                  description: >-
                    Who may reply. `EVERYONE` is the same as leaving it out, and `OTHER` is refused before sending.
                community_id: {type: string, format: community-id, description: The community to post in.}
                card_uri: {type: string, description: 'A card made with the Ads API, in the form `card://123`.'}
                direct_message_deep_link:
                  type: string
                  description: A link that lets readers continue in a private conversation.
                for_super_followers_only: {type: boolean, description: Shows the tweet to paying subscribers only.}
                share_with_followers: {type: boolean, description: Also shows the tweet to the user's followers.}
                nullcast: {type: boolean, description: 'Keeps the tweet off timelines, for use as an advertisement.'}
                made_with_ai: {type: boolean, description: Labels the media as generated.}
                paid_partnership: {type: boolean, description: Labels the tweet as sponsored.}
      responses:
        '201': {$ref: '#/components/responses/TweetReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    TweetId:
      name: id
      in: path
      required: true
      schema: {type: string, format: tweet-id}
      description: The tweet's id, which is the number at the end of its link.
    Exclude:
      name: exclude
      in: query
      explode: false
      schema: {type: array, items: {$ref: 'tweet-models.yaml#/components/schemas/TweetExclusion'}}
      description: Kinds of tweet to leave out.
    TweetFields:
      name: tweet.fields
      in: query
      x-send: [note_tweet]
      explode: false
      schema: {type: array, items: {$ref: 'tweet-models.yaml#/components/schemas/TweetField'}}
      description: Extra keys to return on a tweet.
    IncludedTweetFields:
      name: tweet.fields
      in: query
      x-send: [note_tweet]
      x-send-if: expansions
      explode: false
      schema: {type: array, items: {$ref: 'tweet-models.yaml#/components/schemas/TweetField'}}
      description: Extra keys to return on a tweet that an expansion brings.
    TweetExpansions:
      name: expansions
      in: query
      explode: false
      schema: {type: array, items: {$ref: 'tweet-models.yaml#/components/schemas/TweetExpansion'}}
      description: Objects named by a tweet to return in `includes`.
  responses:
    TweetReply:
      content: {application/json: {schema: {$ref: 'tweet-models.yaml#/components/schemas/TweetReply'}}}
      description: OK
    TweetPage:
      content: {application/json: {schema: {$ref: 'tweet-models.yaml#/components/schemas/TweetPage'}}}
      description: OK
    StreamedTweet:
      description: OK
      content: {application/json: {schema: {$ref: 'tweet-models.yaml#/components/schemas/StreamedTweet'}}}
