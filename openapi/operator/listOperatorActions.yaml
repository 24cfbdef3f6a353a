x-route: GET /v1/operator/actions
x-client: operator.actions.list
operationId: listOperatorActions
tags: [Operator]
summary: List what the operator did
description: One row for each change made with the operator token, committed with the change.
security: [{ operatorToken: [] }]
x-reply:
  page:
    type: object
    required: [sequence, operation, target_id, parameters, request_id, source_ip, created_at]
    properties:
      sequence: { $ref: "../common/schemas.yaml#/Sequence" }
      operation: { type: string, description: The operation's id., examples: [updateSwitches] }
      target_id: { type: [string, "null"], description: The id in the request's path., examples: [null] }
      parameters:
        {
          type: object,
          additionalProperties: true,
          description: The request's JSON body.,
          examples: [{ maintenance: true }],
        }
      request_id: { type: string, description: The request., examples: [req_0mjfk2x9q4c7h1v8z3n6t5wb] }
      source_ip: { type: string, description: Where it came from., examples: [203.0.113.7] }
      created_at: { $ref: "../common/schemas.yaml#/Time" }
