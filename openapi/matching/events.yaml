offer.created:
  summary: An offer was made, and its coins are in escrow.
  data: { $ref: "schemas.yaml#/Offer" }
offer.filled:
  summary: All of an offer is sold.
  data: { $ref: "schemas.yaml#/Offer" }
offer.cancelled:
  summary: An offer was cancelled.
  data: { $ref: "schemas.yaml#/Offer" }
matched_payment.created:
  summary: A payment was matched. Each side gets its own view, here and in the events that follow.
  data: { $ref: "schemas.yaml#/MatchedPayment" }
matched_payment.paid:
  summary: The merchant says that the customer has paid.
  data: { $ref: "schemas.yaml#/MatchedPayment" }
matched_payment.disputed:
  summary: The counterparty says that the fiat of a paid payment has not arrived.
  data: { $ref: "schemas.yaml#/MatchedPayment" }
matched_payment.completed:
  summary: The escrow went to the merchant.
  data: { $ref: "schemas.yaml#/MatchedPayment" }
matched_payment.cancelled:
  summary: The merchant or the operator cancelled a payment.
  data: { $ref: "schemas.yaml#/MatchedPayment" }
matched_payment.expired:
  summary: A payment was neither marked paid nor confirmed within 30 minutes, or a dispute ended it.
  data: { $ref: "schemas.yaml#/MatchedPayment" }
