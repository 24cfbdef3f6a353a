x-route: GET /v1/offers/{id}
x-client: offers.get
operationId: getOffer
tags: [Matched payments]
summary: Read an offer
description: The offer as it now stands.
x-scope: offers:read
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Offer" }
