refund.created:
  summary: A refund was accepted, and its money is held.
  data: { $ref: "schemas.yaml#/Refund" }
refund.confirmed:
  summary: A refund is final.
  data: { $ref: "schemas.yaml#/Refund" }
refund.failed:
  summary: A refund can never be mined. Its hold is back, and its amount can be refunded again.
  data: { $ref: "schemas.yaml#/Refund" }
