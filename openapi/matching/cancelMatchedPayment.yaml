x-route: POST /v1/matched-payments/{id}/cancel
x-client: matchedPayments.cancel
operationId: cancelMatchedPayment
tags: [Matched payments]
summary: Cancel a matched payment
description: >-
  Ends a payment that is still `matched`, or a `paid` one that is disputed, and gives its coins back to the offer. It
  is for the merchant; to the counterparty it is not found.
x-scope: matched-payments:write
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/MatchedPayment" }
