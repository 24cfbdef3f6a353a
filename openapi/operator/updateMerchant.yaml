x-route: PATCH /v1/operator/merchants/{id}
x-client: operator.merchants.update
operationId: updateMerchant
tags: [Operator]
summary: Change a merchant
description: >-
  Changes the fields that are given; a list replaces the old one, and `null` clears a field. The change holds for the
  next request on this instance, and within a second on the others.
security: [{ operatorToken: [] }]
x-errors: [NOT_FOUND, ASSET_NOT_FOUND]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        properties:
          name: { $ref: "schemas.yaml#/MerchantName" }
          status: { $ref: "schemas.yaml#/MerchantStatus" }
          country: { type: [string, "null"], description: ISO 3166-1 alpha-2., pattern: "^[A-Za-z]{2}$", maxLength: 2 }
          fee_bps:
            {
              type: integer,
              description: "The fee on payments taken, in hundredths of a percent.",
              minimum: 0,
              maximum: 10000,
            }
          pay_in_assets:
            type: [array, "null"]
            description: The assets that invoices may ask for; `null` means all.
            maxItems: 100
            items: { $ref: "schemas.yaml#/AssetInput" }
          daily_caps:
            type: array
            description: The most of each asset that may leave in 24 hours, fees aside.
            maxItems: 100
            items: { $ref: "schemas.yaml#/AssetLimitInput" }
          approval_thresholds:
            type: array
            description: For each asset, the largest amount that leaves without the operator's approval.
            maxItems: 100
            items: { $ref: "schemas.yaml#/AssetLimitInput" }
          max_open_addresses:
            { type: integer, description: The most invoices that may be open at once., minimum: 0, maximum: 10000000 }
          max_keys:
            type: integer
            description: The most keys that may be active at once.
            minimum: 0
            maximum: 1000000000
          max_deposit_addresses:
            type: integer
            description: The most deposit addresses that the merchant may make.
            minimum: 0
            maximum: 1000000000
          max_open_offers:
            type: integer
            description: The most offers that may be open at once.
            minimum: 0
            maximum: 1000000000
          max_market_share:
            type: integer
            description: The percentage of a market that the merchant's open matched payments may hold.
            minimum: 1
            maximum: 100
          max_open_matches:
            type: integer
            description: The most matched payments that the merchant may have open at once as the payer.
            minimum: 0
            maximum: 1000000000
          max_webhook_endpoints:
            type: integer
            description: The most webhook endpoints that the merchant may have.
            minimum: 0
            maximum: 256
          rate_limit_per_min:
            type: [integer, "null"]
            description: Requests a minute across all of the merchant's keys and tokens; `null` means no limit.
            minimum: 1
            maximum: 10000000
          kyc_threshold:
            type: [integer, "null"]
            description: Cents above which a customer needs KYC; `null` means never.
            minimum: 0
            maximum: 9999999999
      example: { daily_caps: [{ currency: USDT, network: ETH, amount: "10000" }] }
x-reply:
  object: { $ref: "schemas.yaml#/Merchant" }
