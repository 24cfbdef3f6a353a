x-route: GET /v1/operator/ach/files/{id}
x-client: operator.ach.files.get
operationId: getAchFile
tags: [ACH files]
summary: Fetch a NACHA file again
description: The same bytes as when it was exported.
security: [{ operatorToken: [] }]
x-errors: [NOT_FOUND]
x-reply:
  object: { $ref: "schemas.yaml#/AchExport" }
