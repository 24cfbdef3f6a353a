x-route: GET /docs
operationId: getDocs
tags: [System]
summary: Read the reference
description: This contract as one page, which loads nothing from elsewhere.
security: []
x-unmetered: true
responses:
  "200":
    description: The reference.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Tillgate API</title>"] }
