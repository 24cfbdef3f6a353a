x-route: POST /sandbox/checkout/{token}/pay
x-client: sandbox.payInvoice
operationId: paySandboxInvoice
tags: [Checkout]
summary: Pay an invoice in the sandbox
description: >-
  The checkout page's test button. Mines a transfer of what is left to pay, if the invoice is open. A live gateway does
  not have it.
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
