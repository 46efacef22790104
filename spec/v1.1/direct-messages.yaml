components:
  schemas:
    V1DirectMessageEvent:
      type: object
      description: A Direct Message, sent or received.
      required: [id, message_create]
      properties:
        type: {type: string, description: '`message_create`.'}
        id: {type: string}
        created_timestamp: {type: string, format: epoch-millis}
        initiated_via: {$ref: '#/components/schemas/V1MessageOrigin'}
        message_create: {$ref: '#/components/schemas/V1MessageCreate'}
    V1MessageOrigin:
      type: object
      description: What led a user into the conversation.
      properties:
        tweet_id: {type: string}
        welcome_message_id: {type: string}
    V1MessageCreate:
      type: object
      description: A message with its sender and recipient.
      required: [target, sender_id, message_data]
      properties:
        target: {$ref: '#/components/schemas/V1MessageTarget'}
        sender_id: {type: string}
        source_app_id: {type: string, description: On the signed-in user's own messages only.}
        custom_profile_id: {type: string}
        message_data: {$ref: '#/components/schemas/V1MessageData'}
    V1MessageTarget:
      type: object
      required: [recipient_id]
      properties:
        recipient_id: {type: string}
    V1MessageData:
      type: object
      description: The content of a Direct Message or a welcome message.
      required: [text]
      properties:
        text: {type: string, description: 'Up to 10,000 characters. X returns it HTML-escaped.'}
        quick_reply: {$ref: '#/components/schemas/V1QuickReply'}
        ctas: {type: array, items: {$ref: '#/components/schemas/V1CallToAction'}, description: Up to three buttons.}
        attachment: {$ref: '#/components/schemas/V1Attachment'}
        entities: {allOf: [{$ref: 'entities.yaml#/components/schemas/V1Entities'}], description: Added by X.}
        quick_reply_response:
          allOf: [{$ref: '#/components/schemas/V1QuickReplyResponse'}]
          description: Added by X when the sender chose an option. Its label is the `text`.
    V1QuickReply:
      type: object
      description: Answers that the recipient can pick from.
      properties:
        type: {type: string, description: '`options`.'}
        options: {type: array, items: {$ref: '#/components/schemas/V1QuickReplyOption'}, description: Up to 20.}
    V1QuickReplyOption:
      type: object
      required: [label]
      properties:
        label: {type: string, description: 'Up to 36 characters, without URLs.'}
        description: {type: string, description: 'Up to 72 characters, on every option or on none.'}
        metadata: {type: string, description: 'Up to 1,000 characters that come back with the choice.'}
    V1QuickReplyResponse:
      type: object
      properties:
        type: {type: string}
        metadata: {type: string}
    V1CallToAction:
      type: object
      description: A button that opens a link.
      required: [label, url]
      properties:
        type: {type: string, description: '`web_url`.'}
        label: {type: string, description: Up to 36 characters.}
        url: {type: string}
        tco_url: {type: string, description: Added by X.}
    V1Attachment:
      type: object
      description: Media or a location in a message.
      properties:
        type: {type: string, description: '`media` or `location`.'}
        media:
          allOf: [{$ref: 'entities.yaml#/components/schemas/V1Media'}]
          description: To send it, give the id of an upload with a `dm_` category.
        location: {$ref: '#/components/schemas/V1SharedLocation'}
    V1SharedLocation:
      type: object
      properties:
        type: {type: string, description: '`shared_coordinate` or `shared_place`.'}
        shared_coordinate: {$ref: '#/components/schemas/V1SharedPosition'}
        shared_place: {$ref: '#/components/schemas/V1SharedPosition'}
    V1SharedPosition:
      type: object
      description: A point or a place that a user shared.
      properties:
        coordinates: {$ref: 'geo.yaml#/components/schemas/V1Point'}
        place: {$ref: 'geo.yaml#/components/schemas/V1Place'}
    V1App:
      type: object
      description: An app that sent a message.
      required: [id]
      properties:
        id: {type: string}
        name: {type: string}
        url: {type: string}
    V1DirectMessageReply:
      type: object
      required: [event]
      properties:
        event: {$ref: '#/components/schemas/V1DirectMessageEvent'}
        apps: {type: object, additionalProperties: {$ref: '#/components/schemas/V1App'}, description: By id.}
    V1DirectMessagePage:
      type: object
      description: A page of Direct Messages, newest first.
      properties:
        events: {type: array, items: {$ref: '#/components/schemas/V1DirectMessageEvent'}}
        apps: {type: object, additionalProperties: {$ref: '#/components/schemas/V1App'}, description: By id.}
        next_cursor: {type: string}
