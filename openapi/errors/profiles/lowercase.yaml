description: Codes in lower case. 400 means that the request could not be read, and 422 that it was refused.
envelope:
  error: { code: $code, message: $message, details: $details }
code_case: lower
rules:
  - causes: [VALIDATION_ERROR]
    issue: { rules: [not_json, required] }
    status: 400
    code: invalid_request
  - causes: [VALIDATION_ERROR]
    issue: { field: amount, rules: [cents] }
    code: invalid_amount
    message: Amount must be a positive integer in cents.
    details: { field: $field, provided: $provided, expected: positive integer }
  - causes: [VALIDATION_ERROR]
    issue: { field: amount }
    code: invalid_amount
  - { statuses: [400], status: 422 }
  - { causes: [RATE_LIMITED], code: rate_limit_exceeded }
  - { causes: [IDEMPOTENCY_IN_PROGRESS], status: 503 }
