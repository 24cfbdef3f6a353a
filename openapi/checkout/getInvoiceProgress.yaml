x-route: GET /checkout/{token}/status
x-client: checkout.getProgress
operationId: getInvoiceProgress
tags: [Checkout]
summary: Follow an invoice's payment
description: What an invoice's checkout page polls. A page of your own may poll it too.
security: []
x-errors: [NOT_FOUND]
parameters:
  - {
      name: token,
      in: path,
      required: true,
      description: The end of a `checkout_url`.,
      schema: { $ref: "schemas.yaml#/CheckoutToken" },
    }
x-reply:
  object: { $ref: "schemas.yaml#/InvoiceProgress" }
