x-route: POST /v1/matched-payments/{id}/dispute
x-client: matchedPayments.dispute
operationId: disputeMatchedPayment
tags: [Matched payments]
summary: Say that the fiat did not arrive
description: >-
  Disputes a `paid` payment, which stays `paid`. The merchant can then cancel it. After 72 hours it expires if at least
  three counterparties dispute that merchant's payments, and they outnumber those that only confirm them. It is for the
  counterparty; to the merchant it is not found.
x-scope: matched-payments:write
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/MatchedPayment" }
