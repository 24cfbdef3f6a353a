x-route: POST /v1/sandbox/blocks
x-client: sandbox.mine
operationId: mineSandboxBlocks
tags: [Sandbox]
summary: Mine blocks
description: >-
  Adds `count` blocks. With `reorg_depth`, that many of the newest blocks are first replaced: the sandbox deposits in
  them are gone, and the gateway's own withdrawals are mined again.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [ASSET_NOT_FOUND]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [network, count]
        properties:
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          count: { type: integer, description: Blocks to add., minimum: 0, maximum: 1000 }
          reorg_depth: { type: integer, description: Blocks to replace first., minimum: 0, maximum: 200, default: 0 }
      example: { network: ETH, count: 3 }
x-reply:
  object:
    type: object
    required: [network, height]
    properties:
      network: { $ref: "../common/schemas.yaml#/Network" }
      height: { type: integer, description: The chain's height now., examples: [128] }
