paths:
  /2/lists:
    post:
      operationId: lists.create
      tags: [lists]
      summary: Creates a list.
      security: [{oauth2: [list.read, list.write, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perRequest: list.create}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 25
                  description: The list's title, which need not be unique.
                description: {type: string, maxLength: 100, description: What the list is about.}
                private: {type: boolean, x-name: isPrivate, description: Whether only its owner can see the list.}
      responses:
        '201': {$ref: '#/components/responses/XListReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/lists/{id}:
    get:
      operationId: lists.get
      tags: [lists]
      summary: Gets one list.
      security: [{bearer: []}, {oauth2: [list.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: list}
      parameters:
        - $ref: '#/components/parameters/XListId'
        - $ref: '#/components/parameters/ListFields'
        - $ref: '#/components/parameters/ListExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200': {$ref: '#/components/responses/XListReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    put:
      operationId: lists.update
      tags: [lists]
      summary: Changes a list's name, description or privacy.
      security: [{oauth2: [list.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: list.manage}
      parameters:
        - $ref: '#/components/parameters/XListId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string, minLength: 1, maxLength: 25, description: The list's new name.}
                description: {type: string, maxLength: 100, description: What the list is about.}
                private: {type: boolean, x-name: isPrivate, description: Whether only its owner can see the list.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: lists.delete
      tags: [lists]
      summary: Deletes a list.
      security: [{oauth2: [list.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: list.manage}
      parameters:
        - $ref: '#/components/parameters/XListId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/lists/{id}/tweets:
    get:
      operationId: lists.tweets
      tags: [lists]
      summary: Lists the tweets of a list's members, newest first.
      security: [{bearer: []}, {oauth2: [list.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: '#/components/parameters/XListId'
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

  /2/lists/{id}/followers:
    get:
      operationId: lists.followers
      tags: [lists]
      summary: Lists the users who follow a list.
      security: [{bearer: []}, {oauth2: [list.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: '#/components/parameters/XListId'
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/lists/{id}/members:
    get:
      operationId: lists.members
      tags: [lists]
      summary: Lists the accounts on a list.
      security: [{bearer: []}, {oauth2: [list.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: user}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: '#/components/parameters/XListId'
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: lists.addMember
      tags: [lists]
      summary: Puts an account on a list.
      security: [{oauth2: [list.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: list.create}
      parameters:
        - $ref: '#/components/parameters/XListId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user_id]
              properties:
                user_id: {type: string, format: user-id, description: The numeric id of the account to add.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/lists/{id}/members/{user_id}:
    delete:
      operationId: lists.removeMember
      tags: [lists]
      summary: Takes an account off a list.
      security: [{oauth2: [list.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: list.manage}
      parameters:
        - $ref: '#/components/parameters/XListId'
        - $ref: common.yaml#/components/parameters/UserId
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/owned_lists:
    get:
      operationId: lists.ownedBy
      tags: [lists]
      summary: Gets the lists that a user owns.
      security: [{bearer: []}, {oauth2: [list.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: list}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: common.yaml#/components/parameters/UserId
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/ListFields'
        - $ref: '#/components/parameters/ListExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200': {$ref: '#/components/responses/XListPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/list_memberships:
    get:
      operationId: lists.memberships
      tags: [lists]
      summary: Gets the lists that a user is on.
      security: [{bearer: []}, {oauth2: [list.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: list}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: common.yaml#/components/parameters/UserId
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/ListFields'
        - $ref: '#/components/parameters/ListExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200': {$ref: '#/components/responses/XListPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/followed_lists:
    get:
      operationId: lists.followedBy
      tags: [lists]
      summary: Gets the lists that a user follows.
      security: [{bearer: []}, {oauth2: [list.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: list}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: common.yaml#/components/parameters/UserId
        - $ref: common.yaml#/components/parameters/MaxResults
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/ListFields'
        - $ref: '#/components/parameters/ListExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200': {$ref: '#/components/responses/XListPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: lists.follow
      tags: [lists]
      summary: Follows a list as the signed-in user.
      security: [{oauth2: [list.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: list.create}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [list_id]
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/followed_lists/{list_id}:
    delete:
      operationId: lists.unfollow
      tags: [lists]
      summary: Stops following a list.
      security: [{oauth2: [list.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: list.manage}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - name: list_id
          in: path
          required: true
          schema: {type: string, format: list-id}
          description: The list's id, which is the number at the end of its link.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/pinned_lists:
    get:
      operationId: lists.pinnedBy
      tags: [lists]
      summary: Gets the lists that the signed-in user has pinned.
      security: [{oauth2: [list.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: list}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - $ref: '#/components/parameters/ListFields'
        - $ref: '#/components/parameters/ListExpansions'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200': {$ref: '#/components/responses/XListPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: lists.pin
      tags: [lists]
      summary: Pins a list for the signed-in user.
      security: [{oauth2: [list.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: list.create}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [list_id]
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/pinned_lists/{list_id}:
    delete:
      operationId: lists.unpin
      tags: [lists]
      summary: Unpins a list.
      security: [{oauth2: [list.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: list.manage}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - name: list_id
          in: path
          required: true
          schema: {type: string, format: list-id}
          description: The list's id, which is the number at the end of its link.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    XListId:
      name: id
      in: path
      required: true
      schema: {type: string, format: list-id}
      description: The list's id, which is the number at the end of its link.
    ListFields:
      name: list.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ListField'}}
      description: Extra keys to return on a list.
    ListExpansions:
      name: expansions
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ListExpansion'}}
      description: Objects named by a list to return in `includes`.
  responses:
    XListReply: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XListReply'}}}}
    XListPage: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/XListPage'}}}}
  schemas:
    XListReply:
      description: One list, with what it refers to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/XList'}

    XListPage:
      description: Lists, with what they refer to.
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/XList'}, description: The items that X returned.}
            meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}

    XList:
      description: A named set of accounts with a timeline of its own.
      x-resource: {kind: list, id: id}
      type: object
      required: [id, name]
      properties:
        id: {type: string, description: 'Decimal digits, as at the end of its link.'}
        name: {type: string, description: 'Its title, which need not be unique.'}
        description: {type: string, description: What its owner says it is for.}
        owner_id: {type: string, description: 'The user who made it, and who alone can change it.'}
        private: {type: boolean, x-name: isPrivate, description: Whether only its owner can see it.}
        member_count: {type: integer, description: 'How many accounts are on it, whose tweets it shows.'}
        follower_count: {type: integer, description: How many accounts follow it to read it.}
        created_at: {type: string, format: date-time, description: When its owner made it.}

    ListField:
      description: Extra keys to ask for on a list.
      x-fields: {of: XList}
      type: string
      enum: [created_at, description, follower_count, id, member_count, name, owner_id, private]

    ListExpansion:
      description: Objects named by a list that X can add to `includes`.
      x-expands:
        Includes.users: [owner_id]
      type: string
      enum: [owner_id]
