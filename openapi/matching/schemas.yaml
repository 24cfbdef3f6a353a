FiatCurrencyInput:
  type: string
  description: An ISO 4217 code, in any letter case.
  minLength: 3
  maxLength: 3
  examples: [THB]
FiatCurrency: { type: string, description: "An ISO 4217 code, in capitals.", examples: [THB] }
FiatAmountInput:
  $ref: "../common/amounts.yaml#/AmountInput"
  description: What the customer pays, with no more decimals than ISO 4217 gives the currency, and 12 digits in all.
  examples: ["350"]
MaxRateInput:
  $ref: "../common/amounts.yaml#/AmountInput"
  description: The most fiat that one coin may cost, to 18 decimals.
  examples: ["36"]
WindowSecondsInput:
  type: integer
  description: How long to wait for an offer, if none fits at once.
  minimum: 0
  maximum: 30
  default: 5
PayTo:
  description: Where the customer sends the fiat.
  oneOf:
    - type: object
      required: [type, id]
      properties:
        type: { type: string, const: promptpay, description: "A PromptPay transfer, in THB." }
        id:
          type: string
          description: >-
            A Thai mobile number or a 13-digit tax id, as people type it. It is returned as plain digits, a number in
            its national form.
          minLength: 1
          maxLength: 40
          examples: ["0812345678"]
    - type: object
      required: [type, instructions]
      properties:
        type: { type: string, const: bank, description: Any other bank transfer. }
        instructions:
          type: string
          description: What the customer must know to pay. It is another merchant's text, so escape it in a page.
          minLength: 1
          maxLength: 1000
          x-secret: true
          examples: ["Example Bank, account 012-3-45678-9"]
OfferStatus:
  type: string
  description: An offer is `filled` once all of it is sold. A `cancelled` one still honours its open payments.
  enum: [open, filled, cancelled]
Offer:
  type: object
  required:
    [
      id,
      status,
      currency,
      network,
      amount,
      remaining,
      reserved,
      sold,
      fiat_currency,
      rate,
      min_fill,
      pay_to,
      created_at,
    ]
  properties:
    id: { type: string, description: The offer's id., examples: [ofr_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "#/OfferStatus" }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    amount: { $ref: "../common/amounts.yaml#/Amount", description: What went into escrow., examples: ["100"] }
    remaining: { $ref: "../common/amounts.yaml#/Amount", description: What can still be matched., examples: ["90"] }
    reserved: { $ref: "../common/amounts.yaml#/Amount", description: What open payments have taken., examples: ["10"] }
    sold: { $ref: "../common/amounts.yaml#/Amount", description: What completed payments have taken., examples: ["0"] }
    fiat_currency: { $ref: "#/FiatCurrency" }
    rate: { $ref: "../common/amounts.yaml#/Amount", description: Fiat for one coin., examples: ["35"] }
    min_fill:
      {
        $ref: "../common/amounts.yaml#/Amount",
        description: The fewest coins that one payment may take.,
        examples: ["0"],
      }
    pay_to: { $ref: "#/PayTo" }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
MatchedPaymentStatus:
  type: string
  description: >-
    A `matched` payment expires after 30 minutes unless it is marked `paid`. Once it is `paid`, only the counterparty's
    confirmation, a dispute or the operator ends it.
  enum: [matched, paid, completed, cancelled, expired]
MatchedPaymentRole:
  type: string
  description: Your side of a payment. The `merchant` gets the crypto; the `counterparty` made the offer and gets the fiat.
  enum: [merchant, counterparty]
MatchedPayment:
  type: object
  required:
    [
      id,
      status,
      role,
      fiat_amount,
      fiat_currency,
      rate,
      amount,
      currency,
      network,
      pay_to,
      qr_payload,
      order_id,
      offer_id,
      resolution,
      expires_at,
      paid_at,
      created_at,
    ]
  properties:
    id: { type: string, description: The payment's id., examples: [mpay_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "#/MatchedPaymentStatus" }
    role: { $ref: "#/MatchedPaymentRole" }
    fiat_amount:
      $ref: "../common/amounts.yaml#/Amount"
      description: What the customer pays, without trailing zeros.
      examples: ["350"]
    fiat_currency: { $ref: "#/FiatCurrency" }
    rate: { $ref: "../common/amounts.yaml#/Amount", description: Fiat for one coin., examples: ["35"] }
    amount:
      {
        $ref: "../common/amounts.yaml#/Amount",
        description: "The coins that the merchant gets, rounded down.",
        examples: ["10"],
      }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    pay_to: { $ref: "#/PayTo" }
    qr_payload:
      type: [string, "null"]
      description: The text of the QR code that the customer scans. Only the PromptPay route makes one, for the merchant.
      examples: ["00020101021229370016A000000677010111011300668123456785802TH53037645406350.00630412CC"]
    order_id:
      {
        type: [string, "null"],
        description: The merchant's name for it; `null` to the counterparty.,
        examples: [order-1042],
      }
    offer_id:
      { type: [string, "null"], description: The offer that it draws on; `null` to the merchant., examples: [null] }
    resolution:
      { type: [string, "null"], description: "The operator's reason, if the operator ended it.", examples: [null] }
    expires_at: { $ref: "../common/schemas.yaml#/Time", description: "When it expires, unless it is marked paid." }
    paid_at: { $ref: "../common/schemas.yaml#/OptionalTime", description: When the merchant marked it paid. }
    disputed_at:
      $ref: "../common/schemas.yaml#/OptionalTime"
      description: When the counterparty said that the fiat had not arrived.
    created_at: { $ref: "../common/schemas.yaml#/Time" }
OperatorMatchedPayment:
  type: object
  required:
    [
      id,
      status,
      merchant_id,
      counterparty_id,
      fiat_amount,
      fiat_currency,
      amount,
      currency,
      network,
      pay_to,
      resolution,
      paid_at,
      created_at,
    ]
  properties:
    id: { type: string, description: The payment's id., examples: [mpay_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "#/MatchedPaymentStatus" }
    merchant_id: { type: string, description: Who gets the crypto., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
    counterparty_id: { type: string, description: Who made the offer., examples: [mer_0mjfk2x9q7d2p5r8t1w4y6zc] }
    fiat_amount: { $ref: "../common/amounts.yaml#/Amount", description: What the customer pays., examples: ["350"] }
    fiat_currency: { $ref: "#/FiatCurrency" }
    amount: { $ref: "../common/amounts.yaml#/Amount", description: The coins in escrow., examples: ["10"] }
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
    pay_to: { $ref: "#/PayTo" }
    resolution:
      { type: [string, "null"], description: "The operator's reason, if the operator ended it.", examples: [null] }
    paid_at: { $ref: "../common/schemas.yaml#/OptionalTime", description: When the merchant marked it paid. }
    disputed_at:
      $ref: "../common/schemas.yaml#/OptionalTime"
      description: When the counterparty said that the fiat had not arrived.
    created_at: { $ref: "../common/schemas.yaml#/Time" }
CancelledMatchedPayments:
  type: object
  required: [cancelled, has_more]
  properties:
    cancelled: { type: integer, description: How many payments this request cancelled., examples: [12] }
    has_more:
      { type: boolean, description: "Whether some are still open. If so, send another request.", examples: [false] }
