description: The catalogue as it stands, with typed details.
envelope:
  success: false
  message: $message
  error: { code: $code, message: $message, request_id: $request_id, details: $details }
