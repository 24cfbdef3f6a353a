x-route: GET /openapi.json
operationId: getOpenApi
tags: [System]
summary: Read this contract
description: The OpenAPI document, with its errors as one profile shows them and this gateway's public URL in `servers`.
security: []
x-unmetered: true
parameters:
  - name: profile
    in: query
    description: The error profile. Defaults to the server's.
    schema: { $ref: "../common/schemas.yaml#/ErrorProfile" }
responses:
  "200":
    description: An OpenAPI 3.1 document, compressed if `Accept-Encoding` allows Brotli or gzip.
    content:
      application/json:
        schema: { type: object, additionalProperties: true, examples: [{ openapi: 3.1.0 }] }
