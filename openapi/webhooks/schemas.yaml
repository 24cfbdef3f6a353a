EventType:
  type: string
  description: A type of event.
  x-enum-of: events
Event:
  description: Something that happened. Its `type` says what its `data` is, and later versions add types.
  x-any-event: true
  # The generator puts each declared event in place of their envelope.
  oneOf: [{ $ref: "../common/envelopes.yaml#/EventEnvelope" }]
WebhookUrlInput:
  type: string
  format: uri
  maxLength: 2048
  description: >-
    An http or https URL at a public address, or at a private host that the operator has allowed. The sandbox allows
    loopback too. A `user:password@` in it is sent as Basic authentication, and is never shown again. A URL that is
    written as a browser shows it is accepted too, and is converted to ASCII.
  examples: ["https://shop.example.com/webhooks"]
WebhookEndpoint:
  type: object
  required: [id, url, events, status, created_at]
  properties:
    id: &endpointId { type: string, description: The endpoint's id., examples: [whe_0mjfk2x9q4c7h1v8z3n6t5wb] }
    url: &url { type: string, description: Where events are posted., examples: ["https://shop.example.com/webhooks"] }
    has_basic_auth:
      type: boolean
      description: Whether the URL was given with a user name or password, which `url` leaves out.
      examples: [false]
    events:
      type: [array, "null"]
      description: The types that it gets; `null` for all, present and future.
      items: { type: string, examples: [deposit.confirmed] }
    status:
      type: string
      description: A `disabled` endpoint gets nothing until you enable it again. An answer of 410 disables it.
      enum: [active, disabled]
    created_at: { $ref: "../common/schemas.yaml#/Time" }
WebhookEndpointWithSecret:
  allOf: [{ $ref: "#/WebhookEndpoint" }]
  type: object
  required: [secret]
  properties:
    secret:
      type: string
      description: Shown this once. It verifies the signature of each delivery.
      x-secret: true
      examples: [whsec_ZXhhbXBsZSBvbmx5OiBub3QgYSByZWFsIHNlY3JldC4=]
WebhookDelivery:
  type: object
  description: One attempt to deliver an event to an endpoint.
  required:
    [
      id,
      event_id,
      endpoint_id,
      url,
      attempt,
      status,
      response_status,
      response_body,
      error,
      duration_ms,
      next_attempt_at,
      created_at,
    ]
  properties:
    id: { type: string, description: The attempt's id., examples: [dlv_9q4c7h1v8z3n43] }
    event_id: &eventId { type: string, description: The event's id., examples: [evt_4c7h1v8z3n6t42] }
    endpoint_id: *endpointId
    url: *url
    attempt: { type: integer, minimum: 1, description: "Counts from 1, and again after a redelivery.", examples: [1] }
    status: { type: string, description: Only a 2xx reply succeeds., enum: [succeeded, failed] }
    response_status: { type: [integer, "null"], description: "The reply's status, if there was one.", examples: [200] }
    response_body: { type: [string, "null"], description: The first 1 KiB of the reply., examples: [ok] }
    error: { type: [string, "null"], description: Why it failed., examples: [null] }
    duration_ms: { type: integer, description: How long it took., examples: [84] }
    next_attempt_at:
      $ref: "../common/schemas.yaml#/OptionalTime"
      description: When the next attempt is due; `null` if this was the last.
    created_at: { $ref: "../common/schemas.yaml#/Time" }
WebhookRedelivery:
  type: object
  required: [event_id, endpoint_ids]
  properties:
    event_id: *eventId
    endpoint_ids:
      type: array
      description: The endpoints that will get it again. Empty if none takes its type.
      items: *endpointId
