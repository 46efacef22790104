components:
  schemas:
    V1WelcomeMessage:
      type: object
      description: A message that greets whoever opens a conversation.
      required: [id, message_data]
      properties:
        id: {type: string}
        name: {type: string}
        created_timestamp: {type: string, format: epoch-millis}
        source_app_id: {type: string}
        message_data: {$ref: 'direct-messages.yaml#/components/schemas/V1MessageData'}
    V1WelcomeMessageReply:
      type: object
      required: [welcome_message]
      properties:
        welcome_message: {$ref: '#/components/schemas/V1WelcomeMessage'}
        apps:
          type: object
          additionalProperties: {$ref: 'direct-messages.yaml#/components/schemas/V1App'}
          description: By id.
    V1WelcomeMessagePage:
      type: object
      properties:
        welcome_messages: {type: array, items: {$ref: '#/components/schemas/V1WelcomeMessage'}}
        apps:
          type: object
          additionalProperties: {$ref: 'direct-messages.yaml#/components/schemas/V1App'}
          description: By id.
        next_cursor: {type: string}
    V1WelcomeRule:
      type: object
      description: Makes a welcome message the account's default.
      required: [id, welcome_message_id]
      properties:
        id: {type: string}
        created_timestamp: {type: string, format: epoch-millis}
        welcome_message_id: {type: string}
    V1WelcomeRuleReply:
      type: object
      required: [welcome_message_rule]
      properties:
        welcome_message_rule: {allOf: [{$ref: '#/components/schemas/V1WelcomeRule'}], x-name: rule}
    V1WelcomeRulePage:
      type: object
      properties:
        welcome_message_rules: {type: array, items: {$ref: '#/components/schemas/V1WelcomeRule'}, x-name: rules}
        next_cursor: {type: string}
