withdrawal.created:
  summary: A withdrawal was accepted, and its money is held.
  data: { $ref: "schemas.yaml#/Withdrawal" }
withdrawal.approved:
  summary: The operator approved a withdrawal.
  data: { $ref: "schemas.yaml#/Withdrawal" }
withdrawal.broadcast:
  summary: A withdrawal was sent to the network.
  data: { $ref: "schemas.yaml#/Withdrawal" }
withdrawal.confirmed:
  summary: A withdrawal is final.
  data: { $ref: "schemas.yaml#/Withdrawal" }
withdrawal.failed:
  summary: A withdrawal can never be mined, and its hold is back.
  data: { $ref: "schemas.yaml#/Withdrawal" }
