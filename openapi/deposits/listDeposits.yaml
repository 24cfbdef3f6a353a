x-route: GET /v1/deposits
x-client: deposits.list
operationId: listDeposits
tags: [Deposits]
summary: List deposits
description: The deposits to your deposit addresses and to your invoices, in the order in which they were first seen.
x-scope: wallet:read
parameters:
  - name: invoice_id
    in: query
    description: Only the deposits to this invoice's address.
    schema: { type: string, minLength: 1, maxLength: 128 }
  - name: tx_hash
    in: query
    description: Only the deposits of this transaction, which may have made several. It is read in any letter case.
    schema: { type: string, minLength: 1, maxLength: 128 }
x-reply:
  page: { $ref: "schemas.yaml#/Deposit" }
