x-route: POST /v1/offers/{id}/cancel
x-client: offers.cancel
operationId: cancelOffer
tags: [Matched payments]
summary: Cancel an offer
description: >-
  Gives back what is `remaining`. What open payments have reserved stays in escrow, and comes back if they are
  cancelled or expire.
x-scope: offers:write
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/Offer" }
