x-route: GET /checkout/{token}
operationId: getCheckoutPage
tags: [Checkout]
summary: Open a checkout page
description: The page behind the `checkout_url` of an invoice or a payment.
security: []
parameters:
  - {
      name: token,
      in: path,
      required: true,
      description: The end of a `checkout_url`.,
      schema: { $ref: "schemas.yaml#/CheckoutToken" },
    }
responses:
  "200":
    description: The page.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Pay 50.25 USDT</title>"] }
  "404":
    description: A page that tells the customer that the link is wrong.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Link not found</title>"] }
