description: A `success` flag beside a code and a message. `Idempotency-Key` is at most 64 characters.
envelope:
  success: false
  error: { code: $code, message: $message }
idempotency_key: { max_length: 64 }
issue_lines:
  decimal: "{field} must be a positive decimal string"
  positive: "{field} must be a positive decimal string"
rules:
  - { causes: [VALIDATION_ERROR], status: 400 }
  - { causes: [API_KEY_REVOKED, API_KEY_EXPIRED], code: API_KEY_EXPIRED }
  - { statuses: [401], code: UNAUTHORIZED }
  - { causes: [IP_NOT_ALLOWED], code: IP_NOT_WHITELISTED }
  - { statuses: [403], code: FORBIDDEN }
  - { statuses: [404], code: NOT_FOUND }
  - { causes: [IDEMPOTENCY_IN_PROGRESS], status: 503 }
  - { statuses: [409], code: CONFLICT }
  - { causes: [INVALID_STATE_TRANSITION], status: 409, code: CONFLICT }
  - { causes: [UNCLASSIFIED_ERROR], code: INTERNAL }
