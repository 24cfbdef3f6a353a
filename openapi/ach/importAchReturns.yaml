x-route: POST /v1/operator/ach/returns
x-client: operator.ach.returns.import
operationId: importAchReturns
tags: [ACH files]
summary: Import a return file
description: >-
  Books the returns in a bank's file, each once, and says what became of each in the file's order. The whole file is
  checked first: one that is truncated, does not balance, or has entries and no return is a validation error that names the
  line, and books nothing.
security: [{ operatorToken: [] }]
x-idempotent: true
parameters:
  - name: dry_run
    in: query
    description: Says what would happen, and changes nothing.
    schema: { type: boolean, default: false }
requestBody:
  required: true
  content:
    application/octet-stream:
      x-raw-max-bytes: 52428800
      schema: { type: string, description: The file's bytes. }
x-reply:
  list: { $ref: "schemas.yaml#/AchReturn" }
