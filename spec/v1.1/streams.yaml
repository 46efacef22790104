components:
  schemas:
    V1StreamMessage:
      description: 'One line of a stream: a tweet or a notice.'
      oneOf:
        - {$ref: '#/components/schemas/V1DeleteNotice'}
        - {$ref: '#/components/schemas/V1ScrubGeoNotice'}
        - {$ref: '#/components/schemas/V1LimitNotice'}
        - {$ref: '#/components/schemas/V1WithheldNotice'}
        - {$ref: '#/components/schemas/V1DisconnectNotice'}
        - {$ref: '#/components/schemas/V1WarningNotice'}
        - {$ref: 'tweets.yaml#/components/schemas/V1Tweet'}
      x-by-key:
        delete: '#/components/schemas/V1DeleteNotice'
        scrub_geo: '#/components/schemas/V1ScrubGeoNotice'
        limit: '#/components/schemas/V1LimitNotice'
        status_withheld: '#/components/schemas/V1WithheldNotice'
        user_withheld: '#/components/schemas/V1WithheldNotice'
        disconnect: '#/components/schemas/V1DisconnectNotice'
        warning: '#/components/schemas/V1WarningNotice'
        id_str: 'tweets.yaml#/components/schemas/V1Tweet'
        id: 'tweets.yaml#/components/schemas/V1Tweet'
    V1DeleteNotice:
      type: object
      description: A tweet was deleted. Remove any copy of it.
      required: [delete]
      properties:
        delete: {allOf: [{$ref: '#/components/schemas/V1Deletion'}], x-name: deletion}
    V1Deletion:
      type: object
      required: [status]
      properties:
        status: {$ref: 'tweets.yaml#/components/schemas/V1TweetReference'}
        timestamp_ms: {type: string, format: epoch-millis, x-name: timestamp}
    V1ScrubGeoNotice:
      type: object
      description: A user removed the locations from their tweets. Remove them from any copy.
      required: [scrub_geo]
      properties:
        scrub_geo: {$ref: '#/components/schemas/V1GeoScrub'}
    V1GeoScrub:
      type: object
      required: [user_id_str, up_to_status_id_str]
      properties:
        user_id_str: {type: string, x-name: userId, x-number-twin: user_id}
        up_to_status_id_str:
          type: string
          x-name: upToStatusId
          x-number-twin: up_to_status_id
          description: The newest tweet affected.
        timestamp_ms: {type: string, format: epoch-millis, x-name: timestamp}
    V1LimitNotice:
      type: object
      description: The filter matched more tweets than the stream may deliver.
      required: [limit]
      properties:
        limit: {$ref: '#/components/schemas/V1StreamLimit'}
    V1StreamLimit:
      type: object
      properties:
        track: {type: integer, x-name: undelivered, description: Tweets left out since the connection opened.}
        timestamp_ms: {type: string, format: epoch-millis, x-name: timestamp}
    V1WithheldNotice:
      type: object
      description: A tweet or an account is withheld in some countries.
      properties:
        status_withheld: {$ref: '#/components/schemas/V1Withholding'}
        user_withheld: {$ref: '#/components/schemas/V1Withholding'}
    V1Withholding:
      type: object
      required: [id_str]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id, description: The tweet or the account.}
        user_id_str: {type: string, x-name: userId, x-number-twin: user_id, description: A withheld tweet's author.}
        withheld_in_countries: {type: array, items: {type: string}}
        timestamp_ms: {type: string, format: epoch-millis, x-name: timestamp}
    V1DisconnectNotice:
      type: object
      description: X is about to close the stream.
      required: [disconnect]
      properties:
        disconnect: {$ref: '#/components/schemas/V1Disconnect'}
    V1Disconnect:
      type: object
      properties:
        code: {type: integer, format: int32}
        stream_name: {type: string}
        reason: {type: string}
    V1WarningNotice:
      type: object
      description: The reader is falling behind, or the stream is near a limit.
      required: [warning]
      properties:
        warning: {$ref: '#/components/schemas/V1StreamWarning'}
    V1StreamWarning:
      type: object
      properties:
        code: {type: string, description: Such as `FALLING_BEHIND`.}
        message: {type: string}
        percent_full:
          type: integer
          format: int32
          description: How full X's queue for this reader is. At 100 it disconnects.
