x-route: POST /v1/matched-payments/{id}/mark-paid
x-client: matchedPayments.markPaid
operationId: markMatchedPaymentPaid
tags: [Matched payments]
summary: Mark a matched payment paid
description: >-
  Says that the customer has paid, which stops the expiry. It is for the merchant; to the counterparty it is not
  found.
x-scope: matched-payments:write
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/MatchedPayment" }
