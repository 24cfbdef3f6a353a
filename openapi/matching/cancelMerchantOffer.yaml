x-route: POST /v1/operator/offers/{id}/cancel
x-client: operator.offers.cancel
operationId: cancelMerchantOffer
tags: [Matched payments]
summary: Cancel any merchant's offer
description: Gives what is `remaining` back to the merchant that made the offer. Its open payments stay open.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [NOT_FOUND, CONFLICT]
x-reply:
  object: { $ref: "schemas.yaml#/Offer" }
