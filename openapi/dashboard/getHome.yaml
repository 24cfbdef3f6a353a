x-route: GET /
operationId: getHome
tags: [Dashboard]
summary: Open the front page
description: Links to the dashboard, the guides, the reference and the OpenAPI document.
security: []
x-unmetered: true
responses:
  "200":
    description: The front page.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Tillgate</title>"] }
