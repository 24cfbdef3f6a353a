x-route: GET /v1/operator/audit
x-client: operator.audit
operationId: getAudit
tags: [Operator]
summary: Audit the ledger
description: >-
  Recomputes every balance from the ledger, matches every hold with its owner, compares custody with the chains, and
  checks that they hold what merchants are owed. It reads one snapshot, and stops no writer.
security: [{ operatorToken: [] }]
x-reply:
  object:
    type: object
    required: [balanced, solvent, problems, assets]
    properties:
      balanced: { type: boolean, description: True when there are no problems., examples: [true] }
      solvent:
        type: boolean
        description: >-
          True when the chains hold all that merchants are owed of every crypto asset. It is false if an asset is owed and
          its chain could not be read. A ledger can balance and not be solvent.
        examples: [true]
      assets:
        type: array
        description: The solvency of each crypto asset.
        items: { $ref: "schemas.yaml#/AssetSolvency" }
      problems:
        type: array
        description: What does not add up, at most 100 from each check.
        examples: [[]]
        items:
          type: object
          required: [check, merchant_id, message]
          properties:
            check: { type: string, description: The check that found it., examples: [balance] }
            merchant_id: { type: [string, "null"], description: "The merchant, if it concerns one.", examples: [null] }
            message:
              {
                type: string,
                description: "What was found, in base units.",
                examples: ["USDT.ETH available is 5, but the ledger adds up to 4"],
              }
