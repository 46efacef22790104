paths:
  /2/notes:
    post:
      operationId: communityNotes.create
      tags: [communityNotes]
      summary: Proposes a note on a tweet.
      security: [{oauth2: [tweet.write]}, {oauth1: []}]
      x-billing: {perRequest: content.manage}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [post_id, info, test_mode]
              properties:
                post_id:
                  type: string
                  format: tweet-id
                  x-name: tweetId
                  description: The tweet that the note is about, from `eligibleTweets`.
                info:
                  allOf: [{$ref: '#/components/schemas/NoteInfo'}]
                  description: >-
                    The note's text and verdict. X also requires its tags, and whether its sources are trustworthy.
                test_mode: {type: boolean, description: Has the note assessed without showing it to anyone.}
      responses:
        '201':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/CommunityNoteReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/notes/{id}:
    delete:
      operationId: communityNotes.delete
      tags: [communityNotes]
      summary: Deletes one of the user's notes.
      security: [{oauth2: [tweet.write]}, {oauth1: []}]
      x-idempotent: true
      x-billing: {perRequest: content.manage}
      parameters:
        - name: id
          in: path
          required: true
          schema: {type: string}
          description: The note's own id, not its tweet's.
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/notes/evaluate:
    post:
      operationId: communityNotes.evaluate
      tags: [communityNotes]
      summary: Scores a note's text without proposing it.
      security: [{oauth2: [tweet.write]}, {oauth1: []}]
      x-idempotent: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [post_id, note_text]
              properties:
                post_id:
                  type: string
                  format: tweet-id
                  x-name: tweetId
                  description: The tweet that the note is about, from `eligibleTweets`.
                note_text: {type: string, x-name: text, description: 'The draft to score, with its source link.'}
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/NoteEvaluationReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/notes/search/notes_written:
    get:
      operationId: communityNotes.written
      tags: [communityNotes]
      summary: Lists the user's notes.
      security: [{oauth2: [tweet.read]}, {oauth1: []}]
      x-billing: {perItem: note}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: test_mode
          in: query
          required: true
          schema: {type: boolean}
          description: True for the notes that were submitted in test mode.
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 10}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/NoteFields'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/CommunityNotePage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/notes/search/posts_eligible_for_notes:
    get:
      operationId: communityNotes.eligibleTweets
      tags: [communityNotes]
      summary: Lists tweets that the user may write a note on.
      security: [{oauth2: [tweet.read]}, {oauth1: []}]
      x-billing: {perItem: post}
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - name: test_mode
          in: query
          required: true
          schema: {type: boolean}
          description: True while the account may only write notes in test mode.
        - {name: post_selection, in: query, x-name: tweetSelection, schema: {type: string}}
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 10}
          description: How many items a page holds at most.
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

components:
  parameters:
    NoteFields:
      name: note.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/NoteField'}}
      description: Extra keys to return on a note.
  schemas:
    CommunityNoteReply:
      description: One note.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/CommunityNote'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    CommunityNotePage:
      description: Notes.
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/CommunityNote'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    CommunityNote:
      description: Context that a contributor proposed for a tweet.
      x-resource: {kind: note, id: id}
      type: object
      required: [id]
      properties:
        id: {type: string, x-aliases: [note_id], description: The note's id.}
        post_id: {type: string, x-name: tweetId, description: The id of the tweet that it is about.}
        info: {$ref: '#/components/schemas/NoteInfo'}
        status: {$ref: '#/components/schemas/NoteStatus'}
        test_result: {$ref: '#/components/schemas/NoteTestResult'}
        scoring_status: {$ref: '#/components/schemas/NoteScoring'}

    NoteInfo:
      description: What a note says.
      type: object
      required: [text]
      properties:
        text: {type: string, description: Must link to a source.}
        classification: {$ref: '#/components/schemas/NoteClassification'}
        misleading_tags:
          type: array
          items: {$ref: '#/components/schemas/MisleadingTag'}
          description: The ways in which the tweet misleads.
        trustworthy_sources:
          type: boolean
          description: Whether the note links to sources that most people would trust.
        is_media_note:
          type: boolean
          description: Whether the note is about the tweet's media, wherever that is posted.
        post_id: {type: string, x-name: tweetId, description: Set by X.}
        rating_status: {type: string, description: Set by X.}

    NoteTestResult:
      description: What X's automatic checks made of a note.
      type: object
      properties:
        evaluation_outcome:
          type: array
          items: {$ref: '#/components/schemas/NoteTestResult'}
          description: One result for each check.
        evaluator_type: {type: string}
        evaluator_score_bucket: {type: string}

    NoteScoring:
      description: How contributors rated a note.
      type: object
      properties:
        has_access: {type: boolean}
        rating_counts_per_model: {type: array, items: {$ref: '#/components/schemas/NoteModelRatings'}}

    NoteModelRatings:
      description: The ratings as one scoring model groups them.
      type: object
      properties:
        model_name: {type: string}
        value: {$ref: '#/components/schemas/NoteRatingGroups'}

    NoteRatingGroups:
      description: Ratings, split by the viewpoint of the raters.
      type: object
      properties:
        negative_factor_bucket_counts: {$ref: '#/components/schemas/NoteRatings'}
        neutral_factor_bucket_counts: {$ref: '#/components/schemas/NoteRatings'}
        positive_factor_bucket_counts: {$ref: '#/components/schemas/NoteRatings'}

    NoteRatings:
      description: The ratings from one group of raters.
      type: object
      properties:
        helpful_count: {type: integer, description: How many rated it helpful.}
        somewhat_helpful_count: {type: integer, description: How many rated it somewhat helpful.}
        not_helpful_count: {type: integer, description: How many rated it not helpful.}
        helpful_tag_counts:
          type: array
          items: {$ref: '#/components/schemas/NoteTagCount'}
          description: The reasons given for a helpful rating.
        not_helpful_tag_counts:
          type: array
          items: {$ref: '#/components/schemas/NoteTagCount'}
          description: The reasons given for a rating of not helpful.

    NoteTagCount:
      description: How many raters gave one reason.
      type: object
      properties:
        tag_name: {type: string, description: The reason.}
        tag_count: {type: integer, description: How many gave it.}

    NoteEvaluationReply:
      description: The response to scoring a note.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/NoteEvaluation'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    NoteEvaluation:
      description: X's score for a note's text.
      type: object
      properties:
        claim_opinion_score: {type: number}

    NoteClassification:
      description: A note's verdict on its tweet.
      type: string
      enum: [misinformed_or_potentially_misleading, not_misleading]

    MisleadingTag:
      description: Why a tweet misleads.
      type: string
      enum:
        [disputed_claim_as_fact, factual_error, manipulated_media, misinterpreted_satire, missing_important_context,
         outdated_information, other]

    NoteStatus:
      description: Where a note stands with raters.
      type: string
      enum:
        [currently_rated_helpful, currently_rated_not_helpful, firm_reject, insufficient_consensus,
         minimum_ratings_not_met, needs_more_ratings, needs_your_help]

    NoteField:
      description: Extra keys to ask for on a note.
      x-fields: {of: CommunityNote}
      type: string
      enum: [id, info, scoring_status, status, test_result]
