x-route: POST /v1/sandbox/clock
x-client: sandbox.advanceClock
operationId: advanceSandboxClock
tags: [Sandbox]
summary: Move the clock
description: >-
  Moves business time: expiry, caps, retries, settlement and the life of an `Idempotency-Key`. Signatures, keys, tokens,
  rate limits and lockouts stay on real time.
security: [{ operatorToken: [] }]
x-idempotent: true
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [advance_seconds]
        properties:
          advance_seconds: { type: integer, description: How far to move., minimum: 0, maximum: 34560000 }
      example: { advance_seconds: 60 }
x-reply:
  object:
    type: object
    required: [now]
    properties:
      now: { $ref: "../common/schemas.yaml#/Time", description: Business time after the move. }
