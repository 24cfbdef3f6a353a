x-route: GET /v1/deposit-addresses
x-client: depositAddresses.list
operationId: listDepositAddresses
tags: [Deposits]
summary: List deposit addresses
description: Your deposit addresses, in the order in which they were made. The addresses of invoices are not among them.
x-scope: wallet:read
x-reply:
  page: { $ref: "schemas.yaml#/DepositAddress" }
