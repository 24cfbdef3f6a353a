description: Every error names its request, and every merchant POST outside the sandbox must carry `Idempotency-Key`.
envelope:
  error: { code: $code, message: $message, request_id: $request_id }
idempotency_key: { required: true, except_under: /v1/sandbox }
rules:
  - { causes: [VALIDATION_ERROR], status: 400, code: INVALID_INPUT }
  - { causes: [MISSING_CREDENTIALS], code: MISSING_API_KEY }
  - { causes: [INVALID_TOKEN, INVALID_SIGNATURE], code: INVALID_API_KEY }
  - { causes: [API_KEY_EXPIRED], code: API_KEY_REVOKED }
  - { causes: [IDEMPOTENCY_MISMATCH, DUPLICATE_ORDER_ID], code: DUPLICATE }
  - { causes: [RATE_LIMITED], code: RATE_LIMIT }
  - causes: [INSUFFICIENT_BALANCE]
    message: "insufficient balance: requested {requested_units}, available {available_units}"
