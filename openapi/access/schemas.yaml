KeySettings:
  type: object
  properties:
    name: { type: string, description: A label for people., maxLength: 200 }
    scopes:
      type: array
      description: What the key may do. Defaults to all that its maker may do.
      maxItems: 64
      items: { $ref: "../common/schemas.yaml#/Scope" }
    ip_whitelist:
      type: array
      description: >-
        The IPv4 and IPv6 addresses and CIDR ranges that may use the key. Empty means any. Defaults to its maker's.
      maxItems: 100
      items: { type: string, minLength: 1, maxLength: 64 }
    rate_limit_per_min:
      type: integer
      description: Requests a minute. Defaults to 100, or to its maker's limit if that is lower.
      minimum: 1
      maximum: 10000000
    error_profile: { $ref: "../common/schemas.yaml#/ErrorProfile" }
    require_signature:
      type: boolean
      description: Refuse the secret as a bearer credential. Defaults to its maker's setting.
    expires_at:
      type: string
      format: date-time
      maxLength: 40
      description: When the key stops working. Defaults to its maker's expiry.
ApiKey:
  type: object
  required:
    [
      id,
      merchant_id,
      status,
      name,
      scopes,
      ip_whitelist,
      rate_limit_per_min,
      error_profile,
      require_signature,
      expires_at,
      created_by,
      created_at,
    ]
  properties:
    id: { type: string, description: The public id. It never changes., examples: [key_0mjfk2x9q4c7h1v8z3n6t5wb] }
    merchant_id: { type: string, description: The key's merchant., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
    status: { type: string, description: Whether the key works., enum: [active, expired, revoked] }
    name: { type: [string, "null"], description: A label for people., examples: [Shop backend] }
    scopes:
      type: array
      description: What the key may do.
      items: { type: string, examples: ["wallet:read"] }
    ip_whitelist:
      type: array
      description: The addresses and ranges that may use the key. Empty means any.
      items: { type: string, examples: [203.0.113.0/24] }
    rate_limit_per_min: { type: integer, description: Requests a minute., examples: [100] }
    error_profile: { type: [string, "null"], description: The key's error profile., examples: [null] }
    require_signature: { type: boolean, description: Whether requests must be signed., examples: [false] }
    expires_at: { $ref: "../common/schemas.yaml#/OptionalTime" }
    created_by:
      { type: [string, "null"], description: The key that made this one; `null` for the operator., examples: [null] }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
ApiKeyWithSecret:
  allOf: [{ $ref: "#/ApiKey" }]
  type: object
  required: [secret]
  properties:
    secret:
      type: string
      description: Shown this once. It spells the mode and the key's id.
      x-secret: true
      examples: [tg_sandbox_0mjfk2x9q4c7h1v8z3n6t5wb_00000000000000000000000000000000example0]
Rotation:
  type: object
  properties:
    grace_seconds:
      type: integer
      description: How long the old secret goes on working. Any earlier secret, and any key that one made during its grace, ends no later than this.
      minimum: 0
      maximum: 604800
      default: 0
