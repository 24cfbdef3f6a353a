# Every cause of an error, as the `standard` profile shows it.
#   status, retry  the HTTP status, and whether the same request may succeed later
#   message        has no variable part; `exact` ones are matched by clients, so are never translated
#   cause, remedy  for the docs
#   implied_by     the traits of an operation that bring this error with them; any other is named in x-errors
#   retry_after    seconds for Retry-After, where the details do not say
#   details        the members of `details`, all present unless listed in `optional`
#   action_url     the detail that goes in X-Action-Url when the envelope has no details

MISSING_CREDENTIALS:
  status: 401
  message: Missing authentication headers
  exact: true
  implied_by: [merchant, operator]
  cause: The request has no credentials, lacks one of the three signing headers, or is unsigned for a key that must sign.
  remedy: Send `Authorization`, or all of `X-CPG-Key`, `X-CPG-Timestamp` and `X-CPG-Signature`.
INVALID_API_KEY:
  status: 401
  message: Invalid API key
  exact: true
  implied_by: [merchant, operator]
  cause: The key is unknown, the secret is wrong or the header is malformed.
  remedy: Check that the whole secret was copied, and that it belongs to this gateway.
INVALID_TOKEN:
  status: 401
  message: The token is invalid or has expired. Ask for a new one.
  implied_by: [merchant]
  cause: The token is damaged or past its time, or its key was rotated.
  remedy: Get a new token from `POST /v1/tokens`.
API_KEY_REVOKED:
  status: 401
  message: API key has been revoked
  exact: true
  implied_by: [merchant]
  cause: The key was revoked.
  remedy: Use another key.
API_KEY_EXPIRED:
  status: 401
  message: This secret has expired. Use the key's current secret, or a new key.
  implied_by: [merchant]
  cause: The secret was rotated away, or the key's `expires_at` has passed.
  remedy: Use the secret that the rotation returned, or another key.
INVALID_SIGNATURE:
  status: 401
  message: Invalid signature
  exact: true
  implied_by: [merchant]
  cause: The signature is not the one that this key gives for this request.
  remedy: Compare your string with `details.string_to_sign`, which the sandbox returns.
  details:
    string_to_sign:
      {
        type: string,
        description: What the server signed. Sandbox only.,
        examples: ["1798761600\nGET\n/v1/ping\n\ne3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"],
      }
  optional: [string_to_sign]
STALE_TIMESTAMP:
  status: 401
  message: Request timestamp is outside the allowed window
  exact: true
  implied_by: [merchant]
  cause: "`X-CPG-Timestamp` is not a time within 300 seconds of the server's."
  remedy: Send Unix seconds, not milliseconds, and check your clock.
SIGNATURE_REPLAYED:
  status: 401
  message: Request signature has already been used
  exact: true
  implied_by: [merchant]
  cause: This signature was accepted before.
  remedy: Sign each attempt afresh, with a new `X-CPG-Nonce`.
IP_NOT_ALLOWED:
  status: 403
  message: Source IP is not whitelisted for this key
  exact: true
  implied_by: [merchant]
  cause: The request came from an address outside the key's `ip_whitelist`.
  remedy: Call from a listed address. Behind a proxy, the operator must set `--trusted-proxies`.
MISSING_SCOPE:
  status: 403
  message: API key does not have permission for this action
  exact: true
  implied_by: [scoped]
  cause: The key or token lacks the operation's scope, or asked for more rights than it has.
  remedy: Use a key that has the right named in `details.required`.
  details:
    required:
      { type: string, description: The scope or setting that the caller lacks., examples: ["withdrawals:write"] }
MERCHANT_SUSPENDED:
  status: 403
  message: This merchant is suspended. Contact the operator.
  implied_by: [merchant]
  cause: The operator suspended the merchant.
  remedy: Contact the operator.
MERCHANT_BANNED:
  status: 403
  message: This merchant is banned. Contact the operator.
  implied_by: [merchant]
  cause: The operator banned the merchant.
  remedy: Contact the operator.
RATE_LIMITED:
  status: 429
  retry: true
  message: Rate limit exceeded
  exact: true
  implied_by: [metered]
  cause: The key, its merchant or the source address has used up its requests for this minute.
  remedy: Wait for `Retry-After`, or ask for a higher `rate_limit_per_min` on the key or the merchant.
  details: &retry
    retry_after: { type: integer, minimum: 1, description: Seconds to wait., examples: [30] }
