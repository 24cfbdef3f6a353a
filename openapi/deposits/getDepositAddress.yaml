x-route: GET /v1/deposit-addresses/{id}
x-client: depositAddresses.get
operationId: getDepositAddress
tags: [Deposits]
summary: Read a deposit address
description: The address, with its newest deposits.
x-scope: wallet:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/DepositAddress" }
