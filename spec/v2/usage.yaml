paths:
  /2/usage/tweets:
    get:
      operationId: usage.tweets
      tags: [usage]
      summary: Tells how many tweets the project has read.
      security: [{bearer: []}]
      parameters:
        - name: days
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 90, default: 7}
          description: How far back the daily figures go.
        - $ref: '#/components/parameters/UsageFields'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ProjectUsageReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/usage/credits:
    get:
      operationId: usage.credits
      x-since: 1.1.0
      tags: [usage]
      summary: Gets how much credit the paying account has left.
      security: [{bearer: []}, {oauth2: []}]
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/CreditsReply'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    UsageFields:
      name: usage.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/UsageField'}}
      description: Extra keys to return on the usage report.
  schemas:
    ProjectUsageReply:
      description: A project's usage.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ProjectUsage'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ProjectUsage:
      description: The tweets read in this billing cycle, against the cap.
      type: object
      properties:
        project_id: {type: string, description: The project's id.}
        project_usage: {type: integer, description: How many tweets the project has read in this billing cycle.}
        project_cap: {type: integer, description: How many it may read in a cycle.}
        cap_reset_day:
          type: integer
          format: int32
          description: The day of the month on which the count starts again.
        daily_project_usage: {$ref: '#/components/schemas/UsageHistory'}
        daily_client_app_usage:
          type: array
          items: {$ref: '#/components/schemas/UsageHistory'}
          description: How many each app read on each day.

    UsageHistory:
      description: The daily reads of a project, or of one of its apps.
      type: object
      properties:
        project_id: {type: string, description: The project's id.}
        client_app_id: {type: string, description: The app's id.}
        usage:
          type: array
          items: {$ref: '#/components/schemas/DailyUsage'}
          description: How many tweets were read on each day.
        usage_result_count: {type: integer, format: int32, description: How many days are listed.}

    DailyUsage:
      description: The tweets read on one day.
      type: object
      properties:
        date: {type: string, format: date-time, description: The day.}
        usage: {type: integer, description: How many tweets were read on it.}

    UsageField:
      description: Extra keys to ask for on the usage report.
      x-fields: {of: ProjectUsage}
      type: string
      enum: [cap_reset_day, daily_client_app_usage, daily_project_usage, project_cap, project_id, project_usage]

    CreditsReply:
      description: An account's credit.
      x-since: 1.1.0
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/Credits'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    Credits:
      description: What an account can still spend on the API, in US dollars.
      x-since: 1.1.0
      type: object
      properties:
        total_balance:
          type: number
          description: Bought and free credit together. It never goes below 0, where X starts to answer 402.
        prepaid_balance: {type: number, description: Bought credit. It is negative if use has overdrawn it.}
        free_balance: {type: number, description: Free credit that has not expired.}
        free_grants:
          type: array
          items: {$ref: '#/components/schemas/CreditGrant'}
          description: The gifts that make up the free credit, the first to expire first.

    CreditGrant:
      description: One gift of free credit.
      x-since: 1.1.0
      type: object
      properties:
        amount: {type: number, description: The US dollars left of it.}
        expires_at:
          type: string
          format: date-time
          description: When the rest is lost. Absent if never, or if X does not know.
