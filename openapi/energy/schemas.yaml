EnergyAmountInput:
  type: integer
  description: Units of energy.
  minimum: 32000
  maximum: 1000000000
  examples: [65000]
EnergyDurationInput:
  type: integer
  description: How long the energy stays delegated, up to 30 days.
  minimum: 1
  maximum: 2592000
  examples: [3600]
EnergyPriceSun:
  type: number
  description: Sun for one unit of energy over the whole duration, rounded up to three decimals.
  examples: [45]
EnergyPrice:
  type: object
  required: [provider, amount, duration_seconds, price_sun, cost]
  properties:
    provider: { type: string, description: Who quotes it., examples: [sandbox_bulk] }
    amount: { type: integer, description: Units of energy., examples: [65000] }
    duration_seconds: { type: integer, description: How long it stays delegated., examples: [3600] }
    price_sun: { $ref: "#/EnergyPriceSun" }
    cost: { $ref: "../common/amounts.yaml#/Amount", description: "For all of it, in TRX.", examples: ["2.925"] }
EnergyOrderStatus:
  type: string
  description: >-
    An order is `pending`, and its cost held, until its provider's answer is known. It is `filled` if any energy was
    delivered, and `failed` if none will be.
  enum: [filled, pending, failed]
EnergyOrderFailure:
  type: [object, "null"]
  description: Why it failed.
  examples: [null]
  required: [code, message]
  properties:
    code:
      type: string
      description: >-
        `refused`: no provider took it. `not_placed`: a reply was lost, and the provider has no such order.
        `not_delivered`: the provider did not say, and the operator found that nothing was delivered.
      enum: [refused, not_placed, not_delivered]
    message: { type: string, description: The cause in words., examples: [No provider took the order] }
EnergyOrder:
  type: object
  required:
    [
      id,
      status,
      provider,
      amount,
      amount_delivered,
      target_address,
      duration_seconds,
      max_price_sun,
      price_sun,
      cost,
      tx_hash,
      failure,
      created_at,
    ]
  properties:
    id: { type: string, description: The order's id., examples: [ord_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { $ref: "#/EnergyOrderStatus" }
    provider: { type: string, description: "Who has the order, or had it last.", examples: [sandbox_bulk] }
    amount: { type: integer, description: The energy that was ordered., examples: [65000] }
    amount_delivered:
      {
        type: integer,
        description: The energy that was delegated; less than `amount` in a partial fill.,
        examples: [65000],
      }
    target_address: { $ref: "../common/schemas.yaml#/Address", examples: [TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC] }
    duration_seconds: { type: integer, description: How long it stays delegated., examples: [3600] }
    max_price_sun: { type: [number, "null"], description: The limit that you set., examples: [null] }
    price_sun: { $ref: "#/EnergyPriceSun" }
    cost:
      $ref: "../common/amounts.yaml#/Amount"
      description: In TRX. What is held while it is pending, and what was charged after that.
      examples: ["2.925"]
    tx_hash:
      $ref: "../common/schemas.yaml#/TxHash"
      description: The delegation, or the first of several.
      examples: [6b1f0c5d8e2a47b39c0d1e2f3a4b5c6d7e8f90a1b2c3d4e5f60718293a4b5c6d]
    failure: { $ref: "#/EnergyOrderFailure" }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
OperatorEnergyOrder:
  type: object
  required:
    [
      id,
      merchant_id,
      status,
      provider,
      provider_reference,
      amount,
      amount_delivered,
      target_address,
      duration_seconds,
      cost,
      created_at,
    ]
  properties:
    id: { type: string, description: The order's id., examples: [ord_0mjfk2x9q4c7h1v8z3n6t5wb] }
    merchant_id:
      type: [string, "null"]
      description: Who ordered it; `null` for the gateway's own rental.
      examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb]
    status: { $ref: "#/EnergyOrderStatus" }
    provider: { type: string, description: "Who has the order, or had it last.", examples: [sandbox_bulk] }
    provider_reference:
      type: [string, "null"]
      description: The provider's own id for it, unless its reply was lost.
      examples: [null]
    amount: { type: integer, description: The energy that was ordered., examples: [65000] }
    amount_delivered: { type: integer, description: The energy that was delegated., examples: [65000] }
    target_address: { $ref: "../common/schemas.yaml#/Address", examples: [TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC] }
    duration_seconds: { type: integer, description: How long it stays delegated., examples: [3600] }
    cost:
      $ref: "../common/amounts.yaml#/Amount"
      description: In TRX. The quote while it is pending, and what was charged after that.
      examples: ["2.925"]
    created_at: { $ref: "../common/schemas.yaml#/Time" }
