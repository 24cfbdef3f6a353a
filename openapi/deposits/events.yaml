deposit.confirming:
  summary: A deposit was seen in a block, and counts as pending.
  data: { $ref: "schemas.yaml#/Deposit" }
deposit.confirmed:
  summary: A deposit has its confirmations, and is available.
  data: { $ref: "schemas.yaml#/Deposit" }
deposit.reversed:
  summary: A reorganisation took a deposit off the chain, and its money was taken back.
  data: { $ref: "schemas.yaml#/Deposit" }
