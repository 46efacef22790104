components:
  schemas:
    V1EnvironmentList:
      type: object
      properties:
        environments: {type: array, items: {$ref: '#/components/schemas/V1Environment'}}
    V1Environment:
      type: object
      description: A premium environment with its webhooks.
      required: [environment_name]
      properties:
        environment_name: {type: string, x-name: name}
        webhooks: {type: array, items: {$ref: 'account-activity.yaml#/components/schemas/V1Webhook'}}
