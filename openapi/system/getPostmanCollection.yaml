x-route: GET /postman.json
operationId: getPostmanCollection
tags: [System]
summary: Download the Postman collection
description: Requests with working examples for Postman or Newman, pointed at this gateway's public URL.
security: []
x-unmetered: true
responses:
  "200":
    description: A collection in Postman's format 2.1.
    content:
      application/json:
        schema: { type: object, additionalProperties: true, examples: [{ info: { name: Tillgate }, item: [] }] }
