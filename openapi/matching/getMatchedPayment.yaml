x-route: GET /v1/matched-payments/{id}
x-client: matchedPayments.get
operationId: getMatchedPayment
tags: [Matched payments]
summary: Read a matched payment
description: The payment as your side sees it.
x-scope: matched-payments:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/MatchedPayment" }
