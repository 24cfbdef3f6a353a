X-Request-Id:
  description: Names this request in the server's log.
  required: true
  schema: { type: string, pattern: "^req_[0-9a-z]+$", examples: [req_0mjfk2x9q4c7h1v8z3n6t5wb] }
X-RateLimit-Limit:
  description: The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated.
  schema: { type: integer, minimum: 1, examples: [100] }
X-RateLimit-Remaining:
  description: The requests left in this minute.
  schema: { type: integer, minimum: 0, examples: [99] }
X-RateLimit-Reset:
  description: When this minute ends, in Unix seconds.
  schema: { type: integer, examples: [1798761660] }
Idempotent-Replayed:
  description: Present when this is the stored reply to an earlier request with the same `Idempotency-Key`.
  schema: { type: string, enum: ["true"] }
X-Error-Code:
  description: The error's code in the `standard` profile, whatever the profile in use.
  required: true
  schema: { type: string }
X-Should-Retry:
  description: Whether the same request may succeed later.
  required: true
  schema: { type: string, enum: ["false", "true"] }
Retry-After:
  description: Seconds to wait before the next attempt.
  required: true
  schema: { type: integer, minimum: 1, examples: [1] }
X-Action-Url:
  description: The page where the customer can clear this error, in profiles whose envelope has no details.
  schema: { type: string, format: uri, examples: ["https://pay.example.com/verify/3kq9"] }
