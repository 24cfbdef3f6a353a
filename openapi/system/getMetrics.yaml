x-route: GET /metrics
operationId: getMetrics
tags: [System]
summary: Read the metrics
description: In Prometheus's text format. Counters are this instance's own, so scrape each instance.
security: [{ operatorToken: [] }]
responses:
  "200":
    description: The metrics.
    content:
      text/plain:
        schema: { type: string, examples: ["tillgate_queued_writes 0\n"] }