API_KEY_LOCKED:
  status: 429
  retry: true
  message: Too many wrong secrets came from this address. Correct the secret and try again later.
  implied_by: [merchant]
  cause: Ten wrong secrets or signatures for this key came from this address within five minutes.
  remedy: Correct the secret, and wait for `Retry-After`. Other addresses are not locked.
  details: *retry
AUTH_UNAVAILABLE:
  status: 503
  retry: true
  retry_after: 1
  message: Authentication service temporarily unavailable
  exact: true
  implied_by: [merchant, operator]
  cause: The database cannot be reached, so credentials cannot be checked.
  remedy: Retry. Nothing was done.
MERCHANT_DISABLED:
  status: 503
  retry: true
  retry_after: 120
  message: The operator has paused this merchant. Try again later.
  implied_by: [merchant]
  cause: The operator paused the merchant.
  remedy: Retry later, or contact the operator.
MAINTENANCE:
  status: 503
  retry: true
  retry_after: 120
  message: The gateway is down for maintenance. Try again later.
  implied_by: [merchant]
  cause: The operator turned on the `maintenance` switch.
  remedy: Retry later.
SERVICE_UNAVAILABLE:
  status: 503
  retry: true
  retry_after: 1
  message: The gateway cannot serve this request now. Retry it with the same Idempotency-Key.
  implied_by: [metered]
  cause: The database was lost midway, or a queue is full.
  remedy: Retry with the same `Idempotency-Key`, because the first attempt may have been committed.
INTERNAL_ERROR:
  status: 500
  retry: true
  message: The gateway failed. Retry with the same Idempotency-Key, and report the request id if it fails again.
  implied_by: [metered]
  cause: A known part of the gateway failed, such as a query.
  remedy: Retry with the same `Idempotency-Key`. The operator finds the fault in the log by the request id.
UNCLASSIFIED_ERROR:
  status: 500
  retry: true
  message: Something unexpected happened. Retry with the same Idempotency-Key, and report the request id if it happens again.
  implied_by: [any]
  cause: The gateway threw something that it has no name for.
  remedy: Retry with the same `Idempotency-Key`. The operator finds the fault in the log by the request id.
VALIDATION_ERROR:
  status: 422
  message: "{issues}"
  implied_by: [any]
  cause: The body, the query or a header fails its schema, or the body is not JSON.
  remedy: Correct each field that the message names.
  details:
    issues:
      type: array
      description: Each offending field, sorted by name.
      items:
        type: object
        required: [field, message]
        properties:
          field: { type: string, description: "The field, with `.` between levels.", examples: [amount] }
          message: { type: string, description: What is wrong with it., examples: [Input should be greater than 0] }
NOT_FOUND:
  status: 404
  message: There is nothing here. Check the path and the id.
  implied_by: [unrouted]
  cause: No such route exists, or no such row of this merchant.
  remedy: Check the path and the id.
METHOD_NOT_ALLOWED:
  status: 405
  message: This path does not take that method. Use one from the Allow header.
  implied_by: [unrouted]
  cause: The path exists, but not with this method.
  remedy: Use a method from the `Allow` header.
PAYLOAD_TOO_LARGE:
  status: 413
  message: The request body is too large. Send a smaller one.
  implied_by: [body]
  cause: The body is over the operation's limit, which is 1 MiB for JSON.
  remedy: Send less in one request.
  details:
    max_bytes: { type: integer, description: The limit., examples: [1048576] }
UNSUPPORTED_MEDIA_TYPE:
  status: 415
  message: The Content-Type is absent or wrong. Send the one that the operation takes, which for JSON is application/json in UTF-8.
  implied_by: [body]
  cause: "`Content-Type` is absent, or names another type, character set or encoding than the operation takes."
  remedy: Send the type in `details.expected`.
  details:
    expected: { type: string, description: The media type that the operation takes., examples: [application/json] }
IDEMPOTENCY_REQUIRED:
  status: 400
  message: This request needs an Idempotency-Key header. Add one and send it again.
  implied_by: [key_required]
  cause: The error profile requires `Idempotency-Key` on this request.
  remedy: Send a new random key with each new request, and the same one with each retry.
