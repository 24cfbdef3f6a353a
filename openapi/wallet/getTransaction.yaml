x-route: GET /v1/transactions/{id}
x-client: transactions.get
operationId: getTransaction
tags: [Wallet]
summary: Read a transaction
description: One row of the statement.
x-scope: wallet:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Transaction" }
