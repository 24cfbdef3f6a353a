x-route: GET /v1/settlements
x-client: settlements.list
operationId: listSettlements
tags: [Payments]
summary: List settlements
description: The dollars that the operator has paid out to your bank.
x-scope: payments:read
x-reply:
  page: { $ref: "schemas.yaml#/Settlement" }
