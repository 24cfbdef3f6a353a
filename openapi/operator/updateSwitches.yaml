x-route: PATCH /v1/operator/switches
x-client: operator.switches.update
operationId: updateSwitches
tags: [Operator]
summary: Change the switches
description: The change holds for the next request on this instance, and within a second on the others.
security: [{ operatorToken: [] }]
requestBody:
  required: true
  content:
    application/json:
      schema: { $ref: "schemas.yaml#/SwitchChanges" }
      example: { payouts_paused: false }
x-reply:
  object: { $ref: "schemas.yaml#/Switches" }
