x-route: GET /v1/transactions
x-client: transactions.list
operationId: listTransactions
tags: [Wallet]
summary: List transactions
description: >-
  The statement: one row, which never changes, for each change of `available`. To reconcile, read with `order=asc` and
  resume later from the last `sequence` that you saw.
x-scope: wallet:read
parameters:
  - { name: type, in: query, description: Only this type., schema: { $ref: "schemas.yaml#/TransactionType" } }
  - {
      name: currency,
      in: query,
      description: Only this currency.,
      schema: { $ref: "../common/schemas.yaml#/CurrencyInput" },
    }
  - {
      name: network,
      in: query,
      description: Only this network.,
      schema: { $ref: "../common/schemas.yaml#/NetworkInput" },
    }
x-reply:
  page: { $ref: "schemas.yaml#/Transaction" }
