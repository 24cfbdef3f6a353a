x-route: GET /v1/operator/merchants/{id}/offers
x-client: operator.offers.list
operationId: listMerchantOffers
tags: [Matched payments]
summary: List a merchant's open offers
description: The offers of one merchant that are `open`.
security: [{ operatorToken: [] }]
x-errors: [NOT_FOUND]
x-reply:
  page: { $ref: "schemas.yaml#/Offer" }
