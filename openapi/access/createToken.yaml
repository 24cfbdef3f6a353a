x-route: POST /v1/tokens
x-client: tokens.create
operationId: createToken
tags: [Access]
summary: Swap a key for a token
description: >-
  Makes a JWT for a browser or another place that should not hold the secret. It shares its key's limit and whitelist,
  and dies when the key is rotated or revoked. It cannot make tokens, and changes keys only in its first five minutes.
x-scope: none
x-max-token-age: 0
x-idempotent: true
x-errors: [MISSING_SCOPE]
requestBody:
  content:
    application/json:
      schema:
        type: object
        properties:
          scopes:
            type: array
            description: Some of the key's scopes. Defaults to all of them.
            maxItems: 64
            items: { $ref: "../common/schemas.yaml#/Scope" }
          expires_in: { type: integer, description: Seconds that it lasts., minimum: 1, maximum: 3600, default: 3600 }
      example: { scopes: ["wallet:read"], expires_in: 900 }
x-reply:
  object:
    type: object
    required: [token, scopes, expires_at]
    properties:
      token:
        {
          type: string,
          description: Send it as a bearer credential.,
          x-secret: true,
          examples: [eyJhbGciOiJIUzI1NiJ9.e30.example],
        }
      scopes:
        type: array
        description: What the token may do.
        items: { type: string, examples: ["wallet:read"] }
      expires_at: { $ref: "../common/schemas.yaml#/Time" }
