paths:
  /2/compliance/jobs:
    get:
      operationId: compliance.jobs
      tags: [compliance]
      summary: Lists recent jobs.
      security: [{bearer: []}]
      parameters:
        - name: type
          in: query
          required: true
          schema: {$ref: '#/components/schemas/ComplianceJobType'}
          description: Whether to list the jobs for tweets or those for users.
        - {name: status, in: query, schema: {$ref: '#/components/schemas/ComplianceJobStatus'}}
        - $ref: '#/components/parameters/ComplianceJobFields'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ComplianceJobPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: compliance.createJob
      tags: [compliance]
      summary: Creates a job, which starts once ids are sent to its upload address.
      security: [{bearer: []}]
      parameters:
        - $ref: '#/components/parameters/ComplianceJobFields'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [type]
              properties:
                type:
                  allOf: [{$ref: '#/components/schemas/ComplianceJobType'}]
                  description: Whether the ids will be of tweets or of users. One job cannot mix them.
                name: {type: string, maxLength: 64, description: A name for you to know the job by.}
                resumable: {type: boolean, description: Asks for an upload address that accepts a resumed upload.}
      responses:
        '200': {$ref: '#/components/responses/ComplianceJobReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/compliance/jobs/{id}:
    get:
      operationId: compliance.job
      tags: [compliance]
      summary: Gets one job.
      security: [{bearer: []}]
      parameters:
        - $ref: '#/components/parameters/ComplianceJobId'
        - $ref: '#/components/parameters/ComplianceJobFields'
      responses:
        '200': {$ref: '#/components/responses/ComplianceJobReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: compliance.cancelJob
      x-since: 1.1.0
      tags: [compliance]
      summary: Cancels a job that has not finished.
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ComplianceJobId'
        - $ref: '#/components/parameters/ComplianceJobFields'
      responses:
        '200': {$ref: '#/components/responses/ComplianceJobReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/compliance/jobs/{id}/upload:
    put:
      operationId: compliance.uploadIds
      x-since: 1.1.0
      tags: [compliance]
      summary: Sends a job the ids to check.
      description: '`check` does this and every other step for you.'
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ComplianceJobId'
        - name: token
          in: query
          required: true
          schema: {type: string, format: password}
          description: The `token` parameter of the job's `uploadUrl`.
        - $ref: '#/components/parameters/ComplianceJobFields'
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary, x-name: ids, description: 'Text with one id on each line.'}
      responses:
        '200': {$ref: '#/components/responses/ComplianceJobReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/compliance/jobs/{id}/download:
    get:
      operationId: compliance.downloadResults
      x-since: 1.1.0
      tags: [compliance]
      summary: Downloads a finished job's results, as one JSON object on each line.
      description: The whole file is held in memory. `resume` reads it line by line instead.
      security: [{bearer: []}]
      parameters:
        - $ref: '#/components/parameters/ComplianceJobId'
        - name: token
          in: query
          required: true
          schema: {type: string, format: password}
          description: The `token` parameter of the job's `downloadUrl`.
        - $ref: '#/components/parameters/ComplianceJobFields'
      responses:
        '200': {description: OK, content: {application/octet-stream: {schema: {type: string, format: binary}}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ComplianceJobId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The id that `createJob` returned.
    ComplianceJobFields:
      name: compliance_job.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ComplianceJobField'}}
      description: Extra keys to return on a compliance job.
  responses:
    ComplianceJobReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ComplianceJobReply'}}}
    StreamedCompliance:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/StreamedCompliance'}}}
  schemas:
    ComplianceJobReply:
      description: One compliance job.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ComplianceJob'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ComplianceJobPage:
      description: Compliance jobs.
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/ComplianceJob'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ComplianceJob:
      description: A check of many tweet or user ids.
      type: object
      required: [id]
      properties:
        id: {type: string, description: What `job` and `resume` take.}
        name: {type: string, description: 'The label that you gave it, if any.'}
        type:
          allOf: [{$ref: '#/components/schemas/ComplianceJobType'}]
          description: Whether its ids are of tweets or of users.
        status:
          allOf: [{$ref: '#/components/schemas/ComplianceJobStatus'}]
          description: The results can be downloaded once this is `COMPLETE`.
        resumable: {type: boolean, description: Whether its upload address accepts a resumed upload.}
        created_at:
          type: string
          format: date-time
          description: When it was created, which is before its ids were sent.
        upload_url:
          type: string
          format: password
          description: >-
            A signed address that takes the ids, one a line. Send it the app's token only if it is on the API's own
            host.
        upload_expires_at: {type: string, format: date-time, description: The deadline for sending the ids.}
        download_url:
          type: string
          format: password
          description: >-
            A signed address that serves the results. Send it the app's token only if it is on the API's own host.
        download_expires_at: {type: string, format: date-time, description: The deadline for fetching the results.}
        error: {type: string, description: Why the job failed.}

    ComplianceResult:
      description: One line of a job's results. Ids that need no action are not listed.
      type: object
      required: [id]
      properties:
        id: {type: string, description: One of the tweet or user ids that you sent.}
        action: {type: string, description: 'What to do with the stored copy: `delete`, `rehydrate` (fetch it again) or `scrub_geo`.'}
        reason: {type: string, description: 'Such as `deleted`, `protected`, `suspended`, `tweet_edited` or `geo_scrubbed`.'}
        created_at: {type: string, format: date-time, description: When the tweet was posted or the account opened.}
        redacted_at: {type: string, format: date-time, description: 'When it became unavailable, if X knows.'}

    ComplianceJobType:
      description: What a job's ids identify.
      type: string
      enum: [tweets, users]

    ComplianceJobStatus:
      description: A stage of a compliance job.
      type: string
      enum: [created, in_progress, complete, failed, expired]

    ComplianceJobField:
      description: Extra keys to ask for on a compliance job.
      x-fields: {of: ComplianceJob}
      type: string
      enum:
        [created_at, download_expires_at, download_url, id, name, resumable, status, type, upload_expires_at,
         upload_url]

    StreamedCompliance:
      description: One line of a compliance or label stream.
      type: object
      required: [data]
      properties:
        data:
          allOf: [{$ref: '#/components/schemas/ComplianceEvent'}]
          x-name: event
          description: The change that your stored copies must follow.
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ComplianceEvent:
      description: A change that stored copies must follow. One key is set, and names the kind of change.
      type: object
      properties:
        delete:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: A tweet was deleted, or a like taken back.
        withheld:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: A tweet must be hidden in some countries.
        drop: {allOf: [{$ref: '#/components/schemas/ComplianceChange'}], description: A tweet must no longer be shown.}
        undrop:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: A tweet that was dropped may be shown again.
        tweet_edit:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: A tweet has a new version, to show in place of the old.
        public_tweet_notice:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: A label was put on a tweet, or taken off.
        public_tweet_unviewable:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: X made a tweet unavailable to the public.
        scrub_geo:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: A user removed the locations from their tweets.
        user_delete:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: An account was deleted or deactivated, so its tweets must not be shown.
        user_undelete:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: A deactivated account is back, with its tweets.
        user_protect:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: An account made its tweets private, so they must not be shown.
        user_unprotect:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: An account made its tweets public again.
        user_suspend:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: X suspended an account, so its tweets must not be shown.
        user_unsuspend:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: X lifted an account's suspension.
        user_withheld:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: An account must be hidden in some countries.
        user_profile_modification:
          allOf: [{$ref: '#/components/schemas/ComplianceChange'}]
          description: One part of a profile changed, named by `profileField`.

    ComplianceChange:
      description: The details of a compliance event. Which are set depends on its kind.
      type: object
      properties:
        event_at:
          type: string
          format: date-time
          description: When it happened. Apply changes in this order, since they can arrive in another.
        tweet:
          allOf: [{$ref: '#/components/schemas/ComplianceSubject'}]
          description: The tweet concerned, with its author. Events about accounts have none.
        user:
          allOf: [{$ref: '#/components/schemas/ComplianceSubject'}]
          description: The account concerned. Events about tweets have none.
        favorite:
          allOf: [{$ref: '#/components/schemas/ComplianceSubject'}]
          x-name: like
          description: The like that was taken back, by the tweet's id and the user's.
        quote_tweet_id:
          type: string
          description: A tweet that quotes the one concerned, and whose embedded copy is affected.
        withheld_in_countries:
          type: array
          items: {type: string}
          description: Two-letter codes of the countries where it must be hidden.
        initial_tweet_id: {type: string, description: The first version of an edited tweet.}
        edit_tweet_ids:
          type: array
          items: {type: string}
          description: Every version of an edited tweet, oldest first.
        up_to_tweet_id: {type: string, description: The newest tweet whose location must go.}
        profile_field: {type: string, description: 'Which part of the profile changed, such as `profile.description`.'}
        new_value: {type: string, description: What that part of the profile now says.}
        application: {type: string, description: Whether a label is applied or removed.}
        event_type: {type: string, description: 'The kind of label, as X names it.'}
        label_title: {type: string, description: The heading to show on the label.}
        details: {type: string, description: The text to show on the label.}
        extended_details_url: {type: string, description: A page that explains the label.}

    ComplianceSubject:
      description: The tweet, user or like that a compliance event concerns.
      type: object
      required: [id]
      properties:
        id: {type: string, description: 'The tweet''s or the user''s id. For a like, that of the liked tweet.'}
        author_id: {type: string, description: Who wrote a tweet.}
        user_id: {type: string, description: Who made a like.}
