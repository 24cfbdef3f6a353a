x-route: GET /docs
operationId: getDocs
tags: [System]
summary: Read the docs
description: The first page of the API reference, which links to the guides. The docs load nothing from elsewhere.
security: []
x-unmetered: true
responses:
  "200":
    description: The page, compressed if `Accept-Encoding` allows Brotli or gzip.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Tillgate API</title>"] }
