components:
  schemas:
    V1Webhook:
      type: object
      description: A URL that receives Account Activity events.
      required: [id, url]
      properties:
        id: {type: string}
        url: {type: string}
        valid: {type: boolean, description: False once it has failed a challenge.}
        created_at: {type: string, format: date-time, x-aliases: [created_timestamp]}
    V1SubscriptionList:
      type: object
      description: The users whose activity a webhook or an environment receives.
      properties:
        webhook_id: {type: string}
        webhook_url: {type: string}
        environment: {type: string}
        application_id: {type: string}
        subscriptions: {type: array, items: {$ref: '#/components/schemas/V1Subscription'}}
    V1Subscription:
      type: object
      required: [user_id]
      properties:
        user_id: {type: string}
    V1SubscriptionCount:
      type: object
      properties:
        account_name: {type: string}
        subscriptions_count: {type: integer}
        subscriptions_count_all: {type: integer}
        subscriptions_count_direct_messages: {type: integer}
        provisioned_count: {type: integer, description: How many the plan allows.}
    V1ReplayJob:
      type: object
      required: [job_id]
      properties:
        job_id: {type: string}
        created_at: {type: string, format: date-time}
