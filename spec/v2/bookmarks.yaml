paths:
  /2/users/{user_id}/bookmarks:
    get:
      operationId: bookmarks.list
      tags: [bookmarks]
      summary: Lists the saved tweets.
      security: [{oauth2: [bookmark.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - $ref: '#/components/parameters/BookmarkPageSize'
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
    post:
      operationId: bookmarks.add
      tags: [bookmarks]
      summary: Saves a tweet.
      security: [{oauth2: [bookmark.write, tweet.read, users.read]}]
      x-idempotent: true
      x-billing: {perRequest: bookmark}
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
                folder_id: {type: string, description: 'A folder to file it in, from `folders`.'}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
      x-variants:
        - operationId: bookmarks.addMany
          x-since: 1.1.0
          summary: Saves several tweets for the price of one request.
          description: Those that X could not save are reported in `errors`, each with its `tweetId`.
          x-partial: true
          requestBody:
            required: true
            content:
              application/json:
                schema:
                  type: object
                  required: [tweet_ids]
                  properties:
                    tweet_ids:
                      type: array
                      items: {type: string, format: tweet-id}
                      minItems: 1
                      maxItems: 25
                      description: The tweets to save.
                    folder_id: {type: string, description: 'A folder to file them in, from `folders`.'}
          responses:
            '200':
              description: OK
              content: {application/json: {schema: {$ref: '#/components/schemas/BookmarkResultPage'}}}

  /2/users/{user_id}/bookmarks/{tweet_id}:
    delete:
      operationId: bookmarks.remove
      tags: [bookmarks]
      summary: Removes a saved tweet.
      security: [{oauth2: [bookmark.write, tweet.read, users.read]}]
      x-idempotent: true
      x-billing: {perRequest: bookmark}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - name: tweet_id
          in: path
          required: true
          schema: {type: string, format: tweet-id}
          description: The saved tweet's id. The tweet itself is not deleted.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/bookmarks/folders:
    get:
      operationId: bookmarks.folders
      tags: [bookmarks]
      summary: Lists the folders.
      x-billing: {perRequest: bookmark}
      security: [{oauth2: [bookmark.read, users.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/BookmarkFolderPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: bookmarks.createFolder
      tags: [bookmarks]
      summary: Creates a folder.
      security: [{oauth2: [bookmark.write, users.read]}]
      x-billing: {perRequest: bookmark}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string, minLength: 1, maxLength: 25, description: What the user sees the folder called.}
      responses:
        '201':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/BookmarkFolderReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/users/{user_id}/bookmarks/folders/{folder_id}:
    get:
      operationId: bookmarks.inFolder
      tags: [bookmarks]
      summary: Lists the tweets in a folder. X gives only their ids.
      security: [{oauth2: [bookmark.read, tweet.read, users.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - $ref: common.yaml#/components/parameters/OwnUserId
        - name: folder_id
          in: path
          required: true
          schema: {type: string}
          description: A folder's id, from `folders`.
        - $ref: '#/components/parameters/BookmarkPageSize'
        - $ref: common.yaml#/components/parameters/PaginationToken
      responses:
        '200': {$ref: 'tweets.yaml#/components/responses/TweetPage'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    BookmarkPageSize:
      name: max_results
      in: query
      schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 100}
      x-send: 20
      description: How many tweets a page holds at most. With large pages, X is reported to end the listing early.
  schemas:
    BookmarkResultPage:
      description: The response to saving several tweets.
      x-since: 1.1.0
      type: object
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/BookmarkResult'}
          description: One entry for each tweet that X dealt with.
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    BookmarkResult:
      description: What became of one of several tweets to save.
      x-since: 1.1.0
      type: object
      required: [tweet_id]
      properties:
        tweet_id: {type: string, description: The id as you gave it.}
        bookmarked: {type: boolean, description: Whether the tweet is now among the user's bookmarks.}

    BookmarkFolderReply:
      description: One folder of bookmarks.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/BookmarkFolder'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    BookmarkFolderPage:
      description: Folders of bookmarks.
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/BookmarkFolder'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    BookmarkFolder:
      description: A named set of saved tweets.
      type: object
      required: [id, name]
      properties:
        id: {type: string, description: The folder's id.}
        name: {type: string, description: The folder's name.}
