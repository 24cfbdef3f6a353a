x-route: GET /v1/offers
x-client: offers.list
operationId: listOffers
tags: [Matched payments]
summary: List your offers
description: No merchant sees another's offers.
x-scope: offers:read
parameters:
  - { name: status, in: query, description: Only this status., schema: { $ref: "schemas.yaml#/OfferStatus" } }
x-reply:
  page: { $ref: "schemas.yaml#/Offer" }
