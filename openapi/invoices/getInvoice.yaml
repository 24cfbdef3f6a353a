x-route: GET /v1/invoices/{id}
x-client: invoices.get
operationId: getInvoice
tags: [Invoices]
summary: Read an invoice
description: The invoice as it now stands.
x-scope: invoices:read
x-errors: [INVOICE_NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/Invoice" }
