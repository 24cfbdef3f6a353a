# What the deliveries of all events share. Signing follows Standard Webhooks.
security: []
parameters:
  - name: webhook-id
    in: header
    required: true
    description: The event's id. Delivery is at least once, so use it to drop repeats.
    schema: { type: string, maxLength: 128 }
  - name: webhook-timestamp
    in: header
    required: true
    description: When this attempt was signed, in Unix seconds.
    schema: { type: string, pattern: "^[0-9]+$", maxLength: 20 }
  - name: webhook-signature
    in: header
    required: true
    description: "`v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side."
    schema: { type: string, maxLength: 1024 }
responses:
  2XX: { description: The event is delivered. }
  "410": { description: The endpoint is disabled. }
  default: { description: The delivery is tried again. }
