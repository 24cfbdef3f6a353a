x-route: GET /dashboard
operationId: getDashboard
tags: [Dashboard]
summary: Open the dashboard
description: One page, which loads nothing from elsewhere and holds no data until a merchant signs in with a key.
security: []
x-unmetered: true
responses:
  "200":
    description: The dashboard.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Tillgate</title>"] }
