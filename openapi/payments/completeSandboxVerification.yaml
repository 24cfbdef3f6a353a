x-route: POST /sandbox/verify/{token}
operationId: completeSandboxVerification
tags: [Payments]
summary: Pass a check in the sandbox
description: The verification page's button. It verifies any customer who is not blocked.
security: []
x-errors: [NOT_FOUND]
parameters:
  - {
      name: token,
      in: path,
      required: true,
      description: The end of the URL.,
      schema: { $ref: "schemas.yaml#/PageToken" },
    }
responses:
  "200":
    description: The page, as it now stands.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>You are verified</title>"] }
