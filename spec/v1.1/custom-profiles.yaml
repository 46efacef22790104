components:
  schemas:
    V1CustomProfile:
      type: object
      description: A name and an avatar under which an account can send Direct Messages.
      required: [id, name]
      properties:
        id: {type: string}
        name: {type: string}
        created_timestamp: {type: string, format: epoch-millis}
        avatar:
          allOf: [{$ref: 'direct-messages.yaml#/components/schemas/V1Attachment'}]
          description: Its `media` has the image's id and URL.
    V1CustomProfileReply:
      type: object
      required: [custom_profile]
      properties:
        custom_profile: {$ref: '#/components/schemas/V1CustomProfile'}
    V1CustomProfilePage:
      type: object
      properties:
        custom_profiles: {type: array, items: {$ref: '#/components/schemas/V1CustomProfile'}}
        next_cursor: {type: string}
