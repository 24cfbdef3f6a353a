x-route: GET /v1/refunds
x-client: refunds.list
operationId: listRefunds
tags: [Refunds]
summary: List refunds
description: The refunds of your invoices, in the order in which they were made.
x-scope: refunds:read
parameters:
  - name: status
    in: query
    description: Only this status.
    schema: { $ref: "../withdrawals/schemas.yaml#/WithdrawalStatus" }
  - name: invoice_id
    in: query
    description: Only the refunds of this invoice.
    schema: { type: string, minLength: 1, maxLength: 128 }
x-reply:
  page: { $ref: "schemas.yaml#/Refund" }
