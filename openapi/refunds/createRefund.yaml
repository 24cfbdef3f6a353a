x-route: POST /v1/invoices/{id}/refunds
x-client: invoices.refund
operationId: createRefund
tags: [Refunds]
summary: Refund an invoice
description: >-
  For an invoice that is paid, or closed with money in it. Its refunds together never pass what was received less the
  invoice's fee, and you pay the withdrawal fee on top. It answers once the money is held.
x-scope: refunds:write
x-idempotent: true
x-errors:
  - INVOICE_NOT_FOUND
  - INVOICE_NOT_REFUNDABLE
  - REFUND_EXCEEDS_NET
  - INSUFFICIENT_BALANCE
  - INVALID_DESTINATION
  - BELOW_MINIMUM
  - MEMO_NOT_ALLOWED
  - DAILY_CAP_EXCEEDED
  - REFUNDS_DISABLED
  - PAYOUTS_DISABLED
  - NO_HOT_WALLET
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [to_address]
        properties:
          to_address:
            $ref: "../common/schemas.yaml#/AddressInput"
            description: The customer's address. Ask for it, because the one that paid may be an exchange's.
          amount:
            $ref: "../common/amounts.yaml#/AmountInput"
            description: Defaults to all that is left to refund. `null` is refused.
            x-refuses-null: true
          memo: { $ref: "../common/schemas.yaml#/MemoInput" }
      example: { to_address: "0x8ba1f109551bD432803012645Ac136ddd64DBA72", amount: "10" }
x-reply:
  object: { $ref: "schemas.yaml#/Refund" }
