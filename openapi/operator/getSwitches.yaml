x-route: GET /v1/operator/switches
x-client: operator.switches.get
operationId: getSwitches
tags: [Operator]
summary: Read the switches
description: The switches hold for every merchant.
security: [{ operatorToken: [] }]
x-reply:
  object: { $ref: "schemas.yaml#/Switches" }
