paths:
  /2/posts/drafts:
    get:
      operationId: drafts.list
      x-since: 1.1.0
      tags: [drafts]
      summary: Lists the user's drafts, newest first.
      security: [{oauth2: [tweet.read, tweet.write, users.read]}, {oauth1: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 20}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/DraftPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: drafts.create
      x-since: 1.1.0
      tags: [drafts]
      summary: Saves a draft, without publishing it.
      description: A draft cannot hold a poll, a quote or a tweet's other options. X refuses them.
      security: [{oauth2: [tweet.read, tweet.write, users.read]}, {oauth1: []}]
      x-args: [[text], []]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                text: {type: string, description: What the tweet will say. It can be left out if there is media.}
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
                      description: The ids of uploads to attach, in order.
                    tagged_user_ids:
                      type: array
                      items: {type: string, format: user-id}
                      maxItems: 10
                      description: The people to tag in the media.
                reply:
                  type: object
                  x-flatten: true
                  required: [in_reply_to_tweet_id]
                  properties:
                    in_reply_to_tweet_id:
                      type: string
                      format: tweet-id
                      x-name: replyTo
                      description: The id of the tweet that it will answer.
                    exclude_reply_user_ids:
                      type: array
                      items: {type: string, format: user-id}
                      description: People in that thread whom it will not mention.
                made_with_ai: {type: boolean, description: Labels its media as made with AI.}
                paid_partnership: {type: boolean, description: Labels it as paid promotion.}
      responses:
        '201':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/DraftReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/posts/drafts/{id}:
    delete:
      operationId: drafts.delete
      x-since: 1.1.0
      tags: [drafts]
      summary: Deletes a draft for good, with any part that `list` does not show.
      description: X reports success even if the user has no such draft.
      security: [{oauth2: [tweet.read, tweet.write, users.read]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - name: id
          in: path
          required: true
          schema: {type: string}
          description: The draft's id, which is no tweet id.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  schemas:
    DraftReply:
      description: One draft.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/Draft'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    DraftPage:
      description: A user's drafts.
      x-since: 1.1.0
      type: object
      required: [meta]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Draft'}, description: The items that X returned.}
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    Draft:
      description: A tweet or a thread that is saved but not published.
      x-since: 1.1.0
      type: object
      required: [id, text]
      properties:
        id: {type: string, description: The draft's own id. Publishing its contents gives a tweet with another.}
        text: {type: string, description: What the first tweet says. Empty if it has only media.}
        media:
          allOf: [{$ref: '#/components/schemas/DraftMedia'}]
          description: What is attached to the first tweet.
        reply:
          allOf: [{$ref: '#/components/schemas/DraftParent'}]
          description: What it answers, if it is a reply.
        quote_tweet_id: {type: string, description: The tweet that it quotes.}
        thread:
          type: array
          items: {$ref: '#/components/schemas/DraftTweet'}
          description: The tweets after the first, in order, each answering the one before.
        made_with_ai: {type: boolean, description: Whether its media is labelled as made with AI.}
        paid_partnership: {type: boolean, description: Whether it is labelled as paid promotion.}
        unsupported_content:
          type: array
          items: {$ref: '#/components/schemas/DraftContent'}
          description: What the draft holds that the API cannot show. Posting it from these fields would lose that.
        created_at: {type: string, format: date-time, description: When it was first saved.}
        updated_at: {type: string, format: date-time, description: When it was last edited.}

    DraftTweet:
      description: A later tweet of a drafted thread.
      x-since: 1.1.0
      type: object
      required: [text]
      properties:
        text: {type: string, description: What it says. Empty if it has only media.}
        media: {allOf: [{$ref: '#/components/schemas/DraftMedia'}], description: What is attached to it.}
        quote_tweet_id: {type: string, description: The tweet that it quotes.}

    DraftMedia:
      description: The attachments of a drafted tweet.
      x-since: 1.1.0
      type: object
      properties:
        media_ids: {type: array, items: {type: string}, description: 'The ids of the uploads, in order.'}
        tagged_user_ids: {type: array, items: {type: string}, description: The people tagged in any of them.}

    DraftParent:
      description: What a drafted reply answers.
      x-since: 1.1.0
      type: object
      required: [in_reply_to_tweet_id]
      properties:
        in_reply_to_tweet_id: {type: string, description: The tweet directly above it.}
        exclude_reply_user_ids:
          type: array
          items: {type: string}
          description: People in that thread whom it does not mention.

    DraftContent:
      description: Something that a draft made in X's apps can hold and the API cannot show.
      x-since: 1.1.0
      type: string
      enum: [text_formatting, inline_media, media_tags, possibly_sensitive, attachment, cashtag_attachment]
