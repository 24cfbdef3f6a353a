x-route: GET /v1/invoices
x-client: invoices.list
operationId: listInvoices
tags: [Invoices]
summary: List invoices
description: Your invoices, in the order in which they were made.
x-scope: invoices:read
parameters:
  - { name: status, in: query, description: Only this status., schema: { $ref: "schemas.yaml#/InvoiceStatus" } }
  - name: order_id
    in: query
    description: Only the invoice with this `order_id`.
    schema: { $ref: "../common/schemas.yaml#/ReferenceInput" }
x-reply:
  page: { $ref: "schemas.yaml#/Invoice" }
