AmountInput:
  type: string
  description: A positive decimal number of coins, with no more decimals than the asset has.
  maxLength: 60
  pattern: '^[0-9]+(\.[0-9]+)?$'
  x-issue: decimal
  not:
    type: string
    pattern: "^[0.]+$"
    x-issue: positive
    # The published document has this one pattern in place of the two. It has no lookahead, which Go and Rust lack.
    x-as-pattern: '^(0*[1-9][0-9]*(\.[0-9]+)?|0+\.0*[1-9][0-9]*)$'
  examples: ["50.25"]
LimitInput:
  type: string
  description: A decimal number of coins, which may be zero.
  maxLength: 60
  pattern: '^[0-9]+(\.[0-9]+)?$'
  x-issue: decimal
  examples: ["1000"]
Amount:
  type: string
  description: A decimal number of coins, without trailing zeros.
  pattern: '^(0|[1-9][0-9]*)(\.[0-9]*[1-9])?$'
  examples: ["50.25"]
SignedAmount:
  type: string
  description: A decimal number of coins that may be negative, without trailing zeros.
  pattern: '^-?(0|[1-9][0-9]*)(\.[0-9]*[1-9])?$'
  examples: ["949.25"]
CentsInput:
  type: integer
  description: A whole number of US cents.
  minimum: 1
  maximum: 9999999999
  x-issue: cents
  examples: [5000]
