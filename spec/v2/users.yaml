paths:
  /2/users/{id}:
    get:
      operationId: users.get
      tags: [users]
      summary: Gets one user by id.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      parameters:
        - name: id
          in: path
          required: true
          schema: {type: string, format: user-id-or-me}
          description: The account's numeric id, not its handle. `byUsername` finds it.
        - $ref: '#/components/parameters/UserFields'
        - $ref: '#/components/parameters/UserExpansions'
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: '#/components/responses/UserReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/by/username/{username}:
    get:
      operationId: users.byUsername
      tags: [users]
      summary: Gets one user by handle, without the at sign.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      parameters:
        - name: username
          in: path
          required: true
          schema: {type: string, format: username, maxLength: 15}
          description: The handle, in any capitals. Its owner can change it, so store the id.
        - $ref: '#/components/parameters/UserFields'
        - $ref: '#/components/parameters/UserExpansions'
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: '#/components/responses/UserReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users:
    get:
      operationId: users.lookup
      tags: [users]
      summary: Gets users by id.
      description: Those that are gone or suspended are reported in `errors`.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      x-batch: {param: ids, size: 100}
      parameters:
        - name: ids
          in: query
          required: true
          schema: {type: array, items: {type: string, format: user-id}, minItems: 1}
          explode: false
          description: The accounts' numeric ids, not their handles.
        - $ref: '#/components/parameters/UserFields'
        - $ref: '#/components/parameters/UserExpansions'
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: '#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/by:
    get:
      operationId: users.byUsernames
      tags: [users]
      summary: Gets users by handle.
      description: Those that are gone or suspended are reported in `errors`.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      x-batch: {param: usernames, size: 100}
      parameters:
        - name: usernames
          in: query
          required: true
          schema: {type: array, items: {type: string, format: username, maxLength: 15}, minItems: 1}
          explode: false
          description: The handles, in any capitals.
        - $ref: '#/components/parameters/UserFields'
        - $ref: '#/components/parameters/UserExpansions'
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: '#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/me:
    get:
      operationId: users.me
      tags: [users]
      summary: Gets the signed-in user.
      security: [{oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      parameters:
        - $ref: '#/components/parameters/UserFields'
        - $ref: '#/components/parameters/UserExpansions'
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: '#/components/responses/UserReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/search:
    get:
      operationId: users.search
      tags: [users]
      summary: Finds users by words in their profile.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-prefer: [oauth2, oauth1]
      x-billing: {perItem: user}
      x-paging: {style: token, items: data, param: next_token, next: meta.next_token, size: max_results}
      parameters:
        - name: query
          in: query
          required: true
          schema: {type: string, minLength: 1, maxLength: 50}
          description: A name or a handle. It can hold letters and digits of any script, spaces, and `_'.-@&"`.
        - name: max_results
          description: How many items a page holds at most.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
        - $ref: common.yaml#/components/parameters/NextToken
        - $ref: '#/components/parameters/UserFields'
        - $ref: '#/components/parameters/UserExpansions'
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: '#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{id}/affiliates:
    get:
      operationId: users.affiliates
      tags: [users]
      summary: Lists the accounts affiliated with an organisation.
      security: [{bearer: []}, {oauth2: [tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: '#/components/parameters/AccountId'
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/UserFields'
        - $ref: '#/components/parameters/UserExpansions'
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: '#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    AccountId:
      name: id
      in: path
      required: true
      schema: {type: string, format: user-id}
      description: The account's numeric id, not its handle. `byUsername` finds it.
    OwnAccountId:
      name: id
      in: path
      required: true
      schema: {type: string, format: user-id}
      description: The signed-in user's own id, which `me()` gives. X refuses any other.
    UserFields:
      name: user.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/UserField'}}
      description: Extra keys to return on a user.
    UserExpansions:
      name: expansions
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/UserExpansion'}}
      description: Objects named by a user to return in `includes`.
  responses:
    UserReply: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/UserReply'}}}}
    UserPage: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/UserPage'}}}}
  schemas:
    UserReply:
      description: One user, with what they refer to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/User'}

    UserPage:
      description: Users, with what they refer to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/User'}, description: The items that X returned.}
            meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}

    User:
      description: An account on X. Beyond its id and names, a key comes only if `userFields` asks for it.
      x-resource: {kind: user, id: id}
      type: object
      required: [id, username, name]
      properties:
        id: {type: string, description: Decimal digits that never change. Store this rather than the handle.}
        username: {type: string, description: 'The handle, without the at sign. Its owner can change it.'}
        name: {type: string, description: The display name.}
        created_at: {type: string, format: date-time, description: When the account was opened.}
        description: {type: string, description: 'The biography. Unlike a tweet''s text, it is not HTML-escaped.'}
        location: {type: string, description: 'Whatever the user typed, which need not be a real place.'}
        url:
          type: string
          description: >-
            The link on the profile, shortened by X. `entities` has the full address. It can be an empty string.
        entities:
          allOf: [{$ref: '#/components/schemas/UserEntities'}]
          description: The links, tags and mentions in the profile, with the full address of each shortened link.
        profile_image_url:
          type: string
          description: The avatar at 48 by 48 pixels. Remove `_normal` from the address for the original.
        profile_banner_url:
          type: string
          description: The wide picture at the top of the profile, if the user set one.
        protected: {type: boolean, x-name: isProtected, description: Only approved followers can see the tweets.}
        verified: {type: boolean, description: Whether it has a check mark. `verifiedType` tells which kind.}
        verified_type:
          allOf: [{$ref: '#/components/schemas/VerifiedType'}]
          description: Blue for a Premium subscriber, or the mark of a business or a government.
        is_identity_verified:
          type: boolean
          description: Whether X checked the owner's identity document, which is separate from the check mark.
        verified_followers_count: {type: integer, description: How many of its followers have a check mark.}
        parody: {type: boolean, description: 'Whether it is labelled as a parody, commentary or fan account.'}
        public_metrics:
          allOf: [{$ref: '#/components/schemas/UserMetrics'}]
          description: The counts on its profile, as they stood at the time of the request.
        pinned_tweet_id:
          type: string
          x-aliases: [pinned_post_id]
          description: The tweet kept at the top of the profile, if there is one.
        most_recent_tweet_id:
          type: string
          x-aliases: [most_recent_post_id]
          description: Its latest tweet. Compare it with a stored id to see whether the timeline needs reading.
        affiliation:
          allOf: [{$ref: '#/components/schemas/Affiliation'}]
          description: The organisation whose badge it carries, if any.
        connection_status:
          type: array
          items: {$ref: '#/components/schemas/Relationship'}
          description: How the signed-in user stands to this one.
        receives_your_dm:
          type: boolean
          description: Whether the signed-in user can send it a legacy Direct Message. For Chat, see `receivesYourChat`.
        receives_your_chat:
          allOf: [{$ref: '#/components/schemas/ChatReach'}]
          x-since: 1.1.0
          description: How the signed-in user can message this one in Chat, if at all.
        org_only: {type: boolean, x-since: 1.1.0, description: Whether it is a bot hidden from everyone outside its developer account.}
        active_follower_count:
          type: integer
          x-since: 1.1.0
          description: >-
            How many followers used X in the last day. X gives it only for the signed-in user, with analytics on and
            over 50 followers.
        subscriber_count: {type: integer, x-since: 1.1.0, description: How many people pay to subscribe to this account.}
        subscribes_to_you:
          type: boolean
          description: Whether it pays for the signed-in user's subscriber content. This is not following.
        subscription:
          allOf: [{$ref: '#/components/schemas/UserSubscription'}]
          description: Whether it pays for the signed-in user's subscriber content, as a nested object.
        subscription_type:
          allOf: [{$ref: '#/components/schemas/SubscriptionType'}]
          description: Its X Premium tier, which sets limits such as a video's length. X tells only the account itself.
        confirmed_email: {type: string, description: 'Only for the signed-in user, with the `users.email` scope.'}
        withheld:
          allOf: [{$ref: 'common.yaml#/components/schemas/Withholding'}]
          description: The countries where the account is hidden for legal reasons. Most have none.

    UserEntities:
      description: What X recognised in a profile's link and biography.
      type: object
      properties:
        url:
          allOf: [{$ref: 'entities.yaml#/components/schemas/Entities'}]
          description: The full address of the profile's link, whose `User.url` is shortened.
        description:
          allOf: [{$ref: 'entities.yaml#/components/schemas/Entities'}]
          description: The links, tags and mentions in the biography, with their positions in it.

    UserMetrics:
      description: An account's public counts. An absent count is unknown, not 0.
      type: object
      properties:
        followers_count: {type: integer, description: How many accounts follow it.}
        following_count: {type: integer, description: How many accounts it follows.}
        tweet_count:
          type: integer
          x-aliases: [post_count]
          description: Its tweets, with replies and retweets included.
        listed_count: {type: integer, description: How many public lists have it as a member.}
        like_count: {type: integer, description: 'How many likes it has given, not received.'}
        media_count: {type: integer, description: How many of its tweets have photos or videos.}

    Affiliation:
      description: The organisation that an account belongs to.
      type: object
      properties:
        user_id:
          type: array
          items: {type: string}
          x-name: userIds
          description: The organisation's own accounts, usually one.
        description: {type: string, description: 'The organisation''s name, as shown with the badge.'}
        url: {type: string, description: 'Where the badge leads, usually the organisation''s profile.'}
        badge_url: {type: string, description: The small logo that is shown beside the account's name.}

    UserSubscription:
      description: Whether an account pays for the signed-in user's content.
      type: object
      properties:
        subscribes_to_you:
          type: boolean
          description: True while the account pays for the signed-in user's subscriber content.

    VerifiedType:
      description: The kind of an account's check mark.
      type: string
      enum: [blue, business, government, none]

    SubscriptionType:
      description: An account's X Premium tier.
      type: string
      enum: [Basic, Premium, PremiumPlus, None]

    ChatReach:
      description: How a user can be messaged in Chat. `unencrypted` calls for `chat().sendUnencrypted`.
      x-since: 1.1.0
      type: string
      enum: [encrypted, unencrypted, none]

    Relationship:
      description: A tie between the signed-in user and another.
      type: string
      enum: [blocking, follow_request_received, follow_request_sent, followed_by, following, muting]

    UserField:
      description: Extra keys to ask for on a user.
      x-fields: {of: User}
      type: string
      enum:
        [active_follower_count, affiliation, confirmed_email, connection_status, created_at, description, entities, id,
         is_identity_verified, location, most_recent_tweet_id, name, org_only, parody, pinned_tweet_id,
         profile_banner_url, profile_image_url, protected, public_metrics, receives_your_chat, receives_your_dm,
         subscriber_count, subscribes_to_you, subscription, subscription_type, url, username, verified,
         verified_followers_count, verified_type, withheld]
      x-values-since: {1.1.0: [active_follower_count, org_only, receives_your_chat, subscriber_count]}

    UserExpansion:
      description: Objects named by a user that X can add to `includes`.
      x-expands:
        Includes.users: [affiliation.user_id]
        Includes.tweets: [most_recent_tweet_id, pinned_tweet_id]
      type: string
      enum: [affiliation.user_id, most_recent_tweet_id, pinned_tweet_id]
