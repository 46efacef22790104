paths:
  /1.1/lists/list.json:
    get:
      operationId: lists.list
      tags: [lists]
      summary: Gets up to 100 lists that an account subscribes to or owns.
      security: [{bearer: []}, {oauth1: []}]
      x-billing: {perItem: list}
      parameters:
        - {$ref: 'common.yaml#/components/parameters/UserId'}
        - {$ref: 'common.yaml#/components/parameters/ScreenName'}
        - {name: reverse, in: query, schema: {type: boolean}, description: Whether its own lists come first.}
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/V1List'}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/show.json:
    get:
      operationId: lists.show
      tags: [lists]
      summary: Gets a list.
      security: [{bearer: []}, {oauth1: []}]
      x-args: [[listId], []]
      x-billing: {perItem: list}
      parameters:
        - {$ref: '#/components/parameters/ListId'}
        - {$ref: '#/components/parameters/Slug'}
        - {$ref: '#/components/parameters/OwnerId'}
        - {$ref: '#/components/parameters/OwnerScreenName'}
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/statuses.json:
    get:
      operationId: lists.statuses
      tags: [lists]
      summary: Lists the tweets of a list's members.
      security: [{bearer: []}, {oauth1: []}]
      x-args: [[listId], []]
      x-paging: {style: max_id, items: ., param: max_id, next: id_str, size: count}
      x-billing: {perItem: post}
      parameters:
        - {$ref: '#/components/parameters/ListId'}
        - {$ref: '#/components/parameters/Slug'}
        - {$ref: '#/components/parameters/OwnerId'}
        - {$ref: '#/components/parameters/OwnerScreenName'}
        - name: count
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 5000, default: 20}
          description: The page size.
        - {$ref: 'common.yaml#/components/parameters/SinceId'}
        - {$ref: 'common.yaml#/components/parameters/MaxId'}
        - {$ref: 'common.yaml#/components/parameters/IncludeRetweets'}
        - {$ref: 'common.yaml#/components/parameters/IncludeEntities'}
        - {$ref: 'common.yaml#/components/parameters/TweetMode'}
      responses:
        '200': {$ref: 'tweets.yaml#/components/responses/Tweets'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/create.json:
    post:
      operationId: lists.create
      tags: [lists]
      summary: Creates a list.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.create
      x-billing: {perRequest: list.create}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [name]
              properties:
                name:
                  type: string
                  minLength: 1
                  maxLength: 25
                  description: The list's title, from which X makes its slug.
                mode:
                  allOf: [{$ref: '#/components/schemas/V1ListMode'}]
                  description: Whether the list is public or private.
                description: {type: string, maxLength: 100, description: What the list is about.}
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/update.json:
    post:
      operationId: lists.update
      tags: [lists]
      summary: Changes a list's name, mode or description.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.update
      x-idempotent: true
      x-args: [[listId], []]
      x-billing: {perRequest: list.manage}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
                slug: {type: string, description: The list's name as it stands in its URL. Give its owner too.}
                owner_id: {type: string, format: user-id, description: 'The id of the list''s owner, to go with a slug.'}
                owner_screen_name: {type: string, format: username, description: 'The handle of the list''s owner, to go with a slug.'}
                name: {type: string, minLength: 1, maxLength: 25, description: The list's new name.}
                mode:
                  allOf: [{$ref: '#/components/schemas/V1ListMode'}]
                  description: Whether the list is public or private.
                description: {type: string, maxLength: 100, description: What the list is about.}
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/destroy.json:
    post:
      operationId: lists.delete
      tags: [lists]
      summary: Deletes a list.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.delete
      x-idempotent: true
      x-args: [[listId], []]
      x-billing: {perRequest: list.manage}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
                slug: {type: string, description: The list's name as it stands in its URL. Give its owner too.}
                owner_id: {type: string, format: user-id, description: 'The id of the list''s owner, to go with a slug.'}
                owner_screen_name: {type: string, format: username, description: 'The handle of the list''s owner, to go with a slug.'}
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/members.json:
    get:
      operationId: lists.members
      tags: [lists]
      summary: Lists a list's members.
      security: [{bearer: []}, {oauth1: []}]
      x-args: [[listId], []]
      x-paging: {style: cursor, items: users, param: cursor, next: next_cursor_str, size: count}
      x-billing: {perItem: user}
      parameters:
        - {$ref: '#/components/parameters/ListId'}
        - {$ref: '#/components/parameters/Slug'}
        - {$ref: '#/components/parameters/OwnerId'}
        - {$ref: '#/components/parameters/OwnerScreenName'}
        - {$ref: '#/components/parameters/UserCount'}
        - {$ref: 'common.yaml#/components/parameters/Cursor'}
        - {$ref: 'common.yaml#/components/parameters/IncludeEntities'}
        - {$ref: 'common.yaml#/components/parameters/SkipStatus'}
        - {$ref: 'common.yaml#/components/parameters/TweetMode'}
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/members/show.json:
    get:
      operationId: lists.member
      tags: [lists]
      summary: Gets one of a list's members. Any other user is not found.
      security: [{bearer: []}, {oauth1: []}]
      x-args: [[listId, userId], []]
      x-billing: {perItem: user}
      parameters:
        - {$ref: '#/components/parameters/ListId'}
        - {$ref: '#/components/parameters/Slug'}
        - {$ref: '#/components/parameters/OwnerId'}
        - {$ref: '#/components/parameters/OwnerScreenName'}
        - {$ref: 'common.yaml#/components/parameters/UserId'}
        - {$ref: 'common.yaml#/components/parameters/ScreenName'}
        - {$ref: 'common.yaml#/components/parameters/IncludeEntities'}
        - {$ref: 'common.yaml#/components/parameters/SkipStatus'}
        - {$ref: 'common.yaml#/components/parameters/TweetMode'}
      responses:
        '200': {$ref: 'users.yaml#/components/responses/User'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/subscribers.json:
    get:
      operationId: lists.subscribers
      tags: [lists]
      summary: Lists a list's subscribers.
      security: [{bearer: []}, {oauth1: []}]
      x-args: [[listId], []]
      x-paging: {style: cursor, items: users, param: cursor, next: next_cursor_str, size: count}
      x-billing: {perItem: user}
      parameters:
        - {$ref: '#/components/parameters/ListId'}
        - {$ref: '#/components/parameters/Slug'}
        - {$ref: '#/components/parameters/OwnerId'}
        - {$ref: '#/components/parameters/OwnerScreenName'}
        - {$ref: '#/components/parameters/UserCount'}
        - {$ref: 'common.yaml#/components/parameters/Cursor'}
        - {$ref: 'common.yaml#/components/parameters/IncludeEntities'}
        - {$ref: 'common.yaml#/components/parameters/SkipStatus'}
        - {$ref: 'common.yaml#/components/parameters/TweetMode'}
      responses:
        '200': {$ref: 'users.yaml#/components/responses/UserPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/subscribers/show.json:
    get:
      operationId: lists.subscriber
      tags: [lists]
      summary: Gets one of a list's subscribers. Any other user is not found.
      security: [{bearer: []}, {oauth1: []}]
      x-args: [[listId, userId], []]
      x-billing: {perItem: user}
      parameters:
        - {$ref: '#/components/parameters/ListId'}
        - {$ref: '#/components/parameters/Slug'}
        - {$ref: '#/components/parameters/OwnerId'}
        - {$ref: '#/components/parameters/OwnerScreenName'}
        - {$ref: 'common.yaml#/components/parameters/UserId'}
        - {$ref: 'common.yaml#/components/parameters/ScreenName'}
        - {$ref: 'common.yaml#/components/parameters/IncludeEntities'}
        - {$ref: 'common.yaml#/components/parameters/SkipStatus'}
        - {$ref: 'common.yaml#/components/parameters/TweetMode'}
      responses:
        '200': {$ref: 'users.yaml#/components/responses/User'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/members/create.json:
    post:
      operationId: lists.addMember
      tags: [lists]
      summary: Adds an account to a list.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.addMember
      x-idempotent: true
      x-args: [[listId, userId], []]
      x-billing: {perRequest: list.create}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
                slug: {type: string, description: The list's name as it stands in its URL. Give its owner too.}
                owner_id: {type: string, format: user-id, description: 'The id of the list''s owner, to go with a slug.'}
                owner_screen_name: {type: string, format: username, description: 'The handle of the list''s owner, to go with a slug.'}
                user_id: {type: string, format: user-id, description: 'The member''s numeric id, not the handle.'}
                screen_name: {type: string, format: username, description: 'The account''s handle, without the `@`.'}
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/members/create_all.json:
    post:
      operationId: lists.addMembers
      tags: [lists]
      summary: Adds up to 100 accounts to a list.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.addMember
      x-idempotent: true
      x-args: [[listId, userIds], []]
      x-billing: {perRequest: list.create}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            encoding: {user_id: {explode: false}, screen_name: {explode: false}}
            schema:
              type: object
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
                slug: {type: string, description: The list's name as it stands in its URL. Give its owner too.}
                owner_id: {type: string, format: user-id, description: 'The id of the list''s owner, to go with a slug.'}
                owner_screen_name: {type: string, format: username, description: 'The handle of the list''s owner, to go with a slug.'}
                user_id:
                  type: array
                  items: {type: string, format: user-id}
                  maxItems: 100
                  x-name: userIds
                  description: The members' numeric ids, not their handles.
                screen_name:
                  type: array
                  items: {type: string, format: username}
                  maxItems: 100
                  x-name: screenNames
                  description: The accounts' handles, without the `@`.
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/members/destroy.json:
    post:
      operationId: lists.removeMember
      tags: [lists]
      summary: Removes an account from a list.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.removeMember
      x-idempotent: true
      x-args: [[listId, userId], []]
      x-billing: {perRequest: list.manage}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
                slug: {type: string, description: The list's name as it stands in its URL. Give its owner too.}
                owner_id: {type: string, format: user-id, description: 'The id of the list''s owner, to go with a slug.'}
                owner_screen_name: {type: string, format: username, description: 'The handle of the list''s owner, to go with a slug.'}
                user_id: {type: string, format: user-id, description: 'The member''s numeric id, not the handle.'}
                screen_name: {type: string, format: username, description: 'The account''s handle, without the `@`.'}
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/members/destroy_all.json:
    post:
      operationId: lists.removeMembers
      tags: [lists]
      summary: Removes up to 100 accounts from a list.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.removeMember
      x-idempotent: true
      x-args: [[listId, userIds], []]
      x-billing: {perRequest: list.manage}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            encoding: {user_id: {explode: false}, screen_name: {explode: false}}
            schema:
              type: object
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
                slug: {type: string, description: The list's name as it stands in its URL. Give its owner too.}
                owner_id: {type: string, format: user-id, description: 'The id of the list''s owner, to go with a slug.'}
                owner_screen_name: {type: string, format: username, description: 'The handle of the list''s owner, to go with a slug.'}
                user_id:
                  type: array
                  items: {type: string, format: user-id}
                  maxItems: 100
                  x-name: userIds
                  description: The members' numeric ids, not their handles.
                screen_name:
                  type: array
                  items: {type: string, format: username}
                  maxItems: 100
                  x-name: screenNames
                  description: The accounts' handles, without the `@`.
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/subscribers/create.json:
    post:
      operationId: lists.subscribe
      tags: [lists]
      summary: Subscribes the signed-in user to a list.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.follow
      x-idempotent: true
      x-args: [[listId], []]
      x-billing: {perRequest: list.create}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
                slug: {type: string, description: The list's name as it stands in its URL. Give its owner too.}
                owner_id: {type: string, format: user-id, description: 'The id of the list''s owner, to go with a slug.'}
                owner_screen_name: {type: string, format: username, description: 'The handle of the list''s owner, to go with a slug.'}
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/subscribers/destroy.json:
    post:
      operationId: lists.unsubscribe
      tags: [lists]
      summary: Unsubscribes the signed-in user from a list.
      deprecated: true
      x-ends: oauth1
      x-replacement: lists.unfollow
      x-idempotent: true
      x-args: [[listId], []]
      x-billing: {perRequest: list.manage}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                list_id: {type: string, format: list-id, description: 'The list''s id, which is the number at the end of its link.'}
                slug: {type: string, description: The list's name as it stands in its URL. Give its owner too.}
                owner_id: {type: string, format: user-id, description: 'The id of the list''s owner, to go with a slug.'}
                owner_screen_name: {type: string, format: username, description: 'The handle of the list''s owner, to go with a slug.'}
      responses:
        '200': {$ref: '#/components/responses/List'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/memberships.json:
    get:
      operationId: lists.memberships
      tags: [lists]
      summary: Lists the lists that an account is a member of; by default, the signed-in user.
      security: [{bearer: []}, {oauth1: []}]
      x-paging: {style: cursor, items: lists, param: cursor, next: next_cursor_str, size: count}
      x-billing: {perItem: list}
      parameters:
        - {$ref: 'common.yaml#/components/parameters/UserId'}
        - {$ref: 'common.yaml#/components/parameters/ScreenName'}
        - {$ref: '#/components/parameters/ListCount'}
        - {$ref: 'common.yaml#/components/parameters/Cursor'}
        - name: filter_to_owned_lists
          in: query
          schema: {type: boolean}
          description: Whether only the signed-in user's own lists count.
      responses:
        '200': {$ref: '#/components/responses/ListPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/ownerships.json:
    get:
      operationId: lists.ownerships
      tags: [lists]
      summary: Lists the lists that an account owns; by default, the signed-in user.
      security: [{bearer: []}, {oauth1: []}]
      x-paging: {style: cursor, items: lists, param: cursor, next: next_cursor_str, size: count}
      x-billing: {perItem: list}
      parameters:
        - {$ref: 'common.yaml#/components/parameters/UserId'}
        - {$ref: 'common.yaml#/components/parameters/ScreenName'}
        - {$ref: '#/components/parameters/ListCount'}
        - {$ref: 'common.yaml#/components/parameters/Cursor'}
      responses:
        '200': {$ref: '#/components/responses/ListPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
  /1.1/lists/subscriptions.json:
    get:
      operationId: lists.subscriptions
      tags: [lists]
      summary: Lists the lists that an account subscribes to; by default, the signed-in user.
      security: [{bearer: []}, {oauth1: []}]
      x-paging: {style: cursor, items: lists, param: cursor, next: next_cursor_str, size: count}
      x-billing: {perItem: list}
      parameters:
        - {$ref: 'common.yaml#/components/parameters/UserId'}
        - {$ref: 'common.yaml#/components/parameters/ScreenName'}
        - {$ref: '#/components/parameters/ListCount'}
        - {$ref: 'common.yaml#/components/parameters/Cursor'}
      responses:
        '200': {$ref: '#/components/responses/ListPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ListId:
      name: list_id
      in: query
      schema: {type: string, format: list-id}
      description: The list's id, which is the number at the end of its link.
    Slug: {name: slug, in: query, schema: {type: string}, description: The list's name in its URL. Give the owner too.}
    OwnerId:
      name: owner_id
      in: query
      schema: {type: string, format: user-id}
      description: The id of the list's owner, to go with a slug.
    OwnerScreenName:
      name: owner_screen_name
      in: query
      schema: {type: string, format: username}
      description: The handle of the list's owner, to go with a slug.
    ListCount:
      name: count
      in: query
      schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 20}
      description: The page size.
    UserCount:
      name: count
      in: query
      schema: {type: integer, format: int32, minimum: 1, maximum: 5000, default: 20}
      description: The page size.
  responses:
    List: {description: The list., content: {application/json: {schema: {$ref: '#/components/schemas/V1List'}}}}
    ListPage:
      description: A page of lists.
      content: {application/json: {schema: {$ref: '#/components/schemas/V1ListPage'}}}
  schemas:
    V1List:
      x-resource: {kind: list, id: id_str}
      type: object
      description: A curated group of accounts.
      required: [id_str, name]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id, description: The list's id.}
        name: {type: string, description: The list's name.}
        slug: {type: string, description: The list's name as it stands in its URL.}
        full_name: {type: string, description: Such as `@owner/slug`.}
        description: {type: string, description: What the list is about.}
        uri: {type: string, description: The list's path on x.com.}
        mode: {allOf: [{$ref: '#/components/schemas/V1ListMode'}], description: Whether the list is public or private.}
        created_at: {type: string, format: english-date, description: When it was made.}
        member_count: {type: integer, description: How many accounts are on it.}
        subscriber_count: {type: integer, description: How many accounts follow it.}
        following: {type: boolean, description: Whether the signed-in user subscribes to it.}
        user: {allOf: [{$ref: 'users.yaml#/components/schemas/V1User'}], description: The owner.}
    V1ListMode: {type: string, enum: [public, private]}
    V1ListPage:
      description: A page of lists.
      allOf:
        - {$ref: 'common.yaml#/components/schemas/V1Cursors'}
        - {type: object, properties: {lists: {type: array, items: {$ref: '#/components/schemas/V1List'}, description: The lists on this page.}}}
