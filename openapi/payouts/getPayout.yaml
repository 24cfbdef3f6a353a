x-route: GET /v1/payouts/{id}
x-client: payouts.get
operationId: getPayout
tags: [Payouts]
summary: Read a payout
description: The payout as it now stands.
x-scope: payouts:read
x-errors: [PAYOUT_NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Payout" }
