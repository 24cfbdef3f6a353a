x-route: GET /v1/operator/custody
x-client: operator.custody.list
operationId: listCustody
tags: [Custody]
summary: Show custody
description: For each network, the hot wallet, how far the chain has been read, and whatever is waiting. Never paged.
security: [{ operatorToken: [] }]
x-reply:
  list: { $ref: "schemas.yaml#/Custody" }