IDEMPOTENCY_MISMATCH:
  status: 409
  message: Idempotency key already used with different parameters
  exact: true
  implied_by: [idempotent]
  cause: The `Idempotency-Key`, or the body's own idempotency field, was used before for another request, or a newer secret of the key used it for a reply that holds a secret.
  remedy: Use a new key for a new request.
IDEMPOTENCY_IN_PROGRESS:
  status: 409
  retry: true
  retry_after: 1
  message: The first request with this Idempotency-Key is still running. Retry shortly with the same key.
  implied_by: [idempotent]
  cause: The first request with this key had not ended after a wait of 10 seconds.
  remedy: Retry with the same key.
DUPLICATE_ORDER_ID:
  status: 409
  message: This order_id is already in use. Look up the existing one, or choose another.
  cause: The merchant already has an object of this kind with this `order_id`.
  remedy: Read the object in `details.existing_id`, or choose another `order_id`.
  details:
    existing_id: { type: string, description: The object that has it., examples: [inv_0mjfk2x9q4c7h1v8z3n6t5wb] }
CONFLICT:
  status: 409
  message: The object's present state does not allow this. Read it again before you retry.
  cause: The state of the object forbids this change.
  remedy: Read the object to see where it stands.
  details: &state
    current_status: { type: string, description: The object's status., examples: [cancelled] }
LIMIT_REACHED:
  status: 409
  message: The merchant has as many of these as it may. Close some, or ask the operator to raise the limit.
  cause: The merchant has reached one of its limits, such as `max_keys` or `max_deposit_addresses`.
  remedy: Revoke or cancel what you do not need, or ask the operator to raise `details.setting`.
  details:
    setting: { type: string, description: The merchant's setting that holds the limit., examples: [max_keys] }
    limit: { type: integer, description: The limit that was reached., examples: [1000] }
ASSET_NOT_FOUND:
  status: 404
  message: This gateway has no such currency on that network. See GET /v1/currencies.
  cause: The gateway has no such currency on that network.
  remedy: Choose a pair from `GET /v1/currencies`.
INVALID_DESTINATION:
  status: 400
  message: The address cannot receive on this network. Check it, and its checksum.
  cause: The address is malformed, fails its checksum, or is the zero address or a token's own contract.
  remedy: Copy the address again from its owner, and check the network.
  details:
    reason: { type: string, description: What is wrong with it., examples: [It fails its checksum] }
    recipient_index:
      &recipient {
        type: integer,
        minimum: 0,
        description: "In a payout, the position of the recipient at fault, from 0.",
        examples: [0],
      }
  optional: [recipient_index]
BELOW_MINIMUM:
  status: 400
  message: The amount is below the minimum for this asset. See min_amount in GET /v1/currencies.
  cause: The amount is under the asset's `min_amount`.
  remedy: Use at least `details.min_amount`.
  details:
    min_amount: { type: string, description: "The minimum, in coins.", examples: ["1"] }
    recipient_index: *recipient
  optional: [recipient_index]
INSUFFICIENT_BALANCE:
  status: 400
  message: Insufficient balance. Deposit more, or send less.
  cause: The available balance does not cover the amount and its fee, or another balance of the merchant is negative.
  remedy: Deposit more of the asset that the details name, or send less.
  details:
    currency: { type: string, description: The currency that is short., examples: [USDT] }
    network: { type: [string, "null"], description: Its network., examples: [ETH] }
    requested:
      {
        type: string,
        description: "What was needed, fees included, in coins or dollars, as a balance is.",
        examples: ["5"],
      }
    available: { type: string, description: "What is available, likewise.", examples: ["3"] }
    requested_units:
      { type: string, description: "`requested` in base units, which for USD are cents.", examples: ["5000000"] }
    available_units: { type: string, description: "`available` in base units.", examples: ["3000000"] }
    recipient_index: *recipient
  optional: [recipient_index]
MEMO_NOT_ALLOWED:
  status: 400
  message: This network does not carry a memo. Leave it out.
  cause: A memo was given for a network that has none.
  remedy: Leave out `memo`.
  details:
    recipient_index: *recipient
  optional: [recipient_index]
DAILY_CAP_EXCEEDED:
  status: 403
  message: This would pass the daily cap for this asset. Send less, or wait.
  cause: With what left in the last 24 hours, this would pass the merchant's cap for the asset.
  remedy: Send at most `details.remaining`, wait, or ask the operator for a higher cap.
  details:
    cap: { type: string, description: "The cap, in coins.", examples: ["1000"] }
    remaining: { type: string, description: What is left of it., examples: ["40"] }
NO_HOT_WALLET:
  status: 502
  retry: true
  message: The gateway cannot sign on this network now. Nothing was held; try again later.
  cause: Nothing can sign on that network. Nothing was held.
  remedy: Retry later. The operator must provide a signing key.
BROADCAST_REJECTED:
  status: 502
  message: The network will never accept this transfer, and the money is back in the balance. Check the recipient before you send a new one.
  cause: The transfer can never be mined, for example because it fails simulation. The hold is back.
  remedy: Read the withdrawal's `failure`, and make a new withdrawal with a new key.
  details:
    withdrawal_id: { type: string, description: The failed withdrawal., examples: [wd_0mjfk2x9q4c7h1v8z3n6t5wb] }
POOL_EXHAUSTED:
  status: 503
  retry: true
  retry_after: 5
  message: No deposit address is free. Try again shortly, or cancel open invoices.
  cause: Open invoices hold the merchant's `max_open_addresses`.
  remedy: Retry, or cancel invoices that will not be paid.
PAYOUTS_DISABLED:
  status: 503
  retry: true
  retry_after: 120
  message: The operator has paused outgoing payments. Try again later.
  cause: The operator turned on `payouts_paused`.
  remedy: Retry later.
REFUNDS_DISABLED:
  status: 503
  retry: true
  retry_after: 120
  message: The operator has paused refunds. Try again later.
  cause: The operator turned on `refunds_paused`.
  remedy: Retry later.
PAY_IN_ASSET_NOT_ALLOWED:
  status: 400
  message: This merchant does not take payment in that asset. Choose another, or ask the operator.
  cause: The asset is not among the merchant's `pay_in_assets`.
  remedy: Choose an enabled asset, or ask the operator to enable this one.
REFUND_EXCEEDS_NET:
  status: 400
  message: The refund is more than what is left to refund. Refund less.
  cause: With earlier refunds, this would pass what was received less its fee.
  remedy: Refund at most `details.refundable`, or leave out `amount`.
  details:
    refundable:
      type: [string, integer]
      description: "What is left to refund, as the request's `amount` takes it: a decimal of coins for an invoice, cents for a payment."
      examples: ["12.5"]
INVOICE_NOT_FOUND:
  status: 404
  message: There is no such invoice. Check the id.
  cause: The merchant has no invoice with this id.
  remedy: Check the id.
PAYOUT_NOT_FOUND:
  status: 404
  message: There is no such payout. Check the id.
  cause: The merchant has no payout with this id.
  remedy: Check the id.
REFUND_NOT_FOUND:
  status: 404
  message: There is no such refund. Check the id.
  cause: The merchant has no refund with this id.
  remedy: Check the id.
INVOICE_NOT_CANCELLABLE:
  status: 409
  message: Only an invoice that awaits its deposit can be cancelled. Read it to see where it stands.
  cause: The invoice is not `awaiting_deposit`.
  remedy: Read the invoice. If it has money, refund it.
  details: *state
INVOICE_NOT_REFUNDABLE:
  status: 409
  message: Only an invoice that is paid, or closed with money in it, can be refunded. Read it to see where it stands.
  cause: The invoice is still open, or has no money in it.
  remedy: Wait until the invoice is paid or has expired.
  details: *state
BELOW_MINIMUM_ORDER:
  status: 422
  message: No provider sells so little energy. Order more.
  cause: The order is valid, but under every provider's minimum.
  remedy: Order at least `details.minimum`.
  details:
    minimum: { type: integer, description: The smallest order that a provider takes., examples: [50000] }
PRICE_EXCEEDED:
  status: 422
  message: The best price is above max_price_sun. Raise it, or try again later.
  cause: The best price is over `max_price_sun`.
  remedy: Raise `max_price_sun` to `details.best_price_sun`, or wait.
  details:
    best_price_sun: { type: number, description: "The best price, in sun for a unit of energy.", examples: [45] }
PROVIDER_UNAVAILABLE:
  status: 503
  retry: true
  retry_after: 5
  message: No provider can fill this order now. Try again shortly.
  cause: No energy provider can fill the order.
  remedy: Retry, or change the amount or duration.
INSUFFICIENT_LIQUIDITY:
  status: 422
  message: No offer matched in time. Raise max_rate, ask for less, or try again later.
  cause: No offer matched within the window.
  remedy: Raise `max_rate` or `window_seconds`, or ask for less.
COUNTERPARTY_INACTIVE:
  status: 409
  message: The counterparty is not active, so none of its coins can leave. Make it active first.
  cause: The merchant that made the offer is suspended, banned or disabled.
  remedy: Set the counterparty's `status` to `active`, and send the request again.
NOT_TH:
  status: 422
  message: This route is for merchants in Thailand. Use POST /v1/matched-payments.
  cause: The route is for Thailand, and the merchant's `country` is not `TH`.
  remedy: Use `POST /v1/matched-payments`, or ask the operator to correct the country.
INVALID_STATE_TRANSITION:
  status: 412
  message: The payment cannot go to that state from where it is. Read it to see where it stands.
  cause: A card or ACH payment cannot go to that state.
  remedy: Read the payment to see where it stands.
  details: *state
CARD_DECLINED:
  status: 422
  message: The card was declined. Ask the customer for another.
  cause: The processor refused the card.
  remedy: Ask the customer for another way to pay.
  details: &payment
    payment_id:
      {
        type: string,
        description: "The payment that failed, if one was made.",
        examples: [pay_0mjfk2x9q4c7h1v8z3n6t5wb],
      }
  optional: [payment_id]
ACH_INSUFFICIENT_FUNDS:
  status: 422
  message: The bank account has too little money. Ask the customer for another way to pay.
  cause: The processor refused the debit at once for lack of funds.
  remedy: Ask the customer for another way to pay.
  details: *payment
  optional: [payment_id]
ACH_ACCOUNT_CLOSED:
  status: 422
  message: This bank account is closed. Ask the customer for another.
  cause: An earlier debit of this account was returned with R02.
  remedy: Ask the customer for another account.
ACH_UNAUTHORIZED_DEBIT:
  status: 422
  message: The holder of this bank account disputed an earlier debit. Ask the customer for another way to pay.
  cause: An earlier debit of this account was returned with R07 or R10.
  remedy: Ask the customer for another way to pay.
ACH_ACCOUNT_FROZEN:
  status: 422
  message: This bank account is frozen. Ask the customer for another.
  cause: An earlier debit of this account was returned with R16.
  remedy: Ask the customer for another account.
CUSTOMER_BLOCKED:
  status: 423
  message: This customer is blocked. Contact the operator.
  cause: The processor or the operator blocked the customer.
  remedy: Contact the operator.
REVERIFICATION_REQUIRED:
  status: 428
  message: The customer must verify again. Send them to the verification URL, then repeat this request.
  cause: The customer's verification has lapsed.
  remedy: Send the customer to `details.verification_url`, then repeat the request.
  action_url: verification_url
  details:
    verification_url:
      {
        type: string,
        format: uri,
        description: Where the customer verifies.,
        examples: ["https://pay.example.com/verify/3kq9"],
      }
KYC_REQUIRED:
  status: 451
  message: The customer must prove their identity. Send them to the KYC URL, then repeat this request.
  cause: The processor or the merchant's `kyc_threshold` requires the customer's identity.
  remedy: Send the customer to `details.kyc_url`, then repeat the request.
  action_url: kyc_url
  details:
    kyc_url:
      {
        type: string,
        format: uri,
        description: Where the customer proves their identity.,
        examples: ["https://pay.example.com/verify/3kq9"],
      }
PROCESSOR_UNAVAILABLE:
  status: 502
  retry: true
  message: The payment processor cannot be reached, and nobody was charged. Try again shortly.
  cause: The processor is down. Nobody was charged.
  remedy: Retry. If the attempt is on record as failed, the details name it, and the retry is a new one.
  details:
    payment_id:
      {
        type: string,
        description: "The payment that failed, if it is on record.",
        examples: [pay_0mjfk2x9q4c7h1v8z3n6t5wb],
      }
    refund_id:
      {
        type: string,
        description: "The refund that failed, if it is on record.",
        examples: [prf_0mjfk2x9q4c7h1v8z3n6t5wb],
      }
  optional: [payment_id, refund_id]
