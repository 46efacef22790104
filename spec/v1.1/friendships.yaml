components:
  schemas:
    V1Friendship:
      type: object
      description: How the signed-in user is connected with an account.
      required: [id_str, screen_name]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        name: {type: string}
        screen_name: {type: string}
        connections: {type: array, items: {$ref: '#/components/schemas/V1Connection'}}
    V1Connection: {type: string, enum: [following, following_requested, followed_by, blocking, muting, none]}
    V1RelationshipReply:
      type: object
      required: [relationship]
      properties:
        relationship: {$ref: '#/components/schemas/V1Relationship'}
    V1Relationship:
      type: object
      description: How two accounts stand to each other.
      required: [source, target]
      properties:
        source: {$ref: '#/components/schemas/V1RelationshipSide'}
        target: {$ref: '#/components/schemas/V1RelationshipSide'}
    V1RelationshipSide:
      type: object
      description: One account's view of the other. X fills the private flags only for the signed-in user.
      required: [id_str, screen_name]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        screen_name: {type: string}
        following: {type: boolean}
        followed_by: {type: boolean}
        following_received: {type: boolean}
        following_requested: {type: boolean}
        live_following: {type: boolean}
        notifications_enabled: {type: boolean}
        can_dm: {type: boolean}
        blocking: {type: boolean}
        blocked_by: {type: boolean}
        muting: {type: boolean}
        want_retweets: {type: boolean}
        all_replies: {type: boolean}
        marked_spam: {type: boolean}
