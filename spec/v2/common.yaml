components:
  parameters:
    UserId:
      name: user_id
      in: path
      required: true
      schema: {type: string, format: user-id}
      description: The account's numeric id, not its handle.
    OwnUserId:
      name: user_id
      in: path
      required: true
      schema: {type: string, format: user-id}
      description: The signed-in user's own id, which `users().me()` gives. X refuses any other.
    MaxResults:
      name: max_results
      in: query
      schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 100}
      description: How many items a page holds at most.
    PaginationToken:
      name: pagination_token
      in: query
      schema: {type: string}
      description: A token from the `meta` of another page. The pager sets it for you.
    NextToken:
      name: next_token
      in: query
      schema: {type: string}
      x-name: paginationToken
      description: The `next_token` of the page before. The pager sets it for you.
    StartTime:
      name: start_time
      in: query
      schema: {type: string, format: date-time}
      description: The earliest time wanted, inclusive.
    EndTime: {name: end_time, in: query, schema: {type: string, format: date-time}, description: The time to stop at.}
    SinceId: {name: since_id, in: query, schema: {type: string, format: tweet-id}, description: Only tweets newer than this one.}
    UntilId: {name: until_id, in: query, schema: {type: string, format: tweet-id}, description: Only tweets older than this one.}
    BackfillMinutes:
      name: backfill_minutes
      in: query
      schema: {type: integer, format: int32, minimum: 0, maximum: 5}
      description: Minutes of missed events to replay on connecting. Needs Enterprise access.
  responses:
    Error:
      description: Why X refused the request, or failed.
      content:
        application/json: {schema: {$ref: '#/components/schemas/Problem'}}
        application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}
    ActionReply: {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/ActionReply'}}}}
  schemas:
    Envelope:
      description: A response that can carry expanded objects and partial errors beside its data.
      x-interface: true
      type: object
      required: [includes]
      properties:
        includes:
          allOf: [{$ref: '#/components/schemas/Includes'}]
          description: The objects that the request's expansions asked for.
        errors:
          allOf: [{$ref: '#/components/schemas/Problems'}]
          description: What X could not return, such as a deleted tweet among several.

    Includes:
      description: The objects that one reply's data refers to. Each kind comes only if an expansion asks for it.
      type: object
      properties:
        users:
          type: array
          items: {$ref: 'users.yaml#/components/schemas/User'}
          # An X Activity `post.delete` event wraps each user.
          x-item-wrapper: data
          x-lookup: {user: id, userByUsername: username}
          description: Authors, mentioned accounts and others, each once and in no set order. Find one with `user`.
        tweets:
          type: array
          items: {$ref: 'tweet-models.yaml#/components/schemas/Tweet'}
          x-aliases: [posts]
          x-lookup: {tweet: id}
          description: >-
            Quoted, answered, retweeted and pinned tweets. Those that are deleted or protected are in `errors` instead.
        media:
          type: array
          items: {$ref: 'media.yaml#/components/schemas/Media'}
          x-name: mediaItems
          x-lookup: {media: media_key}
          description: Attached photos, videos and GIFs. Find one by its key with `media`.
        polls:
          type: array
          items: {$ref: 'polls.yaml#/components/schemas/Poll'}
          x-lookup: {poll: id}
          description: Attached polls, with their votes so far. Find one with `poll`.
        places:
          type: array
          items: {$ref: 'places.yaml#/components/schemas/Place'}
          x-lookup: {place: id}
          description: The places that tweets are tagged with. Find one with `place`.
        calls:
          type: array
          x-since: 1.1.0
          items: {$ref: 'calls.yaml#/components/schemas/XCall'}
          x-lookup: {call: id}
          description: The calls that scheduled calls lead to.
        topics:
          type: array
          items: {$ref: 'entities.yaml#/components/schemas/Topic'}
          x-lookup: {topic: id}
          description: The subjects that hosts chose for their Spaces. Find one with `topic`.

    Problems:
      description: What X could not do or return, beside any data.
      type: array
      items: {$ref: '#/components/schemas/Problem'}

    Problem:
      description: Something that X could not do. Which keys are set depends on the kind of problem.
      type: object
      properties:
        type:
          type: string
          description: A URI whose last segment names the kind, such as `resource-not-found`. Its host varies.
        title:
          type: string
          description: A short name that is the same for every problem of its kind, such as `Not Found Error`.
        detail:
          type: string
          description: A sentence about this case, for people to read. X can reword it, so match on `type` instead.
        status: {type: integer, format: int32, description: An HTTP status code.}
        message: {type: string, description: Stands in for `detail` on a refused parameter.}
        code: {type: integer, format: int32, description: A v1.1 error code.}
        parameter: {type: string, description: The request parameter at fault.}
        value: {type: string, description: 'The parameter''s value, or the text of a refused rule.'}
        parameters:
          type: object
          additionalProperties: {type: array, items: {type: string}}
          description: Refused parameters, each with the values that were sent.
        resource_id: {type: string, description: 'The id or handle that could not be returned, as you sent it.'}
        resource_type: {type: string, description: Such as `tweet` or `user`.}
        section: {type: string, description: 'Where the object is missing from: `data` or `includes`.'}
        field: {type: string, description: The field that could not be returned.}
        id: {type: string, description: The existing rule that a new one duplicates.}
        details: {type: array, items: {type: string}, description: Why a rule is invalid.}
        reason: {type: string, description: 'A code for why the app was refused, such as `client-not-enrolled`.'}
        registration_url: {type: string, description: The page where the app can get the access that it lacks.}
        required_enrollment: {type: string, description: The level of access that the call needs.}
        client_id: {type: string, description: The app that was refused.}
        subscription_id: {type: string, description: Which of several subscriptions the problem concerns.}
        tweet_id: {type: string, x-since: 1.1.0, description: Which of several tweets could not be bookmarked.}
        connection_issue: {type: string, description: 'Why a stream was refused, such as `TooManyConnections`.'}
        disconnect_type: {type: string, description: Why X closed a stream.}
        period: {type: string, description: 'The period of a usage cap: `Daily` or `Monthly`.'}
        scope: {type: string, description: 'What a usage cap applies to: `Account` or `Product`.'}
        product_name: {type: string, description: The product whose usage cap was reached.}
        errors:
          allOf: [{$ref: '#/components/schemas/Problems'}]
          description: The separate faults of an invalid request.

    PageMeta:
      description: Where a page stands in its list.
      type: object
      properties:
        result_count:
          type: integer
          format: int32
          x-sum: true
          description: How many items this page holds. It can be 0 on a page that is not the last.
        next_token:
          type: string
          description: Leads to the next page, and is absent on the last. The pager follows it for you.
        previous_token: {type: string, description: Leads to the page before this one. Absent on the first.}
        newest_id:
          type: string
          description: The highest tweet id on this page. Keep the first page's as `sinceId` for the next poll.
        oldest_id: {type: string, description: The lowest tweet id on this page.}
        total_count:
          type: integer
          x-since: 1.1.0
          description: How many items the whole list holds. Only Chat's lists of requests give it.
        location:
          allOf: [{$ref: 'trends.yaml#/components/schemas/TrendLocation'}]
          x-since: 1.1.0
          description: The place that a list of trends is for. No other list has it.

    ActionReply:
      description: The response to a write that switches something on or off.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ActionResult'}
        errors: {$ref: '#/components/schemas/Problems'}

    ActionResult:
      description: The state after a write. X sets only the flag that the write concerns.
      type: object
      properties:
        deleted: {type: boolean, description: Whether the thing is now gone.}
        liked: {type: boolean, description: Whether the user now likes the tweet. False after an unlike.}
        retweeted: {type: boolean, description: Whether the user's retweet now stands. False after undoing it.}
        rest_id: {type: string, x-name: retweetId, x-aliases: [id], description: The id of a new retweet.}
        bookmarked: {type: boolean, description: Whether the tweet is now among the user's bookmarks.}
        hidden: {type: boolean, description: Whether the reply is now hidden.}
        following: {type: boolean, description: Whether the user now follows the account or list.}
        pending_follow: {type: boolean, description: The account is protected and has yet to accept the follow.}
        muting: {type: boolean, description: Whether the user now mutes the account.}
        muted: {type: boolean, description: 'Whether a conversation, or a user in a broadcast''s chat, is now muted.'}
        blocking:
          type: boolean
          x-since: 1.1.0
          description: Whether the user now blocks the account, or a conversation now blocks screenshots.
        blocked: {type: boolean, description: Whether the account is now barred from sending the user Direct Messages.}
        detection: {type: boolean, x-since: 1.1.0, description: Whether a conversation now announces screenshots.}
        pinned: {type: boolean, description: Whether the list is now pinned.}
        archived: {type: boolean, x-since: 1.1.0, description: Whether the conversation is now archived.}
        is_member: {type: boolean, description: Whether the account is now on the list.}
        updated: {type: boolean, description: Whether X applied an edit.}
        added: {type: boolean, x-since: 1.1.0, description: 'Whether admins were added to a group, or a tweet to Amplify programs.'}
        removed: {type: boolean, x-since: 1.1.0, description: Whether members or admins were removed from a group.}
        requested: {type: boolean, x-since: 1.1.0, description: 'Whether a request to join a group, or to become its admin, was filed.'}
        accepted: {type: boolean, x-since: 1.1.0, description: Whether a message request was accepted.}
        approved: {type: boolean, x-since: 1.1.0, description: Whether a request to become an admin was granted.}
        rejected:
          type: boolean
          x-since: 1.1.0
          description: Whether requests to join a group, or to become its admin, were turned down.
        disabled: {type: boolean, x-since: 1.1.0, description: Whether an invite link was turned off.}
        revoked: {type: boolean, x-since: 1.1.0, description: Whether a bot's token was revoked.}
        cancelled: {type: boolean, x-since: 1.1.0, description: Whether a scheduled call was called off.}
        left: {type: boolean, x-since: 1.1.0, description: Whether the user left a call.}
        subscribed: {type: boolean, description: Whether the user now has an Account Activity subscription.}
        provisioned: {type: boolean, description: Whether a webhook is linked to the filtered stream.}
        valid: {type: boolean, description: Whether a webhook passed its challenge.}
        attempted: {type: boolean, description: Whether X sent a webhook a challenge.}
        success:
          type: boolean
          description: Whether a write with no flag of its own went through, such as `markRead`.
        timestamp:
          type: string
          description: When a broadcast chat message was sent, in nanoseconds since the epoch.

    Withholding:
      description: Where a tweet or an account is hidden for legal reasons.
      type: object
      properties:
        country_codes:
          type: array
          items: {type: string}
          description: Two-letter codes. `XX` means everywhere, and `XY` a copyright claim.
        copyright: {type: boolean, description: Whether the cause is a copyright complaint.}
        scope: {type: string, description: '`user`, or for a tweet either `tweet` or `post`.'}
