x-route: POST /v1/operator/custody/reconcile
x-client: operator.custody.reconcile
operationId: reconcileCustody
tags: [Custody]
summary: Reconcile unknown transactions
description: >-
  Says what each of these unknown transactions was, all or none. Signing on the network resumes when none is left. What
  a transaction took is the operator's loss, unless a withdrawal or a merchant is named for it.
security: [{ operatorToken: [] }]
x-idempotent: true
x-errors: [ASSET_NOT_FOUND, NOT_FOUND]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        required: [network, transactions]
        properties:
          network: { $ref: "../common/schemas.yaml#/NetworkInput" }
          transactions:
            type: array
            description: Transactions from the network's `unknown_transactions`.
            maxItems: 100
            items: { $ref: "schemas.yaml#/CustodyFinding" }
          note: { type: string, description: Kept with the operator's actions., maxLength: 1000 }
      example: { network: ETH, transactions: [] }
x-reply:
  object:
    type: object
    required: [network, is_halted]
    properties:
      network: { $ref: "../common/schemas.yaml#/Network" }
      is_halted: { type: boolean, description: Whether unknown transactions are left., examples: [false] }
