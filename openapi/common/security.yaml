bearer:
  type: http
  scheme: bearer
  description: An API key's secret, or a token from `POST /v1/tokens`.
keyId:
  type: apiKey
  in: header
  name: X-CPG-Key
  description: >-
    The id of the key that signs the request. In place of a bearer credential, any merchant operation takes this header
    with `X-CPG-Timestamp` and `X-CPG-Signature`. Operations do not list the three, because a generated client cannot sign.
timestamp:
  type: apiKey
  in: header
  name: X-CPG-Timestamp
  description: Unix seconds, at most 300 from the server's clock.
signature:
  type: apiKey
  in: header
  name: X-CPG-Signature
  description: >-
    Lower-case hex HMAC-SHA256, keyed by the secret, of five lines joined by `\n`: timestamp, method, path, query as
    sent without its `?`, and the hex SHA-256 of the raw body. If `X-CPG-Nonce` or `Idempotency-Key` is sent, those two
    values follow as two more lines, an absent one empty. A signature is accepted once.
operatorToken:
  type: http
  scheme: bearer
  description: The operator token, from `TILLGATE_OPERATOR_TOKEN` or the data directory.
