x-route: POST /v1/sandbox/faults
x-client: sandbox.setFault
operationId: setSandboxFault
tags: [Sandbox]
summary: Arm a fault
description: >-
  Makes a part fail the next `times` that it is used. `internal_error` and `unclassified_error` strike the next merchant
  requests that pass authentication.
security: [{ operatorToken: [] }]
x-idempotent: true
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [fault]
        properties:
          fault: { $ref: "schemas.yaml#/Fault" }
          times:
            {
              type: integer,
              description: "How often it strikes; 0 disarms it.",
              minimum: 0,
              maximum: 1000000,
              default: 1,
            }
      example: { fault: broadcast_rejected, times: 0 }
x-reply:
  object:
    type: object
    required: [fault, times]
    properties:
      fault: { $ref: "schemas.yaml#/Fault" }
      times: { type: integer, description: How often it will strike., examples: [1] }
