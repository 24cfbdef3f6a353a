# What a validation message says of one field. English messages for causes are in the catalogue.
issues:
  required: Field required
  unknown_field: Unknown field; remove it
  repeated: Should be given only once
  not_json: Input should be valid JSON in UTF-8 ({expected})
  too_deep: Input should be nested at most {limit} levels deep
  too_large: Input should be at most {limit} bytes as JSON
  type: Input should be of type {expected}
  too_short: String should have at least {limit} characters
  too_long: String should have at most {limit} characters
  too_small: Input should be greater than or equal to {limit}
  too_big: Input should be less than or equal to {limit}
  too_few: List should have at least {limit} items
  too_many: List should have at most {limit} items
  enum: Input should be one of {expected}
  pattern: String should match {expected}
  text: Text should have no NUL character or lone surrogate
  inexact: A number this large loses digits; send it as a string
  positive: Input should be greater than 0
  decimal: Input should be a decimal string such as "50.25", with no sign, exponent or comma
  decimals: Input should have at most {limit} decimal places
  cents: Input should be a positive whole number of cents
  invalid: Input should be {expected}
