MerchantName: { type: string, description: The name that the merchant's customers see., minLength: 1, maxLength: 200 }
MerchantStatus:
  type: string
  description: "`suspended` and `banned` refuse every request. `disabled` is a pause: callers are told to retry."
  enum: [active, suspended, banned, disabled]
AssetInput:
  type: object
  required: [currency, network]
  properties:
    currency: { $ref: "../common/schemas.yaml#/CurrencyInput" }
    network: { $ref: "../common/schemas.yaml#/NetworkInput" }
AssetLimitInput:
  allOf: [{ $ref: "#/AssetInput" }]
  type: object
  required: [amount]
  properties:
    amount: { $ref: "../common/amounts.yaml#/LimitInput" }
Asset:
  type: object
  required: [currency, network]
  properties:
    currency: { $ref: "../common/schemas.yaml#/Currency" }
    network: { $ref: "../common/schemas.yaml#/Network" }
AssetLimit:
  allOf: [{ $ref: "#/Asset" }]
  type: object
  required: [amount]
  properties:
    amount: { $ref: "../common/amounts.yaml#/Amount" }
Merchant:
  type: object
  required:
    [
      id,
      name,
      status,
      country,
      fee_bps,
      pay_in_assets,
      daily_caps,
      approval_thresholds,
      max_open_addresses,
      max_keys,
      max_deposit_addresses,
      max_open_offers,
      max_open_matches,
      max_market_share,
      max_webhook_endpoints,
      rate_limit_per_min,
      kyc_threshold,
      created_at,
    ]
  properties:
    id: { type: string, description: The merchant's id., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
    name: { type: string, description: The name that its customers see., examples: [Blue Heron Coffee] }
    status: { $ref: "#/MerchantStatus" }
    country: { type: [string, "null"], description: "ISO 3166-1 alpha-2, in capitals.", examples: [TH] }
    fee_bps: { type: integer, description: "The fee on payments taken, in hundredths of a percent.", examples: [0] }
    pay_in_assets:
      type: [array, "null"]
      description: The assets that its invoices may ask for; `null` means all.
      items: { $ref: "#/Asset" }
    daily_caps:
      type: array
      description: The most that may leave in 24 hours, fees aside.
      items: { $ref: "#/AssetLimit" }
    approval_thresholds:
      type: array
      description: A larger amount than this waits for the operator's approval.
      items: { $ref: "#/AssetLimit" }
    max_open_addresses: { type: integer, description: The most invoices that may be open at once., examples: [10000] }
    max_keys:
      type: integer
      description: The most keys that may be active at once.
      examples: [1000]
    max_deposit_addresses:
      type: integer
      description: The most deposit addresses that the merchant may make.
      examples: [1000000]
    max_open_offers:
      type: integer
      description: The most offers that may be open at once.
      examples: [100000]
    max_market_share:
      type: integer
      description: The percentage of a market that the merchant's open matched payments may hold.
      examples: [50]
    max_open_matches:
      type: integer
      description: The most matched payments that the merchant may have open at once as the payer.
      examples: [10000]
    max_webhook_endpoints:
      type: integer
      description: The most webhook endpoints that the merchant may have.
      examples: [16]
    rate_limit_per_min:
      type: [integer, "null"]
      description: Requests a minute across all of the merchant's keys and tokens; `null` means no limit.
      examples: [null]
    kyc_threshold: { type: [integer, "null"], description: Cents above which a customer needs KYC., examples: [null] }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
Switches:
  type: object
  required: [payouts_paused, refunds_paused, maintenance]
  properties: &switches
    payouts_paused:
      type: boolean
      description: Stops withdrawals, payouts, crypto refunds, offers, matches and energy orders, new ones and those that wait.
      examples: [false]
    refunds_paused:
      {
        type: boolean,
        description: "Refuses new refunds, and signs or files none of those that wait.",
        examples: [false],
      }
    maintenance: { type: boolean, description: Refuses every merchant request but a replay., examples: [false] }
SwitchChanges:
  type: object
  properties: *switches

OperatorAction:
  description: A change that was made with the operator token.
  type: object
  required: [sequence, operation, target_id, parameters, request_id, source_ip, created_at]
  properties:
    sequence: { $ref: "../common/schemas.yaml#/Sequence" }
    operation: { type: string, description: The operation's id., examples: [updateSwitches] }
    target_id: { type: [string, "null"], description: The id in the request's path., examples: [null] }
    parameters:
      {
        type: object,
        additionalProperties: true,
        description: The request's JSON body.,
        examples: [{ maintenance: true }],
      }
    request_id: { type: string, description: The request., examples: [req_0mjfk2x9q4c7h1v8z3n6t5wb] }
    source_ip: { type: string, description: Where it came from., examples: [203.0.113.7] }
    created_at: { $ref: "../common/schemas.yaml#/Time" }

AssetSolvency:
  type: object
  required: [currency, network, owed, on_chain, shortfall]
  properties:
    currency: { type: string, description: The currency., examples: [ETH] }
    network: { type: string, description: The network., examples: [ETH] }
    owed:
      type: string
      description: >-
        What merchants are owed, in coins: their available, held and pending money, less the withdrawals that are already
        mined. One merchant's debt is not set against another's balance.
      examples: ["50"]
    on_chain:
      type: [string, "null"]
      description: What the gateway's addresses hold. Null if the chain could not be read, or the config no longer names the asset.
      examples: ["52.5"]
    shortfall:
      type: [string, "null"]
      description: How much of what is owed is missing. Null if something is owed and `on_chain` is null.
      examples: ["0"]
