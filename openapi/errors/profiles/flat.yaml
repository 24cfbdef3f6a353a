description: A message and nothing else. The messages are fixed English text, for clients that match on them.
envelope: { success: false, message: $message }
translate: false
rules:
  - { causes: [API_KEY_EXPIRED], message: API key has been revoked }
  - { causes: [API_KEY_LOCKED], message: Rate limit exceeded }
  - { causes: [IDEMPOTENCY_IN_PROGRESS], status: 503 }
