PaymentStatus:
  type: string
  description: >-
    A payment goes from `requires_method` through `processing` to `succeeded`. Refunds, a bank's return or a chargeback
    may follow.
  enum:
    [succeeded, requires_method, processing, failed, cancelled, partially_refunded, refunded, returned, charged_back]
PaymentFailure:
  type: [object, "null"]
  description: Why the last attempt failed, or why the money was taken back.
  examples: [null]
  required: [code, ach_return_code]
  properties:
    code:
      type: string
      description: The kind of failure.
      enum:
        - card_declined
        - ach_declined
        - ach_insufficient_funds
        - ach_account_closed
        - ach_unauthorized_debit
        - ach_account_frozen
        - ach_returned
        - chargeback
        - customer_blocked
        - reverification_required
        - kyc_required
        - processor_unavailable
        - refund_declined
        - payment_returned
    ach_return_code: { type: [string, "null"], description: "The bank's code, for a return.", examples: [R01] }
PaymentNextAction:
  type: [object, "null"]
  description: >-
    The card's issuer wants a 3-D Secure challenge, and nobody has been charged. Have the customer's browser post `creq`
    to `url` as a form, or open `url` if `creq` is `null`. Then confirm the payment with the same card.
  examples: [null]
  required: [type, url, creq]
  properties:
    type: { type: string, description: The kind of action., enum: [three_d_secure] }
    url: { type: string, format: uri, description: The challenge's page. }
    creq: { type: [string, "null"], description: The value of the form's one field. }
Payment:
  type: object
  required:
    - id
    - sequence
    - status
    - amount
    - currency
    - fee
    - amount_refunded
    - customer_id
    - customer_email
    - method
    - checkout_url
    - next_action
    - failure
    - description
    - metadata
    - settles_at
    - created_at
  properties:
    id: { type: string, description: The payment's id., examples: [pay_0mjfk2x9q4c7h1v8z3n6t5wb] }
    sequence: { $ref: "../common/schemas.yaml#/Sequence" }
    status: { $ref: "#/PaymentStatus" }
    amount: { type: integer, description: "What the customer pays, in cents.", examples: [5000] }
    currency: { type: string, description: Always `USD`., examples: [USD] }
    fee: { type: integer, description: "The operator's fee in cents, taken when it settles.", examples: [0] }
    amount_refunded: { type: integer, description: "The refunds that have succeeded, in cents.", examples: [0] }
    customer_id: { type: string, description: Its customer., examples: [cus_0mjfk2x9q4c7h1v8z3n6t5wb] }
    customer_email: { type: string, description: The address as it was given., examples: [jane@example.com] }
    method: { $ref: "#/PaymentMethod" }
    checkout_url:
      type: [string, "null"]
      description: The page where the customer pays, for a payment that has been `requires_method`.
      examples: [null]
    next_action: { $ref: "#/PaymentNextAction" }
    failure: { $ref: "#/PaymentFailure" }
    description: { type: [string, "null"], description: What it is for., examples: [null] }
    order_id:
      type: [string, "null"]
      description: Your name for it. An event that an earlier version stored lacks this field.
      examples: [order-1042]
    redirect_url:
      type: [string, "null"]
      description: Where the checkout page sends the customer after paying. An event that an earlier version stored lacks this field.
      examples: [null]
    metadata: { $ref: "../common/schemas.yaml#/Metadata" }
    settles_at:
      $ref: "../common/schemas.yaml#/OptionalTime"
      description: When it settled or will settle, if that is known.
    created_at: { $ref: "../common/schemas.yaml#/Time" }
PaymentRefund:
  type: object
  required: [id, payment_id, status, amount, failure, created_at]
  properties:
    id: { type: string, description: The refund's id., examples: [prf_0mjfk2x9q4c7h1v8z3n6t5wb] }
    payment_id: { type: string, description: Its payment., examples: [pay_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status:
      type: string
      description: While it is `processing` its money is held. When it has `failed`, the money is back.
      enum: [succeeded, processing, failed]
    amount: { type: integer, description: "What the customer gets, in cents.", examples: [1500] }
    failure: { $ref: "#/PaymentFailure", description: Why it failed. }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
PageToken: { type: string, description: The secret in a page's link., minLength: 1, maxLength: 128 }
EmailInput:
  type: string
  format: email
  description: The customer's email address, which may be international. Letter case does not tell two customers apart.
  maxLength: 254
  examples: [jane@example.com]
CustomerStatus:
  type: string
  description: Only an `active` customer can pay.
  enum: [active, blocked, reverification_required, kyc_required]
Customer:
  type: object
  required: [id, merchant_id, email, status, kyc_verified, created_at]
  properties:
    id: { type: string, description: The customer's id., examples: [cus_0mjfk2x9q4c7h1v8z3n6t5wb] }
    merchant_id: { type: string, description: The merchant whom they pay., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
    email: { type: string, description: In lower case., examples: [jane@example.com] }
    status: { $ref: "#/CustomerStatus" }
    kyc_verified: { type: boolean, description: Whether they may pass the `kyc_threshold`., examples: [false] }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
Settlement:
  type: object
  required: [id, merchant_id, amount, currency, reference, created_at]
  properties:
    id: { type: string, description: The settlement's id., examples: [stl_0mjfk2x9q4c7h1v8z3n6t5wb] }
    merchant_id: { type: string, description: The merchant who was paid., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
    amount: { type: integer, description: "What was paid out, in cents.", examples: [5000] }
    currency: { type: string, description: Always `USD`., examples: [USD] }
    reference: { type: string, description: The bank transfer's reference., examples: [wire-2041] }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
PaymentMethodInput:
  description: How the customer pays.
  oneOf:
    - { $ref: "#/CardInput" }
    - { $ref: "#/BankAccountInput" }
CardInput:
  type: object
  required: [type, token]
  properties:
    type: { type: string, const: card, description: A card. }
    token:
      type: string
      description: The processor's token for the card. A card number is refused.
      minLength: 1
      maxLength: 255
      examples: [tok_ok]
    new_card:
      type: object
      description: What CoinFlow needs beside the token of a card that the customer has not saved there.
      required: [holder_name, exp_month, exp_year]
      properties:
        holder_name: { $ref: "#/HolderNameInput" }
        exp_month: { type: integer, description: The month in which it expires., minimum: 1, maximum: 12 }
        exp_year: { type: integer, description: The year in which it expires., minimum: 2000, maximum: 2099 }
    billing_address: { $ref: "#/BillingAddressInput" }
    browser:
      type: object
      description: The customer's browser, for 3-D Secure.
      required: [color_depth, screen_height, screen_width, utc_offset_minutes]
      properties:
        color_depth: { type: integer, description: Bits to a pixel., minimum: 1, maximum: 64 }
        screen_height: { type: integer, description: In pixels., minimum: 0, maximum: 100000 }
        screen_width: { type: integer, description: In pixels., minimum: 0, maximum: 100000 }
        utc_offset_minutes: { type: integer, description: Positive east of Greenwich., minimum: -840, maximum: 840 }
BankAccountInput:
  type: object
  required: [type, routing_number, account_number, account_type, holder_name]
  properties:
    type: { type: string, const: ach, description: An ACH debit of a US bank account. }
    routing_number:
      type: string
      description: Nine digits, which must pass their checksum.
      maxLength: 9
      pattern: "^[0-9]{9}$"
      examples: ["073000228"]
    account_number:
      type: string
      description: 4 to 17 digits. It is stored encrypted, and only its last four are ever shown.
      maxLength: 17
      pattern: "^[0-9]{4,17}$"
      examples: ["000123456789"]
    account_type: { $ref: "#/BankAccountType" }
    holder_name: { $ref: "#/HolderNameInput" }
    billing_address: { $ref: "#/BillingAddressInput" }
BankAccountType: { type: string, description: The kind of account., enum: [checking, savings] }
HolderNameInput: { type: string, description: The holder's name., minLength: 1, maxLength: 100, examples: [Jane Doe] }
BillingAddressInput:
  type: object
  description: The holder's address. CoinFlow needs it for a bank account. It is passed on, and not stored.
  required: [line1, city, state, postal_code]
  properties:
    line1: { type: string, description: The street and number., minLength: 1, maxLength: 100 }
    city: { type: string, description: The city., minLength: 1, maxLength: 100 }
    state: { type: string, description: The state or province., minLength: 1, maxLength: 50 }
    postal_code: { type: string, description: The postal code., minLength: 1, maxLength: 20 }
    country: { type: string, description: ISO 3166-1 alpha-2., pattern: "^[A-Z]{2}$", maxLength: 2, default: US }
PaymentMethod:
  type: [object, "null"]
  description: How it is paid; `null` until that is known. A card has only its `type`.
  required: [type]
  properties:
    type: { type: string, description: The kind of method., enum: [card, ach] }
    routing_number: { type: string, description: The bank's routing number., examples: ["073000228"] }
    last4: { type: string, description: The last four digits of the account number., examples: ["6789"] }
    account_type: { $ref: "#/BankAccountType" }
    holder_name: { type: string, description: The holder's name., examples: [Jane Doe] }
  examples: [{ type: card }]
