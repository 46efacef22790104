paths:
  /2/calls:
    post:
      operationId: calls.create
      x-since: 1.1.0
      tags: [calls]
      summary: Starts an empty call, hosted by the signed-in user.
      description: In a Chat conversation, the others are rung once the host joins.
      security: [{oauth2: [calls.write]}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                title: {type: string, maxLength: 100, description: What the people in it see.}
                conversation_id:
                  type: string
                  maxLength: 128
                  description: The Chat conversation to call. Without it, people come by the call's link.
                join_policy:
                  allOf: [{$ref: '#/components/schemas/CallJoinPolicy'}]
                  description: Who gets in without asking the host. X assumes `open`.
                audio_only: {type: boolean, description: True to start without video.}
      responses:
        '201': {$ref: '#/components/responses/CallReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/calls/{id}:
    get:
      operationId: calls.get
      x-since: 1.1.0
      tags: [calls]
      summary: Gets one call.
      security: [{oauth2: [calls.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/CallId'
        - $ref: '#/components/parameters/CallFields'
        - name: expansions
          in: query
          explode: false
          schema: {type: array, items: {$ref: '#/components/schemas/CallExpansion'}}
          description: Objects named by a call to return in `includes`.
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200': {$ref: '#/components/responses/CallReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/calls/{id}/join:
    post:
      operationId: calls.join
      x-since: 1.1.0
      tags: [calls]
      summary: Gets a WebSocket address and a token by which a program takes part in a call as the signed-in user.
      description: >-
        The user enters when you open the socket, with the token as its bearer token. The SDK does not open it. Audio
        goes both ways as 16-bit little-endian mono PCM.
      security: [{oauth2: [calls.join]}]
      parameters:
        - $ref: '#/components/parameters/CallId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                media:
                  type: object
                  x-flatten: true
                  properties:
                    audio:
                      type: object
                      x-flatten: true
                      properties:
                        sample_rate:
                          type: integer
                          format: int32
                          description: 'Samples a second: 8000, 16000, 24000 or 48000. X assumes 24000.'
                        encoding:
                          allOf: [{$ref: '#/components/schemas/CallAudioEncoding'}]
                          description: How samples are written. X knows only one way so far.
                    type:
                      allOf: [{$ref: '#/components/schemas/CallMediaType'}]
                      x-name: mediaType
                      description: How the audio travels. X knows only one way so far.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/CallSessionReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/calls/{id}/leave:
    post:
      operationId: calls.leave
      x-since: 1.1.0
      tags: [calls]
      summary: Takes the signed-in user out of a call, and ends their media session.
      security: [{oauth2: [calls.join]}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/CallId'
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/calls/scheduled:
    get:
      operationId: calls.listScheduled
      x-since: 1.1.0
      tags: [calls]
      summary: Lists the calls on the user's calendars, earliest first.
      description: It covers linked Outlook calendars too. There are no further pages, so narrow the period to see more.
      security: [{oauth2: [calls.read]}, {oauth1: []}]
      parameters:
        - name: start_time
          in: query
          schema: {type: string, format: date-time}
          description: Leaves out calls that are over by then. X assumes now.
        - name: end_time
          in: query
          schema: {type: string, format: date-time}
          description: Leaves out calls that start later. X assumes a day after the start, and allows 7.
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 20}
          description: How many calls to return at most.
        - $ref: '#/components/parameters/ScheduledCallFields'
        - $ref: '#/components/parameters/ScheduledCallExpansions'
        - $ref: '#/components/parameters/CallFields'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ScheduledCallPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    post:
      operationId: calls.schedule
      x-since: 1.1.0
      tags: [calls]
      summary: Puts a call on the user's calendar, and invites people to it.
      description: The call and its link exist from now on.
      security: [{oauth2: [calls.write]}, {oauth1: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [start_time]
              properties:
                start_time:
                  type: string
                  format: date-time
                  description: When it starts, which cannot be in the past.
                duration_minutes:
                  type: integer
                  format: int32
                  minimum: 1
                  maximum: 44640
                  default: 30
                  description: How long it lasts.
                title: {type: string, maxLength: 100, description: What the invitation is headed.}
                description: {type: string, maxLength: 1000, description: What the invitation says.}
                invitee_ids:
                  type: array
                  items: {type: string, format: user-id}
                  maxItems: 25
                  description: The user ids of those to invite.
                notify_invitees: {type: boolean, description: False to invite them without an email.}
                recurrence:
                  type: string
                  maxLength: 500
                  description: How it repeats, as an iCalendar rule such as `FREQ=DAILY`.
                time_zone:
                  type: string
                  maxLength: 64
                  description: The zone whose clock the repeats follow, such as `Europe/Paris`.
      responses:
        '201': {$ref: '#/components/responses/ScheduledCallReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/calls/scheduled/{id}:
    get:
      operationId: calls.getScheduled
      x-since: 1.1.0
      tags: [calls]
      summary: Gets the current or next occurrence of a scheduled call.
      description: A change takes a few seconds to show.
      security: [{oauth2: [calls.read]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ScheduledCallId'
        - $ref: '#/components/parameters/ScheduledCallFields'
        - $ref: '#/components/parameters/ScheduledCallExpansions'
        - $ref: '#/components/parameters/CallFields'
        - $ref: users.yaml#/components/parameters/UserFields
      responses:
        '200': {$ref: '#/components/responses/ScheduledCallReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    put:
      operationId: calls.updateScheduled
      x-since: 1.1.0
      tags: [calls]
      summary: Changes a call that the signed-in user scheduled.
      description: What you leave out stays as it is.
      security: [{oauth2: [calls.write]}, {oauth1: []}]
      parameters:
        - $ref: '#/components/parameters/ScheduledCallId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              anyOf:
              - {required: [start_time]}
              - {required: [duration_minutes]}
              - {required: [title]}
              - {required: [description]}
              - {required: [invitee_ids]}
              - {required: [recurrence]}
              - {required: [time_zone]}
              properties:
                start_time: {type: string, format: date-time, description: A new start.}
                duration_minutes: {type: integer, format: int32, minimum: 1, maximum: 44640, description: A new length.}
                title: {type: string, maxLength: 100, description: A new heading.}
                description: {type: string, maxLength: 1000, description: A new text.}
                invitee_ids:
                  type: array
                  items: {type: string, format: user-id}
                  minItems: 1
                  maxItems: 100
                  description: The whole guest list, as user ids, with at most 25 who are new.
                recurrence:
                  type: string
                  minLength: 1
                  maxLength: 500
                  description: A new iCalendar rule, such as `FREQ=DAILY`.
                time_zone:
                  type: string
                  maxLength: 64
                  description: A new zone for the repeats, such as `Europe/Paris`.
                scope:
                  allOf: [{$ref: '#/components/schemas/CallOccurrences'}]
                  description: Which occurrences of a repeating call. X assumes all of them, or only one if you name it.
                occurrence_start_time:
                  type: string
                  format: date-time
                  description: The `occurrenceStartTime` of the occurrence that you mean.
                notify_invitees: {type: boolean, description: False to make the change without an email.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: calls.cancelScheduled
      x-since: 1.1.0
      tags: [calls]
      summary: Cancels a call that the signed-in user scheduled.
      security: [{oauth2: [calls.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ScheduledCallId'
        - name: scope
          in: query
          schema: {$ref: '#/components/schemas/CallOccurrences'}
          description: Which occurrences of a repeating call. X assumes all of them, or only one if you name it.
        - name: occurrence_start_time
          in: query
          schema: {type: string, format: date-time}
          description: The `occurrenceStartTime` of the occurrence that you mean.
        - {name: notify_invitees, in: query, schema: {type: boolean}, description: False to cancel without an email.}
      responses:
        '200': {$ref: 'common.yaml#/components/responses/ActionReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/calls/scheduled/{id}/rsvp:
    post:
      operationId: calls.rsvp
      x-since: 1.1.0
      tags: [calls]
      summary: Answers an invitation to a call.
      security: [{oauth2: [calls.write]}, {oauth1: []}]
      x-idempotent: true
      parameters:
        - $ref: '#/components/parameters/ScheduledCallId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [response]
              properties:
                response:
                  allOf: [{$ref: '#/components/schemas/CallAnswer'}]
                  x-name: answer
                  description: Whether the user will come. `NONE` is not an answer.
                scope:
                  allOf: [{$ref: '#/components/schemas/CallOccurrences'}]
                  description: Which occurrences of a repeating call. X assumes all of them, or only one if you name it.
                occurrence_start_time:
                  type: string
                  format: date-time
                  description: The `occurrenceStartTime` of the occurrence that you mean.
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/CallInviteeReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    CallId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The call's id. For a scheduled call, that is its `callId`.
    ScheduledCallId:
      name: id
      in: path
      required: true
      schema: {type: string}
      description: The scheduled call's own `id`, not its `callId`.
    CallFields:
      name: call.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/CallField'}}
      description: Extra keys to return on a call.
    ScheduledCallFields:
      name: scheduled_call.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ScheduledCallField'}}
      description: Extra keys to return on a scheduled call.
    ScheduledCallExpansions:
      name: expansions
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ScheduledCallExpansion'}}
      description: Objects named by a scheduled call to return in `includes`.
  responses:
    CallReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/CallReply'}}}
    ScheduledCallReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/ScheduledCallReply'}}}
  schemas:
    CallReply:
      description: One call, with its host.
      x-since: 1.1.0
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/XCall'}

    XCall:
      description: A voice or video call.
      x-since: 1.1.0
      type: object
      required: [id]
      properties:
        id:
          type: string
          format: password
          description: The call's id. Whoever knows it can join an open call, so keep it private.
        join_url: {type: string, format: password, description: The link by which people join.}
        title: {type: string, description: What the people in it see.}
        host_id: {type: string, description: The user id of whoever started it.}
        conversation_id: {type: string, description: 'The Chat conversation that it was started in, if any.'}
        join_policy:
          allOf: [{$ref: '#/components/schemas/CallJoinPolicy'}]
          description: Who gets in without asking the host.
        viewer_may_join: {type: boolean, description: Whether the signed-in user gets in without asking.}
        participant_count: {type: integer, format: int32, description: How many people are in it now.}
        created_at: {type: string, format: date-time, description: When it was set up.}

    CallSessionReply:
      description: A way into a call.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/CallSession'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    CallSession:
      description: What a program needs to take part in a call.
      x-since: 1.1.0
      type: object
      required: [session_id]
      properties:
        session_id: {type: string, description: Names this turn in the call.}
        media_url: {type: string, description: The WebSocket address to open.}
        media_token: {type: string, format: password, description: The bearer token for that address. It works once.}
        expires_at: {type: string, format: date-time, description: When the token stops working.}
        media_type:
          allOf: [{$ref: '#/components/schemas/CallMediaType'}]
          description: How the audio travels.
        admission:
          type: string
          description: '`immediate`, or `requires_approval` if the host must first let the user in.'
        call: {allOf: [{$ref: '#/components/schemas/XCall'}], description: The call being joined.}

    ScheduledCallReply:
      description: One scheduled call, with what it refers to.
      x-since: 1.1.0
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/ScheduledCall'}

    ScheduledCallPage:
      description: Scheduled calls, with what they refer to.
      x-since: 1.1.0
      allOf:
        - $ref: common.yaml#/components/schemas/Envelope
        - type: object
          required: [meta]
          properties:
            data:
              type: array
              items: {$ref: '#/components/schemas/ScheduledCall'}
              description: The items that X returned.
            meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}

    ScheduledCall:
      description: One occurrence of a call on a calendar.
      x-since: 1.1.0
      type: object
      properties:
        id:
          type: string
          description: What changing, cancelling and answering take. A call on an Outlook calendar has none.
        call_id:
          type: string
          format: password
          description: The id of the call itself, by which it is joined. Keep it private.
        join_url: {type: string, format: password, description: The link by which people join.}
        calendar: {type: string, description: '`x`, or `outlook` for a call that can be changed only there.'}
        title: {type: string, description: The invitation's heading.}
        description: {type: string, description: The invitation's text.}
        organizer_id: {type: string, description: The user id of whoever scheduled it.}
        invitees:
          type: array
          items: {$ref: '#/components/schemas/CallInvitee'}
          description: The guests and their answers, without the organizer.
        start_time: {type: string, format: date-time, description: When this occurrence starts.}
        end_time: {type: string, format: date-time, description: When this occurrence ends.}
        occurrence_start_time:
          type: string
          format: date-time
          description: When this occurrence was first due to start, which names it even after it is moved.
        recurrence: {type: string, description: 'How it repeats, as an iCalendar rule.'}
        time_zone: {type: string, description: The zone whose clock the repeats follow.}
        status: {type: string, description: '`scheduled` or `cancelled`.'}

    CallInviteeReply:
      description: The answer that now stands on an invitation.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/CallInvitee'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    CallInvitee:
      description: A guest of a scheduled call.
      x-since: 1.1.0
      type: object
      properties:
        id: {type: string, description: The guest's user id. The response to `rsvp` leaves it out.}
        response:
          allOf: [{$ref: '#/components/schemas/CallAnswer'}]
          x-name: answer
          description: Whether the guest will come.

    CallJoinPolicy:
      description: >-
        Who gets into a call without asking: anyone with the link (`open`), nobody (`closed`), or the host's
        organisation (`trusted`).
      x-since: 1.1.0
      type: string
      enum: [open, closed, trusted]

    CallOccurrences:
      description: Which occurrences of a repeating call a change applies to.
      x-since: 1.1.0
      type: string
      enum: [all, this, this_and_following]

    CallAnswer:
      description: A guest's answer to an invitation. `none` means that they have not answered.
      x-since: 1.1.0
      type: string
      enum: [accepted, declined, tentative, none]

    CallMediaType:
      description: How a program's audio travels to and from a call.
      x-since: 1.1.0
      type: string
      enum: [websocket]

    CallAudioEncoding:
      description: How a call's audio samples are written.
      x-since: 1.1.0
      type: string
      enum: [pcm16]

    CallField:
      description: Extra keys to ask for on a call.
      x-since: 1.1.0
      type: string
      x-fields: {of: XCall}
      enum: [conversation_id, created_at, id, join_policy, join_url, participant_count, title, viewer_may_join]

    CallExpansion:
      description: Objects named by a call that X can add to `includes`.
      x-since: 1.1.0
      type: string
      x-expands: {Includes.users: [host_id]}
      enum: [host_id]

    ScheduledCallField:
      description: Extra keys to ask for on a scheduled call.
      x-since: 1.1.0
      type: string
      x-fields: {of: ScheduledCall}
      enum:
        [calendar, call_id, description, end_time, id, join_url, occurrence_start_time, recurrence, start_time, status,
         time_zone, title]

    ScheduledCallExpansion:
      description: Objects named by a scheduled call that X can add to `includes`.
      x-since: 1.1.0
      x-most: {invitees: {user: 10}}
      type: string
      x-expands: {Includes.calls: [call_id], Includes.users: [invitees, organizer_id]}
      enum: [call_id, invitees, organizer_id]
