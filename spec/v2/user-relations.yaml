paths:
  /2/users/{id}/followers:
    get:
      operationId: users.followers
      tags: [users]
      summary: Lists a user's followers.
      security: [{bearer: []}, {oauth2: [follows.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: follow}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: users.yaml#/components/parameters/AccountId
        - name: max_results
          description: How many items a page holds at most.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{id}/following:
    get:
      operationId: users.following
      tags: [users]
      summary: Lists the accounts that a user follows.
      security: [{bearer: []}, {oauth2: [follows.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: follow}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: users.yaml#/components/parameters/AccountId
        - name: max_results
          description: How many items a page holds at most.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: users.follow
      tags: [users]
      summary: Follows an account as the signed-in user, whose id comes first.
      description: X has closed this to apps on self-serve access, and answers them with 403.
      security: [{oauth2: [follows.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: user.interaction}
      parameters:
        - $ref: users.yaml#/components/parameters/OwnAccountId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [target_user_id]
              properties:
                target_user_id:
                  type: string
                  format: user-id
                  description: The id of the account to follow. If it is protected, this sends a request.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{id}/following/{target_user_id}:
    delete:
      operationId: users.unfollow
      tags: [users]
      summary: Stops following an account.
      description: X has closed this to apps on self-serve access, and answers them with 403.
      security: [{oauth2: [follows.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: interaction.delete}
      parameters:
        - $ref: users.yaml#/components/parameters/OwnAccountId
        - name: target_user_id
          in: path
          required: true
          schema: {type: string, format: user-id}
          description: The id of the account to stop following.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/me/followers:
    get:
      operationId: users.myFollowers
      x-since: 1.1.0
      tags: [users]
      summary: Lists the signed-in user's followers.
      security: [{oauth2: [follows.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: follow}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: max_results
          description: How many items a page holds at most.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/me/following:
    get:
      operationId: users.myFollowing
      x-since: 1.1.0
      tags: [users]
      summary: Lists the accounts that the signed-in user follows.
      security: [{oauth2: [follows.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: follow}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: max_results
          description: How many items a page holds at most.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{id}/muting:
    get:
      operationId: users.muted
      tags: [users]
      summary: Lists the accounts that the signed-in user has muted.
      security: [{oauth2: [mute.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: mute}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: users.yaml#/components/parameters/OwnAccountId
        - name: max_results
          description: How many items a page holds at most.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: users.mute
      tags: [users]
      summary: Mutes an account as the signed-in user, whose id comes first.
      security: [{oauth2: [mute.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: user.interaction}
      parameters:
        - $ref: users.yaml#/components/parameters/OwnAccountId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [target_user_id]
              properties:
                target_user_id: {type: string, format: user-id, description: The id of the account to mute. It is not told.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{id}/muting/{target_user_id}:
    delete:
      operationId: users.unmute
      tags: [users]
      summary: Unmutes an account.
      security: [{oauth2: [mute.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: mute.delete}
      parameters:
        - $ref: users.yaml#/components/parameters/OwnAccountId
        - name: target_user_id
          in: path
          required: true
          schema: {type: string, format: user-id}
          description: The id of the muted account.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{id}/blocking:
    get:
      operationId: users.blocked
      tags: [users]
      summary: Lists the accounts that the signed-in user has blocked.
      security: [{oauth2: [block.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: block}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: users.yaml#/components/parameters/OwnAccountId
        - name: max_results
          description: How many items a page holds at most.
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: users.yaml#/components/parameters/UserFields
        - $ref: users.yaml#/components/parameters/UserExpansions
        - $ref: tweets.yaml#/components/parameters/IncludedTweetFields
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: users.block
      x-since: 1.1.0
      tags: [users]
      summary: Blocks an account as the signed-in user, whose id comes first.
      description: It also ends any follow between the two, in both directions, for good.
      security: [{oauth2: [block.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: user.interaction}
      parameters:
        - $ref: users.yaml#/components/parameters/OwnAccountId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [target_user_id]
              properties:
                target_user_id: {type: string, format: user-id, description: The id of the account to block.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{id}/blocking/{target_user_id}:
    delete:
      operationId: users.unblock
      x-since: 1.1.0
      tags: [users]
      summary: Unblocks an account.
      description: It does not bring back the follows that the block ended.
      security: [{oauth2: [block.write, tweet.read, users.read]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: interaction.delete}
      parameters:
        - $ref: users.yaml#/components/parameters/OwnAccountId
        - name: target_user_id
          in: path
          required: true
          schema: {type: string, format: user-id}
          description: The id of the blocked account.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
