x-route: GET /v1/balances
x-client: balances.list
operationId: listBalances
tags: [Wallet]
summary: List balances
description: One row for each asset that the merchant has ever had. Never paged.
x-scope: wallet:read
x-reply:
  list: { $ref: "schemas.yaml#/Balance" }
