x-route: GET /v1/operator/ach/files
x-client: operator.ach.files.list
operationId: listAchFiles
tags: [ACH files]
summary: List NACHA files
description: The files that have been exported, without their content.
security: [{ operatorToken: [] }]
x-reply:
  page: { $ref: "schemas.yaml#/AchFile" }
