x-route: GET /v1/operator/actions
x-client: operator.actions.list
operationId: listOperatorActions
tags: [Operator]
summary: List what the operator did
description: One row for each change made with the operator token, committed with the change.
security: [{ operatorToken: [] }]
x-reply:
  page: { $ref: "schemas.yaml#/OperatorAction" }
