x-route: POST /v1/operator/ach/files
x-client: operator.ach.files.create
operationId: createAchFile
tags: [ACH files]
summary: Cut a NACHA file
description: >-
  Puts the debits and refund credits that wait, up to 10,000, into a new file for the next banking day. No entry is
  ever in two files. From here on the gateway takes the file as sent.
security: [{ operatorToken: [] }]
x-idempotent: true
x-reply:
  object: { $ref: "schemas.yaml#/AchExport" }
