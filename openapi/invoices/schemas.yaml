InvoiceStatus:
  type: string
  description: >-
    `awaiting_deposit`, `confirming` and `underpaid` are open. An `expired` invoice that gets its full amount still
    becomes `paid`; a `cancelled` one never does. Once a refund is under way, the status says how much is refunded.
  enum: [awaiting_deposit, confirming, underpaid, paid, expired, cancelled, partially_refunded, refunded]
Invoice:
  type: object
  required:
    [
      id,
      status,
      currency,
      network,
      deposit_address,
      checkout_url,
      amount,
      amount_received,
      amount_pending,
      amount_due,
      amount_overpaid,
      paid_late,
      fee,
      amount_refunded,
      underpayment_tolerance_bps,
      order_id,
      description,
      redirect_url,
      metadata,
      expires_at,
      paid_at,
      created_at,
    ]
  properties:
    id: { type: string, description: The invoice's id., examples: [inv_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "#/InvoiceStatus" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    deposit_address:
      { $ref: "../common/schemas.yaml#/Address", description: Where to pay. No other invoice ever has it. }
    checkout_url:
      type: string
      format: uri
      description: The page for the customer. Whoever has this link can see it.
      examples: ["https://pay.example.com/checkout/7h1v8z3n6t5wb0mjfk2x9q4c5d"]
    amount: { $ref: "../common/amounts.yaml#/Amount", description: What was asked for. }
    amount_received:
      { $ref: "../common/amounts.yaml#/Amount", description: What has arrived and is confirmed., examples: ["0"] }
    amount_pending:
      {
        $ref: "../common/amounts.yaml#/Amount",
        description: What has arrived and is still confirming.,
        examples: ["0"],
      }
    amount_due:
      $ref: "../common/amounts.yaml#/Amount"
      description: What is left to send. It is 0 once enough has arrived, confirmed or not.
    amount_overpaid:
      { $ref: "../common/amounts.yaml#/Amount", description: What was received beyond `amount`., examples: ["0"] }
    paid_late:
      { type: boolean, description: Whether it took money first seen after `expires_at` to pay it., examples: [false] }
    fee:
      $ref: "../common/amounts.yaml#/Amount"
      description: The operator's share of `amount_received`, rounded down, at the rate of when the invoice was made.
      examples: ["0"]
    amount_refunded:
      { $ref: "../common/amounts.yaml#/Amount", description: All its refunds that have not failed., examples: ["0"] }
    underpayment_tolerance_bps:
      { type: integer, description: "The shortfall that still counts as paid, in basis points.", examples: [0] }
    order_id: { type: [string, "null"], description: Your name for it., examples: [order-1042] }
    description: { type: [string, "null"], description: Shown to the customer., examples: [Two bags of coffee] }
    redirect_url:
      {
        type: [string, "null"],
        description: Where the customer goes after paying.,
        examples: ["https://shop.example.com/thanks"],
      }
    metadata: { $ref: "../common/schemas.yaml#/Metadata" }
    expires_at: { $ref: "../common/schemas.yaml#/Time" }
    paid_at:
      { $ref: "../common/schemas.yaml#/OptionalTime", description: "When it became paid; `null` while it is not." }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
