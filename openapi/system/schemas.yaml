Health:
  type: object
  required: [status, mode]
  properties:
    status: { type: string, const: ok, description: Always `ok`. }
    mode: { $ref: "#/Mode" }
Mode:
  type: string
  description: Whether this gateway moves real money.
  enum: [sandbox, live]
