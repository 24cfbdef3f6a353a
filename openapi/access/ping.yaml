x-route: GET /v1/ping
x-client: ping
operationId: ping
tags: [Access]
summary: Check credentials
description: Says who the caller is. Any working key or token may call it.
x-scope: none
x-reply:
  object:
    type: object
    required: [merchant_id, merchant_name, key_id, scopes, mode, time]
    properties:
      merchant_id: { type: string, description: The caller's merchant., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
      merchant_name: { type: string, description: Its name., examples: [Blue Heron Coffee] }
      key_id: { type: string, description: The caller's key., examples: [key_0mjfk2x9q4c7h1v8z3n6t5wb] }
      scopes:
        type: array
        description: What the caller may do.
        items: { type: string, examples: ["wallet:read"] }
      mode: { $ref: "../system/schemas.yaml#/Mode" }
      time: { $ref: "../common/schemas.yaml#/Time", description: "Business time, which a sandbox can move ahead." }
