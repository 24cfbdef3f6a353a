x-route: POST /v1/processor/webhooks
operationId: receiveProcessorWebhook
tags: [Payments]
summary: Receive the processor's news
description: >-
  For the processor alone. Events may come twice or out of order, and each has its effect once. A signature is
  `t=<seconds>,v1=<hex HMAC-SHA256 of "<t>.<body>">`.
security: []
x-errors: [INVALID_SIGNATURE]
parameters:
  - name: Coinflow-Signature
    in: header
    description: CoinFlow's signature, keyed by its webhook validation key.
    schema: { type: string, maxLength: 1024 }
  - name: Sandbox-Signature
    in: header
    description: The sandbox processor's signature, keyed by the operator token.
    schema: { type: string, maxLength: 1024 }
requestBody:
  required: true
  content:
    application/json:
      x-raw-max-bytes: 1048576
      schema: { type: object, description: The event in the processor's own form. }
      example: { state: disputed, reference: pay_0mjfk2x9q4c7h1v8z3n6t5wb }
x-reply:
  object:
    type: object
    required: [matched]
    properties:
      matched:
        { type: boolean, description: Whether the event is about one of this gateway's payments., examples: [true] }
