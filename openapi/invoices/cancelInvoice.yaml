x-route: POST /v1/invoices/{id}/cancel
x-client: invoices.cancel
operationId: cancelInvoice
tags: [Invoices]
summary: Cancel an invoice
description: >-
  Closes an invoice that is `awaiting_deposit`. Money that reaches it later is still credited, and can be refunded.
x-scope: invoices:write
x-idempotent: true
x-errors: [INVOICE_NOT_FOUND, INVOICE_NOT_CANCELLABLE]
x-reply:
  object: { $ref: "schemas.yaml#/Invoice" }
