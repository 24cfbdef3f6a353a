# An operation's x-reply picks one of these, and its schema becomes the envelope's `data`.
# The error envelope differs by profile: see errors/profiles.
SuccessEnvelope:
  type: object
  required: [success, message]
  properties:
    success: &success { type: boolean, const: true, description: Always true. }
    message: &message { type: string, const: OK, description: Always `OK`. }
ListEnvelope:
  type: object
  required: [success, message, data_count]
  properties:
    success: *success
    message: *message
    data_count: &count { type: integer, minimum: 0, description: The number of rows in `data`., examples: [1] }
PageEnvelope:
  type: object
  required: [success, message, data_count, next_cursor, has_more]
  properties:
    success: *success
    message: *message
    data_count: *count
    next_cursor:
      type: [integer, "null"]
      description: The `cursor` of the next page; `null` on the last.
      examples: [null]
    has_more: { type: boolean, description: Whether another page follows., examples: [false] }
# An entry of a feature's events.yaml becomes this envelope's `type` and `data`.
EventEnvelope:
  type: object
  required: [id, sequence, created_at]
  properties:
    id: { type: string, description: "The event's id, the same in every delivery.", examples: [evt_4c7h1v8z3n6t42] }
    sequence: { $ref: "schemas.yaml#/Sequence" }
    created_at: { $ref: "schemas.yaml#/Time" }
