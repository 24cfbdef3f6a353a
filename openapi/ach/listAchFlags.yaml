x-route: GET /v1/operator/ach/flags
x-client: operator.ach.flags.list
operationId: listAchFlags
tags: [ACH files]
summary: List flagged returns
description: The returns and notices, from a file or from the processor, that were recorded and not booked.
security: [{ operatorToken: [] }]
parameters:
  - { name: outcome, in: query, description: Only this outcome., schema: { $ref: "schemas.yaml#/AchReturnOutcome" } }
x-reply:
  page: { $ref: "schemas.yaml#/AchFlag" }
