description: Few, broad codes. A validation error maps each field to its fault.
envelope:
  error: { code: $code, message: $message, details: $details }
issues:
  too_small: Must be at least {limit}
  too_big: Must be at most {limit}
rules:
  - { statuses: [401], code: UNAUTHORIZED }
  - { statuses: [403], code: FORBIDDEN }
  - { statuses: [404], code: NOT_FOUND }
  - { statuses: [500], code: INTERNAL_ERROR }
  - { causes: [VALIDATION_ERROR], message: Invalid request parameters, details: $fields }
  - { causes: [IDEMPOTENCY_MISMATCH], code: DUPLICATE_REQUEST }
  - { causes: [IDEMPOTENCY_IN_PROGRESS], status: 503 }
  - { causes: [INSUFFICIENT_BALANCE], status: 422 }
  - { causes: [INVALID_DESTINATION], status: 422, code: INVALID_ADDRESS }
  - { causes: [API_KEY_LOCKED], code: RATE_LIMITED }
