x-route: POST /v1/matched-payments/{id}/confirm
x-client: matchedPayments.confirm
operationId: confirmMatchedPayment
tags: [Matched payments]
summary: Confirm that the fiat arrived
description: >-
  Releases the escrow of a `matched` or `paid` payment to its merchant, for good. It is for the counterparty; to the
  merchant it is not found.
x-scope: matched-payments:write
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/MatchedPayment" }
