paths:
  /2/connections:
    get:
      operationId: connections.list
      tags: [connections]
      summary: Lists the app's connections.
      security: [{bearer: []}]
      x-paging: {style: token, items: data, param: pagination_token, next: meta.next_token, size: max_results}
      parameters:
        - {name: status, in: query, schema: {$ref: '#/components/schemas/ConnectionFilter'}}
        - name: endpoints
          in: query
          schema: {type: array, items: {$ref: '#/components/schemas/StreamEndpoint'}}
          explode: false
          description: Only connections to these streams.
        - name: max_results
          in: query
          schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 10}
          description: How many items a page holds at most.
        - $ref: common.yaml#/components/parameters/PaginationToken
        - $ref: '#/components/parameters/ConnectionFields'
      responses:
        '200':
          description: OK
          content: {application/json: {schema: {$ref: '#/components/schemas/ConnectionRecordPage'}}}
        default: {$ref: 'common.yaml#/components/responses/Error'}
    delete:
      operationId: connections.terminate
      tags: [connections]
      summary: Closes connections by id.
      security: [{bearer: []}]
      x-idempotent: true
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [uuids]
              properties:
                uuids:
                  type: array
                  items: {type: string}
                  minItems: 1
                  maxItems: 100
                  x-name: ids
                  description: The ids of open connections, from `list`.
      responses:
        '200': {$ref: '#/components/responses/TerminationReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/connections/all:
    delete:
      operationId: connections.terminateAll
      tags: [connections]
      summary: Closes all of the app's connections, those of other machines too.
      description: This clears a stale connection that makes X answer `TooManyConnections`.
      security: [{bearer: []}]
      x-idempotent: true
      responses:
        '200': {$ref: '#/components/responses/TerminationReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

  /2/connections/{endpoint}:
    delete:
      operationId: connections.terminateEndpoint
      tags: [connections]
      summary: Closes the app's connections to one stream.
      security: [{bearer: []}]
      x-idempotent: true
      parameters:
        - name: endpoint
          in: path
          required: true
          schema: {$ref: '#/components/schemas/StreamEndpoint'}
          description: The stream whose connections to close, on every machine.
      responses:
        '200': {$ref: '#/components/responses/TerminationReply'}
        default: {$ref: 'common.yaml#/components/responses/Error'}

components:
  parameters:
    ConnectionFields:
      name: connection.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/ConnectionField'}}
      description: Extra keys to return on a connection.
  responses:
    TerminationReply:
      description: OK
      content: {application/json: {schema: {$ref: '#/components/schemas/TerminationReply'}}}
  schemas:
    ConnectionRecordPage:
      description: Stream connections.
      type: object
      required: [meta]
      properties:
        data:
          type: array
          items: {$ref: '#/components/schemas/ConnectionRecord'}
          description: The items that X returned.
        meta: {$ref: 'common.yaml#/components/schemas/PageMeta'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    ConnectionRecord:
      description: What X knows of one stream connection.
      type: object
      required: [id]
      properties:
        id: {type: string, description: The connection's id.}
        endpoint_name: {$ref: '#/components/schemas/StreamEndpoint'}
        client_ip: {type: string, description: The address that it came from.}
        connected_at: {type: string, format: date-time, description: When it was opened.}
        disconnected_at: {type: string, format: date-time, description: Absent while it is open.}
        disconnect_reason: {type: string, description: Why it was closed.}

    TerminationReply:
      description: The response to closing connections.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/Termination'}
        errors: {$ref: 'common.yaml#/components/schemas/Problems'}

    Termination:
      description: How many connections X closed.
      type: object
      properties:
        successful_kills: {type: integer, format: int32, description: How many connections were closed.}
        failed_kills: {type: integer, format: int32, description: How many could not be closed.}
        results:
          type: array
          items: {$ref: '#/components/schemas/TerminationResult'}
          description: The outcome for each connection.

    TerminationResult:
      description: Whether X closed one connection.
      type: object
      required: [uuid]
      properties:
        uuid: {type: string, description: The connection's id.}
        success: {type: boolean, description: Whether it was closed.}
        error_message: {type: string, description: Why it could not be closed.}

    ConnectionFilter:
      description: Which connections to list.
      type: string
      enum: [active, inactive, all]

    StreamEndpoint:
      description: X's name for a stream.
      type: string
      enum:
        [filtered_stream, sample_stream, sample10_stream, firehose_stream, firehose_stream_lang_en,
         firehose_stream_lang_ja, firehose_stream_lang_ko, firehose_stream_lang_pt, likes_firehose_stream,
         likes_sample10_stream, tweets_compliance_stream, users_compliance_stream, likes_compliance_stream,
         tweet_label_stream]

    ConnectionField:
      description: Extra keys to ask for on a connection.
      x-fields: {of: ConnectionRecord}
      type: string
      enum: [client_ip, connected_at, disconnect_reason, disconnected_at, endpoint_name, id]
