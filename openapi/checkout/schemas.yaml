CheckoutToken: { type: string, description: The secret in a checkout link., minLength: 1, maxLength: 128 }
InvoiceProgress:
  type: object
  required:
    [
      status,
      is_payable,
      amount_received,
      amount_pending,
      amount_due,
      stray_deposits,
      confirmations,
      confirmations_needed,
      seconds_left,
    ]
  properties:
    status: { $ref: "../invoices/schemas.yaml#/InvoiceStatus" }
    is_payable: { type: boolean, description: Whether the customer should send money now., examples: [true] }
    amount_received: { $ref: "../common/amounts.yaml#/Amount", description: What is confirmed., examples: ["0"] }
    amount_pending: { $ref: "../common/amounts.yaml#/Amount", description: What is still confirming., examples: ["0"] }
    amount_due: { $ref: "../common/amounts.yaml#/Amount", description: What is left to send. }
    stray_deposits:
      { type: integer, description: "Deposits of another coin or network, which do not pay it.", examples: [0] }
    confirmations:
      { type: integer, description: Those of the newest payment that is confirming; 0 if there is none., examples: [0] }
    confirmations_needed: { type: integer, description: The blocks after which a payment counts., examples: [3] }
    seconds_left: { type: integer, minimum: 0, description: Until the invoice expires., examples: [3540] }
