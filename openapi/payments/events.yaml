payment.created:
  summary: A card or ACH payment was made.
  data: { $ref: "schemas.yaml#/Payment" }
payment.processing:
  summary: A payment has a method, and is on its way.
  data: { $ref: "schemas.yaml#/Payment" }
payment.action_required:
  summary: A payment waits for a 3-D Secure challenge.
  data: { $ref: "schemas.yaml#/Payment" }
payment.attempt_failed:
  summary: A method was refused, and the payment waits for another.
  data: { $ref: "schemas.yaml#/Payment" }
payment.succeeded:
  summary: A payment settled, and its money is available.
  data: { $ref: "schemas.yaml#/Payment" }
payment.failed:
  summary: A payment failed, and nobody was charged.
  data: { $ref: "schemas.yaml#/Payment" }
payment.cancelled:
  summary: A payment was cancelled.
  data: { $ref: "schemas.yaml#/Payment" }
payment.refunded:
  summary: A payment was refunded, in whole or in part.
  data: { $ref: "schemas.yaml#/Payment" }
payment.charged_back:
  summary: The cardholder disputed a payment, and its money was taken back.
  data: { $ref: "schemas.yaml#/Payment" }
payment.chargeback_won:
  summary: A dispute ended in the merchant's favour, and the money is back.
  data: { $ref: "schemas.yaml#/Payment" }
ach.returned:
  summary: The bank returned an ACH debit, and its money was taken back.
  data: { $ref: "schemas.yaml#/Payment" }
payment_refund.created:
  summary: A refund of a payment was accepted, and its money is held.
  data: { $ref: "schemas.yaml#/PaymentRefund" }
payment_refund.succeeded:
  summary: A refund of a payment has left.
  data: { $ref: "schemas.yaml#/PaymentRefund" }
payment_refund.failed:
  summary: A refund of a payment failed or was returned, and its money is back.
  data: { $ref: "schemas.yaml#/PaymentRefund" }
settlement.created:
  summary: The operator paid dollars out to the merchant's bank.
  data: { $ref: "schemas.yaml#/Settlement" }
