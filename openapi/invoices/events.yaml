invoice.created:
  summary: An invoice was made.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.confirming:
  summary: A payment to an invoice was seen, and awaits its confirmations.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.underpaid:
  summary: An open invoice has confirmed money, but too little.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.paid:
  summary: An invoice has enough confirmed money. Sent once, unless a reorganisation undoes the payment.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.expired:
  summary: An invoice's time ran out before enough had arrived.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.cancelled:
  summary: An invoice was cancelled.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.partially_refunded:
  summary: A refund was accepted, and more is left to refund.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.refunded:
  summary: A refund was accepted, and nothing is left to refund.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.reversed:
  summary: A reorganisation took back money that had reached an invoice. See its status.
  data: { $ref: "schemas.yaml#/Invoice" }
invoice.updated:
  summary: An invoice's amounts changed in some other way, as when more money came or a refund failed.
  data: { $ref: "schemas.yaml#/Invoice" }
