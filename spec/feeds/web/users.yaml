components:
  schemas:
    WebUserResult:
      type: object
      description: The wrapper around an account.
      properties:
        result: {$ref: '#/components/schemas/WebUser'}
    WebUser:
      type: object
      description: An account. Older responses have its profile in `legacy`; newer ones spread it over the other keys.
      properties:
        __typename: {type: string, x-name: typeName}
        rest_id: {type: string, x-name: id}
        id: {type: string, x-name: nodeId, description: An opaque GraphQL id.}
        is_blue_verified: {type: boolean}
        profile_image_shape: {type: string}
        legacy: {$ref: '../../v1.1/users.yaml#/components/schemas/V1User'}
        core: {$ref: '#/components/schemas/WebUserCore'}
        avatar: {$ref: '#/components/schemas/WebImage'}
        banner: {$ref: '#/components/schemas/WebImage'}
        verification: {$ref: '#/components/schemas/WebVerification'}
        profile_bio: {$ref: '#/components/schemas/WebBio'}
        relationship_counts: {$ref: '#/components/schemas/WebRelationshipCounts'}
    WebUserCore:
      type: object
      description: An account's names.
      properties:
        name: {type: string}
        screen_name: {type: string}
        created_at: {type: string, format: english-date}
    WebImage:
      type: object
      description: A picture of a profile.
      properties:
        image_url: {type: string}
    WebVerification:
      type: object
      description: Verification other than by subscription.
      properties:
        verified: {type: boolean}
        verified_type: {type: string}
    WebBio:
      type: object
      description: An account's description.
      properties:
        description: {type: string}
        entities: {$ref: '../../v1.1/users.yaml#/components/schemas/V1UserEntities'}
    WebRelationshipCounts:
      type: object
      description: An account's follow counts.
      properties:
        followers: {type: integer}
        following: {type: integer}
