payout.created:
  summary: A payout was accepted, and its money is held.
  data: { $ref: "schemas.yaml#/Payout" }
payout.approved:
  summary: The operator approved a payout.
  data: { $ref: "schemas.yaml#/Payout" }
payout.confirmed:
  summary: Every recipient of a payout is paid.
  data: { $ref: "schemas.yaml#/Payout" }
payout.partially_failed:
  summary: A payout has ended with some recipients paid. The holds of the others are back.
  data: { $ref: "schemas.yaml#/Payout" }
payout.failed:
  summary: A payout has ended with no recipient paid, and its hold is back.
  data: { $ref: "schemas.yaml#/Payout" }
