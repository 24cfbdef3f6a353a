x-route: POST /v1/operator/ach/files
x-client: operator.ach.files.create
operationId: createAchFile
tags: [ACH files]
summary: Export a NACHA file
description: >-
  Puts the debits and refund credits that wait, up to 10,000, into a new file for the next banking day. No entry is
  ever in two files. From here on the gateway takes the file as sent. A full file is shared evenly among merchants. The
  entries of a merchant who is not active wait for a later file, as do credits while refunds are paused or their
  merchant is in debt.
security: [{ operatorToken: [] }]
x-idempotent: true
x-reply:
  object: { $ref: "schemas.yaml#/AchExport" }
