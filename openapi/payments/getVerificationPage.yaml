x-route: GET /verify/{token}
operationId: getVerificationPage
tags: [Payments]
summary: Open a verification page
description: >-
  The page behind a `kyc_url` or a `verification_url`, unless the processor gave its own. In a sandbox it completes the
  check. In live mode it tells the customer whom to ask.
security: []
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
    description: The page.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Verify your identity</title>"] }
  "404":
    description: A page that says that the link is wrong.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>This link leads nowhere</title>"] }
