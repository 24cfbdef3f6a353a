Cursor:
  name: cursor
  in: query
  description: Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`.
  schema: { type: integer, minimum: 0, maximum: 9007199254740991 }
Limit:
  name: limit
  in: query
  description: The most rows to return.
  schema: { type: integer, minimum: 1, maximum: 200, default: 50 }
Order:
  name: order
  in: query
  description: "`desc` is newest first. A reader that must see every row uses `asc`."
  schema: { type: string, enum: [desc, asc], default: desc }
CreatedAfter:
  name: created_after
  in: query
  description: >-
    Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as
    `2027-01-15`, means the start of that day in UTC.
  schema: { type: string, format: date-time, maxLength: 64, examples: ["2027-01-01T00:00:00Z"] }
CreatedBefore:
  name: created_before
  in: query
  description: >-
    Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is
    left out, so two periods that meet at it share no row.
  schema: { type: string, format: date-time, maxLength: 64, examples: ["2027-02-01T00:00:00Z"] }
Id:
  name: id
  in: path
  required: true
  description: The id that the object was given when it was made.
  schema: { type: string, minLength: 1, maxLength: 128 }
IdempotencyKey:
  name: Idempotency-Key
  in: header
  description: >-
    Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other
    parameters is refused. Keys are scoped to the API key.
  schema: { type: string, minLength: 1, maxLength: 255 }
Nonce:
  name: X-CPG-Nonce
  in: header
  description: Any text that makes the signatures of two equal requests in one second differ.
  schema: { type: string, maxLength: 255 }
ErrorProfile:
  name: Error-Profile
  in: header
  description: The shape of an error reply. Defaults to the key's `error_profile`, then the server's.
  schema: { $ref: "schemas.yaml#/ErrorProfile" }
AcceptLanguage:
  name: Accept-Language
  in: header
  description: The language of error messages. English, Spanish and Thai are known; anything else gets English.
  schema: { type: string, maxLength: 1024 }
