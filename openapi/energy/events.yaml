order.created:
  summary: An energy order was accepted, and its cost is held.
  data: { $ref: "schemas.yaml#/EnergyOrder" }
order.filled:
  summary: Energy was delegated, and what was delivered is charged.
  data: { $ref: "schemas.yaml#/EnergyOrder" }
order.failed:
  summary: An energy order will deliver nothing, and its hold is back.
  data: { $ref: "schemas.yaml#/EnergyOrder" }
