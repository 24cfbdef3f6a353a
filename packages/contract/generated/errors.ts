// Generated from openapi/ by `npm run generate`. Do not edit.
import type { CauseEntry, Locale, Profile } from "../src/profiles.ts";
import type { Cause, ErrorProfile } from "./error-types.ts";

export const catalogue: Record<Cause, CauseEntry> = {
  "MISSING_CREDENTIALS": {
    "status": 401,
    "message": "Missing authentication headers",
    "exact": true,
    "cause": "The request has no credentials, lacks one of the three signing headers, or is unsigned for a key that must sign.",
    "remedy": "Send `Authorization`, or all of `X-CPG-Key`, `X-CPG-Timestamp` and `X-CPG-Signature`."
  },
  "INVALID_API_KEY": {
    "status": 401,
    "message": "Invalid API key",
    "exact": true,
    "cause": "The key is unknown, the secret is wrong or the header is malformed.",
    "remedy": "Check that the whole secret was copied, and that it belongs to this gateway."
  },
  "INVALID_TOKEN": {
    "status": 401,
    "message": "The token is invalid or has expired. Ask for a new one.",
    "cause": "The token is damaged or past its time, or its key was rotated.",
    "remedy": "Get a new token from `POST /v1/tokens`."
  },
  "API_KEY_REVOKED": {
    "status": 401,
    "message": "API key has been revoked",
    "exact": true,
    "cause": "The key was revoked.",
    "remedy": "Use another key."
  },
  "API_KEY_EXPIRED": {
    "status": 401,
    "message": "This secret has expired. Use the key's current secret, or a new key.",
    "cause": "The secret was rotated away, or the key's `expires_at` has passed.",
    "remedy": "Use the secret that the rotation returned, or another key."
  },
  "INVALID_SIGNATURE": {
    "status": 401,
    "message": "Invalid signature",
    "exact": true,
    "cause": "The signature is not the one that this key gives for this request.",
    "remedy": "Compare your string with `details.string_to_sign`, which the sandbox returns."
  },
  "STALE_TIMESTAMP": {
    "status": 401,
    "message": "Request timestamp is outside the allowed window",
    "exact": true,
    "cause": "`X-CPG-Timestamp` is not a time within 300 seconds of the server's.",
    "remedy": "Send Unix seconds, not milliseconds, and check your clock."
  },
  "SIGNATURE_REPLAYED": {
    "status": 401,
    "message": "Request signature has already been used",
    "exact": true,
    "cause": "This signature was accepted before.",
    "remedy": "Sign each attempt afresh, with a new `X-CPG-Nonce`."
  },
  "IP_NOT_ALLOWED": {
    "status": 403,
    "message": "Source IP is not whitelisted for this key",
    "exact": true,
    "cause": "The request came from an address outside the key's `ip_whitelist`.",
    "remedy": "Call from a listed address. Behind a proxy, the operator must set `--trusted-proxies`."
  },
  "MISSING_SCOPE": {
    "status": 403,
    "message": "API key does not have permission for this action",
    "exact": true,
    "cause": "The key or token lacks the operation's scope, or asked for more rights than it has.",
    "remedy": "Use a key that has the right named in `details.required`."
  },
  "MERCHANT_SUSPENDED": {
    "status": 403,
    "message": "This merchant is suspended. Contact the operator.",
    "cause": "The operator suspended the merchant.",
    "remedy": "Contact the operator."
  },
  "MERCHANT_BANNED": {
    "status": 403,
    "message": "This merchant is banned. Contact the operator.",
    "cause": "The operator banned the merchant.",
    "remedy": "Contact the operator."
  },
  "RATE_LIMITED": {
    "status": 429,
    "retry": true,
    "message": "Rate limit exceeded",
    "exact": true,
    "cause": "The key, its merchant or the source address has used up its requests for this minute.",
    "remedy": "Wait for `Retry-After`, or ask for a higher `rate_limit_per_min` on the key or the merchant."
  },
  "API_KEY_LOCKED": {
    "status": 429,
    "retry": true,
    "message": "Too many wrong secrets came from this address. Correct the secret and try again later.",
    "cause": "Ten wrong secrets or signatures for this key came from this address within five minutes.",
    "remedy": "Correct the secret, and wait for `Retry-After`. Other addresses are not locked."
  },
  "AUTH_UNAVAILABLE": {
    "status": 503,
    "retry": true,
    "retry_after": 1,
    "message": "Authentication service temporarily unavailable",
    "exact": true,
    "cause": "The database cannot be reached, so credentials cannot be checked.",
    "remedy": "Retry. Nothing was done."
  },
  "MERCHANT_DISABLED": {
    "status": 503,
    "retry": true,
    "retry_after": 120,
    "message": "The operator has paused this merchant. Try again later.",
    "cause": "The operator paused the merchant.",
    "remedy": "Retry later, or contact the operator."
  },
  "MAINTENANCE": {
    "status": 503,
    "retry": true,
    "retry_after": 120,
    "message": "The gateway is down for maintenance. Try again later.",
    "cause": "The operator turned on the `maintenance` switch.",
    "remedy": "Retry later."
  },
  "SERVICE_UNAVAILABLE": {
    "status": 503,
    "retry": true,
    "retry_after": 1,
    "message": "The gateway cannot serve this request now. Retry it with the same Idempotency-Key.",
    "cause": "The database was lost midway, or a queue is full.",
    "remedy": "Retry with the same `Idempotency-Key`, because the first attempt may have been committed."
  },
  "INTERNAL_ERROR": {
    "status": 500,
    "retry": true,
    "message": "The gateway failed. Retry with the same Idempotency-Key, and report the request id if it fails again.",
    "cause": "A known part of the gateway failed, such as a query.",
    "remedy": "Retry with the same `Idempotency-Key`. The operator finds the fault in the log by the request id."
  },
  "UNCLASSIFIED_ERROR": {
    "status": 500,
    "retry": true,
    "message": "Something unexpected happened. Retry with the same Idempotency-Key, and report the request id if it happens again.",
    "cause": "The gateway threw something that it has no name for.",
    "remedy": "Retry with the same `Idempotency-Key`. The operator finds the fault in the log by the request id."
  },
  "VALIDATION_ERROR": {
    "status": 422,
    "message": "{issues}",
    "cause": "The body, the query or a header fails its schema, or the body is not JSON.",
    "remedy": "Correct each field that the message names."
  },
  "NOT_FOUND": {
    "status": 404,
    "message": "There is nothing here. Check the path and the id.",
    "cause": "No such route exists, or no such row of this merchant.",
    "remedy": "Check the path and the id."
  },
  "METHOD_NOT_ALLOWED": {
    "status": 405,
    "message": "This path does not take that method. Use one from the Allow header.",
    "cause": "The path exists, but not with this method.",
    "remedy": "Use a method from the `Allow` header."
  },
  "PAYLOAD_TOO_LARGE": {
    "status": 413,
    "message": "The request body is too large. Send a smaller one.",
    "cause": "The body is over the operation's limit, which is 1 MiB for JSON.",
    "remedy": "Send less in one request."
  },
  "UNSUPPORTED_MEDIA_TYPE": {
    "status": 415,
    "message": "The Content-Type is absent or wrong. Send the one that the operation takes, which for JSON is application/json in UTF-8.",
    "cause": "`Content-Type` is absent, or names another type, character set or encoding than the operation takes.",
    "remedy": "Send the type in `details.expected`."
  },
  "IDEMPOTENCY_REQUIRED": {
    "status": 400,
    "message": "This request needs an Idempotency-Key header. Add one and send it again.",
    "cause": "The error profile requires `Idempotency-Key` on this request.",
    "remedy": "Send a new random key with each new request, and the same one with each retry."
  },
  "IDEMPOTENCY_MISMATCH": {
    "status": 409,
    "message": "Idempotency key already used with different parameters",
    "exact": true,
    "cause": "The `Idempotency-Key`, or the body's own idempotency field, was used before for another request, or a newer secret of the key used it for a reply that holds a secret.",
    "remedy": "Use a new key for a new request."
  },
  "IDEMPOTENCY_IN_PROGRESS": {
    "status": 409,
    "retry": true,
    "retry_after": 1,
    "message": "The first request with this Idempotency-Key is still running. Retry shortly with the same key.",
    "cause": "The first request with this key had not ended after a wait of 10 seconds.",
    "remedy": "Retry with the same key."
  },
  "DUPLICATE_ORDER_ID": {
    "status": 409,
    "message": "This order_id is already in use. Look up the existing one, or choose another.",
    "cause": "The merchant already has an object of this kind with this `order_id`.",
    "remedy": "Read the object in `details.existing_id`, or choose another `order_id`."
  },
  "CONFLICT": {
    "status": 409,
    "message": "The object's present state does not allow this. Read it again before you retry.",
    "cause": "The state of the object forbids this change.",
    "remedy": "Read the object to see where it stands."
  },
  "LIMIT_REACHED": {
    "status": 409,
    "message": "The merchant has as many of these as it may. Close some, or ask the operator to raise the limit.",
    "cause": "The merchant has reached one of its limits, such as `max_keys` or `max_deposit_addresses`.",
    "remedy": "Revoke or cancel what you do not need, or ask the operator to raise `details.setting`."
  },
  "ASSET_NOT_FOUND": {
    "status": 404,
    "message": "This gateway has no such currency on that network. See GET /v1/currencies.",
    "cause": "The gateway has no such currency on that network.",
    "remedy": "Choose a pair from `GET /v1/currencies`."
  },
  "INVALID_DESTINATION": {
    "status": 400,
    "message": "The address cannot receive on this network. Check it, and its checksum.",
    "cause": "The address is malformed, fails its checksum, or is the zero address or a token's own contract.",
    "remedy": "Copy the address again from its owner, and check the network."
  },
  "BELOW_MINIMUM": {
    "status": 400,
    "message": "The amount is below the minimum for this asset. See min_amount in GET /v1/currencies.",
    "cause": "The amount is under the asset's `min_amount`.",
    "remedy": "Use at least `details.min_amount`."
  },
  "INSUFFICIENT_BALANCE": {
    "status": 400,
    "message": "Insufficient balance. Deposit more, or send less.",
    "cause": "The available balance does not cover the amount and its fee, or another balance of the merchant is negative.",
    "remedy": "Deposit more of the asset that the details name, or send less."
  },
  "MEMO_NOT_ALLOWED": {
    "status": 400,
    "message": "This network does not carry a memo. Leave it out.",
    "cause": "A memo was given for a network that has none.",
    "remedy": "Leave out `memo`."
  },
  "DAILY_CAP_EXCEEDED": {
    "status": 403,
    "message": "This would pass the daily cap for this asset. Send less, or wait.",
    "cause": "With what left in the last 24 hours, this would pass the merchant's cap for the asset.",
    "remedy": "Send at most `details.remaining`, wait, or ask the operator for a higher cap."
  },
  "NO_HOT_WALLET": {
    "status": 502,
    "retry": true,
    "message": "The gateway cannot sign on this network now. Nothing was held; try again later.",
    "cause": "Nothing can sign on that network. Nothing was held.",
    "remedy": "Retry later. The operator must provide a signing key."
  },
  "BROADCAST_REJECTED": {
    "status": 502,
    "message": "The network will never accept this transfer, and the money is back in the balance. Check the recipient before you send a new one.",
    "cause": "The transfer can never be mined, for example because it fails simulation. The hold is back.",
    "remedy": "Read the withdrawal's `failure`, and make a new withdrawal with a new key."
  },
  "POOL_EXHAUSTED": {
    "status": 503,
    "retry": true,
    "retry_after": 5,
    "message": "No deposit address is free. Try again shortly, or cancel open invoices.",
    "cause": "Open invoices hold the merchant's `max_open_addresses`.",
    "remedy": "Retry, or cancel invoices that will not be paid."
  },
  "PAYOUTS_DISABLED": {
    "status": 503,
    "retry": true,
    "retry_after": 120,
    "message": "The operator has paused outgoing payments. Try again later.",
    "cause": "The operator turned on `payouts_paused`.",
    "remedy": "Retry later."
  },
  "REFUNDS_DISABLED": {
    "status": 503,
    "retry": true,
    "retry_after": 120,
    "message": "The operator has paused refunds. Try again later.",
    "cause": "The operator turned on `refunds_paused`.",
    "remedy": "Retry later."
  },
  "PAY_IN_ASSET_NOT_ALLOWED": {
    "status": 400,
    "message": "This merchant does not take payment in that asset. Choose another, or ask the operator.",
    "cause": "The asset is not among the merchant's `pay_in_assets`.",
    "remedy": "Choose an enabled asset, or ask the operator to enable this one."
  },
  "REFUND_EXCEEDS_NET": {
    "status": 400,
    "message": "The refund is more than what is left to refund. Refund less.",
    "cause": "With earlier refunds, this would pass what was received less its fee.",
    "remedy": "Refund at most `details.refundable`, or leave out `amount`."
  },
  "INVOICE_NOT_FOUND": {
    "status": 404,
    "message": "There is no such invoice. Check the id.",
    "cause": "The merchant has no invoice with this id.",
    "remedy": "Check the id."
  },
  "PAYOUT_NOT_FOUND": {
    "status": 404,
    "message": "There is no such payout. Check the id.",
    "cause": "The merchant has no payout with this id.",
    "remedy": "Check the id."
  },
  "REFUND_NOT_FOUND": {
    "status": 404,
    "message": "There is no such refund. Check the id.",
    "cause": "The merchant has no refund with this id.",
    "remedy": "Check the id."
  },
  "INVOICE_NOT_CANCELLABLE": {
    "status": 409,
    "message": "Only an invoice that awaits its deposit can be cancelled. Read it to see where it stands.",
    "cause": "The invoice is not `awaiting_deposit`.",
    "remedy": "Read the invoice. If it has money, refund it."
  },
  "INVOICE_NOT_REFUNDABLE": {
    "status": 409,
    "message": "Only an invoice that is paid, or closed with money in it, can be refunded. Read it to see where it stands.",
    "cause": "The invoice is still open, or has no money in it.",
    "remedy": "Wait until the invoice is paid or has expired."
  },
  "BELOW_MINIMUM_ORDER": {
    "status": 422,
    "message": "No provider sells so little energy. Order more.",
    "cause": "The order is valid, but under every provider's minimum.",
    "remedy": "Order at least `details.minimum`."
  },
  "PRICE_EXCEEDED": {
    "status": 422,
    "message": "The best price is above max_price_sun. Raise it, or try again later.",
    "cause": "The best price is over `max_price_sun`.",
    "remedy": "Raise `max_price_sun` to `details.best_price_sun`, or wait."
  },
  "PROVIDER_UNAVAILABLE": {
    "status": 503,
    "retry": true,
    "retry_after": 5,
    "message": "No provider can fill this order now. Try again shortly.",
    "cause": "No energy provider can fill the order.",
    "remedy": "Retry, or change the amount or duration."
  },
  "INSUFFICIENT_LIQUIDITY": {
    "status": 422,
    "message": "No offer matched in time. Raise max_rate, ask for less, or try again later.",
    "cause": "No offer matched within the window.",
    "remedy": "Raise `max_rate` or `window_seconds`, or ask for less."
  },
  "COUNTERPARTY_INACTIVE": {
    "status": 409,
    "message": "The counterparty is not active, so none of its coins can leave. Make it active first.",
    "cause": "The merchant that made the offer is suspended, banned or disabled.",
    "remedy": "Set the counterparty's `status` to `active`, and send the request again."
  },
  "NOT_TH": {
    "status": 422,
    "message": "This route is for merchants in Thailand. Use POST /v1/matched-payments.",
    "cause": "The route is for Thailand, and the merchant's `country` is not `TH`.",
    "remedy": "Use `POST /v1/matched-payments`, or ask the operator to correct the country."
  },
  "INVALID_STATE_TRANSITION": {
    "status": 412,
    "message": "The payment cannot go to that state from where it is. Read it to see where it stands.",
    "cause": "A card or ACH payment cannot go to that state.",
    "remedy": "Read the payment to see where it stands."
  },
  "CARD_DECLINED": {
    "status": 422,
    "message": "The card was declined. Ask the customer for another.",
    "cause": "The processor refused the card.",
    "remedy": "Ask the customer for another way to pay."
  },
  "ACH_INSUFFICIENT_FUNDS": {
    "status": 422,
    "message": "The bank account has too little money. Ask the customer for another way to pay.",
    "cause": "The processor refused the debit at once for lack of funds.",
    "remedy": "Ask the customer for another way to pay."
  },
  "ACH_ACCOUNT_CLOSED": {
    "status": 422,
    "message": "This bank account is closed. Ask the customer for another.",
    "cause": "An earlier debit of this account was returned with R02.",
    "remedy": "Ask the customer for another account."
  },
  "ACH_UNAUTHORIZED_DEBIT": {
    "status": 422,
    "message": "The holder of this bank account disputed an earlier debit. Ask the customer for another way to pay.",
    "cause": "An earlier debit of this account was returned with R07 or R10.",
    "remedy": "Ask the customer for another way to pay."
  },
  "ACH_ACCOUNT_FROZEN": {
    "status": 422,
    "message": "This bank account is frozen. Ask the customer for another.",
    "cause": "An earlier debit of this account was returned with R16.",
    "remedy": "Ask the customer for another account."
  },
  "CUSTOMER_BLOCKED": {
    "status": 423,
    "message": "This customer is blocked. Contact the operator.",
    "cause": "The processor or the operator blocked the customer.",
    "remedy": "Contact the operator."
  },
  "REVERIFICATION_REQUIRED": {
    "status": 428,
    "message": "The customer must verify again. Send them to the verification URL, then repeat this request.",
    "cause": "The customer's verification has lapsed.",
    "remedy": "Send the customer to `details.verification_url`, then repeat the request.",
    "action_url": "verification_url"
  },
  "KYC_REQUIRED": {
    "status": 451,
    "message": "The customer must prove their identity. Send them to the KYC URL, then repeat this request.",
    "cause": "The processor or the merchant's `kyc_threshold` requires the customer's identity.",
    "remedy": "Send the customer to `details.kyc_url`, then repeat the request.",
    "action_url": "kyc_url"
  },
  "PROCESSOR_UNAVAILABLE": {
    "status": 502,
    "retry": true,
    "message": "The payment processor cannot be reached, and nobody was charged. Try again shortly.",
    "cause": "The processor is down. Nobody was charged.",
    "remedy": "Retry. If the attempt is on record as failed, the details name it, and the retry is a new one."
  }
};

export const profiles: Record<ErrorProfile, Profile> = {
  "standard": {
    "description": "The catalogue as it stands, with typed details.",
    "envelope": {
      "success": false,
      "message": "$message",
      "error": {
        "code": "$code",
        "message": "$message",
        "request_id": "$request_id",
        "details": "$details"
      }
    }
  },
  "detailed": {
    "description": "Few, broad codes. A validation error maps each field to its fault.",
    "envelope": {
      "error": {
        "code": "$code",
        "message": "$message",
        "details": "$details"
      }
    },
    "issues": {
      "too_small": "Must be at least {limit}",
      "too_big": "Must be at most {limit}"
    },
    "rules": [
      {
        "statuses": [
          401
        ],
        "code": "UNAUTHORIZED"
      },
      {
        "statuses": [
          403
        ],
        "code": "FORBIDDEN"
      },
      {
        "statuses": [
          404
        ],
        "code": "NOT_FOUND"
      },
      {
        "statuses": [
          500
        ],
        "code": "INTERNAL_ERROR"
      },
      {
        "causes": [
          "VALIDATION_ERROR"
        ],
        "message": "Invalid request parameters",
        "details": "$fields"
      },
      {
        "causes": [
          "IDEMPOTENCY_MISMATCH"
        ],
        "code": "DUPLICATE_REQUEST"
      },
      {
        "causes": [
          "IDEMPOTENCY_IN_PROGRESS"
        ],
        "status": 503
      },
      {
        "causes": [
          "INSUFFICIENT_BALANCE"
        ],
        "status": 422
      },
      {
        "causes": [
          "INVALID_DESTINATION"
        ],
        "status": 422,
        "code": "INVALID_ADDRESS"
      },
      {
        "causes": [
          "API_KEY_LOCKED"
        ],
        "code": "RATE_LIMITED"
      }
    ]
  },
  "flagged": {
    "description": "A `success` flag beside a code and a message. `Idempotency-Key` is at most 64 characters.",
    "envelope": {
      "success": false,
      "error": {
        "code": "$code",
        "message": "$message"
      }
    },
    "idempotency_key": {
      "max_length": 64
    },
    "issue_lines": {
      "decimal": "{field} must be a positive decimal string",
      "positive": "{field} must be a positive decimal string"
    },
    "rules": [
      {
        "causes": [
          "VALIDATION_ERROR"
        ],
        "status": 400
      },
      {
        "causes": [
          "API_KEY_REVOKED",
          "API_KEY_EXPIRED"
        ],
        "code": "API_KEY_EXPIRED"
      },
      {
        "statuses": [
          401
        ],
        "code": "UNAUTHORIZED"
      },
      {
        "causes": [
          "IP_NOT_ALLOWED"
        ],
        "code": "IP_NOT_WHITELISTED"
      },
      {
        "statuses": [
          403
        ],
        "code": "FORBIDDEN"
      },
      {
        "statuses": [
          404
        ],
        "code": "NOT_FOUND"
      },
      {
        "causes": [
          "IDEMPOTENCY_IN_PROGRESS"
        ],
        "status": 503
      },
      {
        "statuses": [
          409
        ],
        "code": "CONFLICT"
      },
      {
        "causes": [
          "INVALID_STATE_TRANSITION"
        ],
        "status": 409,
        "code": "CONFLICT"
      },
      {
        "causes": [
          "UNCLASSIFIED_ERROR"
        ],
        "code": "INTERNAL"
      }
    ]
  },
  "flat": {
    "description": "A message and nothing else. The messages are fixed English text, for clients that match on them.",
    "envelope": {
      "success": false,
      "message": "$message"
    },
    "translate": false,
    "rules": [
      {
        "causes": [
          "API_KEY_EXPIRED"
        ],
        "message": "API key has been revoked"
      },
      {
        "causes": [
          "API_KEY_LOCKED"
        ],
        "message": "Rate limit exceeded"
      },
      {
        "causes": [
          "IDEMPOTENCY_IN_PROGRESS"
        ],
        "status": 503
      }
    ]
  },
  "lowercase": {
    "description": "Codes in lower case. 400 means that the request could not be read, and 422 that it was refused.",
    "envelope": {
      "error": {
        "code": "$code",
        "message": "$message",
        "details": "$details"
      }
    },
    "code_case": "lower",
    "rules": [
      {
        "causes": [
          "VALIDATION_ERROR"
        ],
        "issue": {
          "rules": [
            "not_json",
            "required"
          ]
        },
        "status": 400,
        "code": "invalid_request"
      },
      {
        "causes": [
          "VALIDATION_ERROR"
        ],
        "issue": {
          "field": "amount",
          "rules": [
            "cents"
          ]
        },
        "code": "invalid_amount",
        "message": "Amount must be a positive integer in cents.",
        "details": {
          "field": "$field",
          "provided": "$provided",
          "expected": "positive integer"
        }
      },
      {
        "causes": [
          "VALIDATION_ERROR"
        ],
        "issue": {
          "field": "amount"
        },
        "code": "invalid_amount"
      },
      {
        "statuses": [
          400
        ],
        "status": 422
      },
      {
        "causes": [
          "RATE_LIMITED"
        ],
        "code": "rate_limit_exceeded"
      },
      {
        "causes": [
          "IDEMPOTENCY_IN_PROGRESS"
        ],
        "status": 503
      }
    ]
  },
  "problem": {
    "description": "RFC 9457 problem details. The code, the request id and the details are extension members.",
    "content_type": "application/problem+json",
    "envelope": {
      "type": "$docs_url",
      "title": "$title",
      "status": "$status",
      "detail": "$message",
      "code": "$code",
      "request_id": "$request_id",
      "...": "$details"
    }
  },
  "traced": {
    "description": "Every error names its request, and every merchant POST outside the sandbox must carry `Idempotency-Key`.",
    "envelope": {
      "error": {
        "code": "$code",
        "message": "$message",
        "request_id": "$request_id"
      }
    },
    "idempotency_key": {
      "required": true,
      "except_under": "/v1/sandbox"
    },
    "rules": [
      {
        "causes": [
          "VALIDATION_ERROR"
        ],
        "status": 400,
        "code": "INVALID_INPUT"
      },
      {
        "causes": [
          "MISSING_CREDENTIALS"
        ],
        "code": "MISSING_API_KEY"
      },
      {
        "causes": [
          "INVALID_TOKEN",
          "INVALID_SIGNATURE"
        ],
        "code": "INVALID_API_KEY"
      },
      {
        "causes": [
          "API_KEY_EXPIRED"
        ],
        "code": "API_KEY_REVOKED"
      },
      {
        "causes": [
          "IDEMPOTENCY_MISMATCH",
          "DUPLICATE_ORDER_ID"
        ],
        "code": "DUPLICATE"
      },
      {
        "causes": [
          "RATE_LIMITED"
        ],
        "code": "RATE_LIMIT"
      },
      {
        "causes": [
          "INSUFFICIENT_BALANCE"
        ],
        "message": "insufficient balance: requested {requested_units}, available {available_units}"
      }
    ]
  }
};

export const locales: Record<string, Locale> & { en: Locale } = {
  "en": {
    "issues": {
      "required": "Field required",
      "unknown_field": "Unknown field; remove it",
      "repeated": "Should be given only once",
      "misspelt": "Unknown parameter; did you mean {expected}?",
      "not_null": "Input should be a value, or be left out to mean all that is left; null could mean either",
      "not_json": "Input should be valid JSON in UTF-8 ({expected})",
      "too_deep": "Input should be nested at most {limit} levels deep",
      "too_large": "Input should be at most {limit} bytes as JSON",
      "type": "Input should be of type {expected}",
      "too_short": "String should have at least {limit|character|characters}",
      "too_long": "String should have at most {limit|character|characters}",
      "too_small": "Input should be greater than or equal to {limit}",
      "too_big": "Input should be less than or equal to {limit}",
      "too_few": "List should have at least {limit|item|items}",
      "too_many": "List should have at most {limit|item|items}",
      "enum": "Input should be one of {expected}",
      "pattern": "String should match {expected}",
      "text": "Text should have no NUL character or lone surrogate",
      "inexact": "A number this large loses digits; send it as a string",
      "positive": "Input should be greater than 0",
      "decimal": "Input should be a decimal string such as \"50.25\", with no sign, exponent or comma",
      "decimals": "Input should have at most {limit|decimal place|decimal places}",
      "cents": "Input should be a positive whole number of cents",
      "exactly": "Input should be {expected}",
      "at_most": "Input should be at most {expected}",
      "exclusive": "Input should be left out when {expected} is given",
      "date_time": "Input should be an RFC 3339 time such as 2027-01-15T09:30:00Z",
      "future": "Input should be in the future",
      "email": "Input should be an email address",
      "ip_range": "Input should be an IP address or a CIDR range",
      "uri": "Input should be an absolute URL, with no line break or backslash",
      "http_url": "Input should be an http or https URL",
      "url_port": "Input should be a URL with a port above 0",
      "public_url": "Input should be a URL at a public address",
      "sandbox_url": "Input should be a URL at a public or loopback address",
      "endpoint_limit": "Input should be within the limit of {limit} endpoints, so delete one first",
      "currency_code": "Input should be an ISO 4217 currency code",
      "promptpay_currency": "Input should be THB for PromptPay",
      "promptpay_id": "Input should be a Thai mobile number, such as 081-234-5678, or a 13-digit tax id",
      "tax_id": "Input should be a tax id whose last digit checks the other twelve",
      "routing_number": "Input should be a routing number; this one fails its checksum",
      "card_number": "Input should be the processor's token, never a card number",
      "no_processor": "Input should be one that the operator has set up; this gateway has no processor",
      "bank_account": "Input should be a bank account that the processor accepts",
      "return_file": "Input should be a whole NACHA return file ({expected})",
      "uncovered": "Input should be a merchant whose available balance covers the transaction",
      "unmatched": "Input should be an open withdrawal that this transaction pays exactly, and there is none",
      "unnamed": "Input should be the withdrawal that this transaction pays ({expected}), unless pays_no_withdrawal is true",
      "unconfirmed": "Input should be a transaction with {limit|confirmation|confirmations}",
      "invalid": "Input should be {expected}"
    }
  },
  "es": {
    "issues": {
      "required": "Campo obligatorio",
      "unknown_field": "Campo desconocido; elimínelo",
      "repeated": "Debe aparecer una sola vez",
      "misspelt": "Parámetro desconocido; ¿quiso decir {expected}?",
      "not_null": "Debe ser un valor, u omitirse para indicar todo lo que queda; null es ambiguo",
      "not_json": "Debe ser JSON válido en UTF-8",
      "too_deep": "Debe tener como máximo {limit} niveles de anidación",
      "too_large": "Debe ocupar como máximo {limit} bytes en JSON",
      "type": "Debe ser de tipo {expected}",
      "too_long": "Debe tener como máximo {limit|carácter|caracteres}",
      "too_small": "Debe ser mayor o igual que {limit}",
      "too_big": "Debe ser menor o igual que {limit}",
      "too_few": "La lista debe tener al menos {limit|elemento|elementos}",
      "too_many": "La lista debe tener como máximo {limit|elemento|elementos}",
      "enum": "Debe ser uno de {expected}",
      "pattern": "Debe coincidir con {expected}",
      "text": "El texto no debe contener NUL ni un sustituto suelto",
      "inexact": "Un número tan grande pierde dígitos; envíelo como cadena",
      "decimal": "Debe ser una cadena decimal como \"50.25\", sin signo, exponente ni coma",
      "decimals": "Debe tener como máximo {limit|decimal|decimales}",
      "cents": "Debe ser un número entero y positivo de centavos",
      "exactly": "Debe ser {expected}",
      "at_most": "Debe ser como máximo {expected}",
      "exclusive": "Debe omitirse cuando se indica {expected}",
      "date_time": "Debe ser una fecha y hora RFC 3339, como 2027-01-15T09:30:00Z",
      "future": "Debe estar en el futuro",
      "email": "Debe ser una dirección de correo electrónico",
      "ip_range": "Debe ser una dirección IP o un rango CIDR",
      "uri": "Debe ser una URL absoluta, sin saltos de línea ni barras invertidas",
      "http_url": "Debe ser una URL http o https",
      "url_port": "Debe ser una URL con un puerto mayor que 0",
      "public_url": "Debe ser una URL con una dirección pública",
      "sandbox_url": "Debe ser una URL con una dirección pública o de bucle local",
      "endpoint_limit": "Se ha alcanzado el límite de {limit} destinos; elimine uno primero",
      "currency_code": "Debe ser un código de moneda ISO 4217",
      "promptpay_currency": "Debe ser THB para PromptPay",
      "promptpay_id": "Debe ser un móvil tailandés, como 081-234-5678, o un número fiscal de 13 dígitos",
      "tax_id": "Debe ser un número fiscal con el dígito de control correcto",
      "routing_number": "Debe ser un número de ruta bancaria; este no supera su suma de control",
      "card_number": "Debe ser el token del procesador, nunca un número de tarjeta",
      "no_processor": "Debe ser un método que el operador haya configurado; esta pasarela no tiene procesador",
      "bank_account": "Debe ser una cuenta bancaria que el procesador acepte",
      "return_file": "Debe ser un archivo NACHA de devoluciones completo ({expected})",
      "uncovered": "Debe ser un comercio cuyo saldo disponible cubra la transacción",
      "unmatched": "Debe ser un retiro abierto que esta transacción pague exactamente, y no hay ninguno",
      "unnamed": "Debe ser el retiro que paga esta transacción ({expected}), salvo que pays_no_withdrawal sea true",
      "unconfirmed": "Debe ser una transacción con {limit|confirmación|confirmaciones}",
      "invalid": "Debe ser como lo describe la referencia"
    },
    "causes": {
      "INVALID_TOKEN": "El token no es válido o ha caducado. Solicite uno nuevo.",
      "API_KEY_EXPIRED": "Este secreto ha caducado. Use el secreto actual de la clave o una clave nueva.",
      "MERCHANT_SUSPENDED": "Este comercio está suspendido. Contacte con el operador.",
      "MERCHANT_BANNED": "Este comercio está vetado. Contacte con el operador.",
      "API_KEY_LOCKED": "Llegaron demasiados secretos incorrectos desde esta dirección. Corrija el secreto e inténtelo más tarde.",
      "MERCHANT_DISABLED": "El operador ha pausado este comercio. Inténtelo más tarde.",
      "MAINTENANCE": "La pasarela está en mantenimiento. Inténtelo más tarde.",
      "SERVICE_UNAVAILABLE": "La pasarela no puede atender esta solicitud ahora. Reinténtela con la misma Idempotency-Key.",
      "INTERNAL_ERROR": "La pasarela ha fallado. Reintente con la misma Idempotency-Key e informe del id de la solicitud si vuelve a fallar.",
      "UNCLASSIFIED_ERROR": "Ha ocurrido algo inesperado. Reintente con la misma Idempotency-Key e informe del id de la solicitud si se repite.",
      "NOT_FOUND": "Aquí no hay nada. Revise la ruta y el id.",
      "METHOD_NOT_ALLOWED": "Esta ruta no admite ese método. Use uno de la cabecera Allow.",
      "PAYLOAD_TOO_LARGE": "El cuerpo de la solicitud es demasiado grande. Envíe uno más pequeño.",
      "UNSUPPORTED_MEDIA_TYPE": "El Content-Type falta o es incorrecto. Envíe el que admite la operación, que para JSON es application/json en UTF-8.",
      "IDEMPOTENCY_REQUIRED": "Esta solicitud necesita la cabecera Idempotency-Key. Añádala y envíela de nuevo.",
      "IDEMPOTENCY_IN_PROGRESS": "La primera solicitud con esta Idempotency-Key sigue en curso. Reintente en breve con la misma clave.",
      "DUPLICATE_ORDER_ID": "Este order_id ya está en uso. Consulte el existente o elija otro.",
      "CONFLICT": "El estado actual del objeto no lo permite. Vuelva a leerlo antes de reintentar.",
      "LIMIT_REACHED": "El comercio ha alcanzado su límite. Cierre algunos elementos o pida al operador que lo aumente.",
      "ASSET_NOT_FOUND": "Esta pasarela no tiene esa moneda en esa red. Consulte GET /v1/currencies.",
      "INVALID_DESTINATION": "La dirección no puede recibir en esta red. Revísela, junto con su suma de verificación.",
      "BELOW_MINIMUM": "El importe es inferior al mínimo de este activo. Consulte min_amount en GET /v1/currencies.",
      "INSUFFICIENT_BALANCE": "Saldo insuficiente. Deposite más o envíe menos.",
      "MEMO_NOT_ALLOWED": "Esta red no admite memo. Omítalo.",
      "DAILY_CAP_EXCEEDED": "Se superaría el límite diario de este activo. Envíe menos o espere.",
      "NO_HOT_WALLET": "La pasarela no puede firmar ahora en esta red. No se retuvo nada; inténtelo más tarde.",
      "BROADCAST_REJECTED": "La red nunca aceptará esta transferencia y el dinero ha vuelto al saldo. Revise el destinatario antes de enviar otra.",
      "POOL_EXHAUSTED": "No hay ninguna dirección de depósito libre. Inténtelo en breve o cancele facturas abiertas.",
      "PAYOUTS_DISABLED": "El operador ha pausado los pagos salientes. Inténtelo más tarde.",
      "REFUNDS_DISABLED": "El operador ha pausado los reembolsos. Inténtelo más tarde.",
      "PAY_IN_ASSET_NOT_ALLOWED": "Este comercio no acepta pagos en ese activo. Elija otro o consulte al operador.",
      "REFUND_EXCEEDS_NET": "El reembolso supera lo que queda por reembolsar. Reembolse menos.",
      "INVOICE_NOT_FOUND": "No existe esa factura. Revise el id.",
      "PAYOUT_NOT_FOUND": "No existe ese pago saliente. Revise el id.",
      "REFUND_NOT_FOUND": "No existe ese reembolso. Revise el id.",
      "INVOICE_NOT_CANCELLABLE": "Solo se puede cancelar una factura que espera su depósito. Consúltela para ver su estado.",
      "INVOICE_NOT_REFUNDABLE": "Solo se puede reembolsar una factura pagada, o cerrada con dinero. Consúltela para ver su estado.",
      "BELOW_MINIMUM_ORDER": "Ningún proveedor vende tan poca energía. Pida más.",
      "PRICE_EXCEEDED": "El mejor precio supera max_price_sun. Auméntelo o inténtelo más tarde.",
      "PROVIDER_UNAVAILABLE": "Ningún proveedor puede servir este pedido ahora. Inténtelo en breve.",
      "INSUFFICIENT_LIQUIDITY": "Ninguna oferta coincidió a tiempo. Aumente max_rate, pida menos o inténtelo más tarde.",
      "COUNTERPARTY_INACTIVE": "La contraparte no está activa, así que sus monedas no pueden salir. Actívela primero.",
      "NOT_TH": "Esta ruta es para comercios de Tailandia. Use POST /v1/matched-payments.",
      "INVALID_STATE_TRANSITION": "El pago no puede pasar a ese estado desde el actual. Consúltelo para ver su estado.",
      "CARD_DECLINED": "La tarjeta fue rechazada. Pida otra al cliente.",
      "ACH_INSUFFICIENT_FUNDS": "La cuenta bancaria no tiene fondos suficientes. Pida al cliente otra forma de pago.",
      "ACH_ACCOUNT_CLOSED": "Esta cuenta bancaria está cerrada. Pida otra al cliente.",
      "ACH_UNAUTHORIZED_DEBIT": "El titular de esta cuenta impugnó un cargo anterior. Pida al cliente otra forma de pago.",
      "ACH_ACCOUNT_FROZEN": "Esta cuenta bancaria está congelada. Pida otra al cliente.",
      "CUSTOMER_BLOCKED": "Este cliente está bloqueado. Contacte con el operador.",
      "REVERIFICATION_REQUIRED": "El cliente debe verificarse de nuevo. Envíelo a la URL de verificación y repita esta solicitud.",
      "KYC_REQUIRED": "El cliente debe acreditar su identidad. Envíelo a la URL de KYC y repita esta solicitud.",
      "PROCESSOR_UNAVAILABLE": "No se puede contactar con el procesador de pagos y no se cobró a nadie. Inténtelo en breve."
    }
  },
  "th": {
    "issues": {
      "required": "ต้องระบุฟิลด์นี้",
      "unknown_field": "ไม่รู้จักฟิลด์นี้ โปรดลบออก",
      "repeated": "ต้องระบุเพียงครั้งเดียว",
      "misspelt": "ไม่รู้จักพารามิเตอร์นี้ หมายถึง {expected} หรือไม่",
      "not_null": "ต้องระบุค่า หรือละไว้เพื่อหมายถึงยอดที่เหลือทั้งหมด เพราะ null มีความหมายกำกวม",
      "not_json": "ต้องเป็น JSON ที่ถูกต้องในรูปแบบ UTF-8",
      "too_deep": "ซ้อนกันได้ไม่เกิน {limit} ชั้น",
      "too_large": "ต้องมีขนาดไม่เกิน {limit} ไบต์เมื่อเป็น JSON",
      "type": "ต้องเป็นชนิด {expected}",
      "too_long": "ต้องมีไม่เกิน {limit} อักขระ",
      "too_small": "ต้องมากกว่าหรือเท่ากับ {limit}",
      "too_big": "ต้องน้อยกว่าหรือเท่ากับ {limit}",
      "too_few": "ต้องมีอย่างน้อย {limit} รายการ",
      "too_many": "ต้องมีไม่เกิน {limit} รายการ",
      "enum": "ต้องเป็นค่าใดค่าหนึ่งใน {expected}",
      "pattern": "ต้องตรงกับรูปแบบ {expected}",
      "text": "ข้อความต้องไม่มีอักขระ NUL หรือ surrogate ที่ไม่มีคู่",
      "inexact": "ตัวเลขที่ใหญ่เช่นนี้จะสูญเสียความแม่นยำ โปรดส่งเป็นสตริง",
      "decimal": "ต้องเป็นสตริงทศนิยม เช่น \"50.25\" โดยไม่มีเครื่องหมาย เลขชี้กำลัง หรือจุลภาค",
      "decimals": "ต้องมีทศนิยมไม่เกิน {limit} ตำแหน่ง",
      "cents": "ต้องเป็นจำนวนเต็มบวกในหน่วยเซนต์",
      "exactly": "ต้องเป็น {expected}",
      "at_most": "ต้องไม่เกิน {expected}",
      "exclusive": "ต้องไม่ระบุเมื่อมี {expected}",
      "date_time": "ต้องเป็นเวลาตาม RFC 3339 เช่น 2027-01-15T09:30:00Z",
      "future": "ต้องเป็นเวลาในอนาคต",
      "email": "ต้องเป็นที่อยู่อีเมล",
      "ip_range": "ต้องเป็นที่อยู่ IP หรือช่วง CIDR",
      "uri": "ต้องเป็น URL แบบเต็ม โดยไม่มีการขึ้นบรรทัดใหม่หรือเครื่องหมายแบ็กสแลช",
      "http_url": "ต้องเป็น URL แบบ http หรือ https",
      "url_port": "ต้องเป็น URL ที่มีพอร์ตมากกว่า 0",
      "public_url": "ต้องเป็น URL ที่ชี้ไปยังที่อยู่สาธารณะ",
      "sandbox_url": "ต้องเป็น URL ที่ชี้ไปยังที่อยู่สาธารณะหรือลูปแบ็ก",
      "endpoint_limit": "มีปลายทางครบ {limit} รายการแล้ว โปรดลบออกก่อนหนึ่งรายการ",
      "currency_code": "ต้องเป็นรหัสสกุลเงินตาม ISO 4217",
      "promptpay_currency": "ต้องเป็น THB สำหรับพร้อมเพย์",
      "promptpay_id": "ต้องเป็นเบอร์มือถือไทย เช่น 081-234-5678 หรือเลขประจำตัวผู้เสียภาษี 13 หลัก",
      "tax_id": "ต้องเป็นเลขประจำตัวผู้เสียภาษีที่หลักตรวจสอบถูกต้อง",
      "routing_number": "ต้องเป็นหมายเลขเส้นทางธนาคาร หมายเลขนี้ไม่ผ่านการตรวจสอบ",
      "card_number": "ต้องเป็นโทเค็นของผู้ประมวลผล ห้ามใช้หมายเลขบัตร",
      "no_processor": "ต้องเป็นวิธีที่ผู้ดูแลระบบตั้งค่าไว้ เกตเวย์นี้ไม่มีผู้ประมวลผล",
      "bank_account": "ต้องเป็นบัญชีธนาคารที่ผู้ประมวลผลยอมรับ",
      "return_file": "ต้องเป็นไฟล์รายการตีกลับ NACHA ที่สมบูรณ์ ({expected})",
      "uncovered": "ต้องเป็นร้านค้าที่มียอดเงินพร้อมใช้เพียงพอสำหรับธุรกรรมนี้",
      "unmatched": "ต้องเป็นรายการถอนที่ค้างอยู่ซึ่งธุรกรรมนี้จ่ายตรงยอด แต่ไม่มีรายการดังกล่าว",
      "unnamed": "ต้องเป็นรายการถอนที่ธุรกรรมนี้จ่าย ({expected}) เว้นแต่ pays_no_withdrawal เป็น true",
      "unconfirmed": "ต้องเป็นธุรกรรมที่ได้รับการยืนยันแล้ว {limit} ครั้ง",
      "invalid": "ต้องเป็นไปตามที่เอกสารอ้างอิงระบุ"
    },
    "causes": {
      "INVALID_TOKEN": "โทเค็นไม่ถูกต้องหรือหมดอายุแล้ว โปรดขอโทเค็นใหม่",
      "API_KEY_EXPIRED": "รหัสลับนี้หมดอายุแล้ว โปรดใช้รหัสลับปัจจุบันของคีย์หรือคีย์ใหม่",
      "MERCHANT_SUSPENDED": "ร้านค้านี้ถูกระงับ โปรดติดต่อผู้ดูแลระบบ",
      "MERCHANT_BANNED": "ร้านค้านี้ถูกห้ามใช้งาน โปรดติดต่อผู้ดูแลระบบ",
      "API_KEY_LOCKED": "มีการส่งรหัสลับผิดจากที่อยู่นี้หลายครั้งเกินไป โปรดแก้ไขรหัสลับแล้วลองใหม่ภายหลัง",
      "MERCHANT_DISABLED": "ผู้ดูแลระบบพักร้านค้านี้ชั่วคราว โปรดลองใหม่ภายหลัง",
      "MAINTENANCE": "เกตเวย์ปิดปรับปรุง โปรดลองใหม่ภายหลัง",
      "SERVICE_UNAVAILABLE": "เกตเวย์ไม่สามารถให้บริการคำขอนี้ได้ในขณะนี้ โปรดลองใหม่ด้วย Idempotency-Key เดิม",
      "INTERNAL_ERROR": "เกตเวย์ขัดข้อง โปรดลองใหม่ด้วย Idempotency-Key เดิม และแจ้งรหัสคำขอหากยังขัดข้อง",
      "UNCLASSIFIED_ERROR": "เกิดเหตุที่ไม่คาดคิด โปรดลองใหม่ด้วย Idempotency-Key เดิม และแจ้งรหัสคำขอหากเกิดซ้ำ",
      "NOT_FOUND": "ไม่พบสิ่งที่ร้องขอ โปรดตรวจสอบเส้นทางและรหัส",
      "METHOD_NOT_ALLOWED": "เส้นทางนี้ไม่รองรับเมธอดดังกล่าว โปรดใช้เมธอดจากส่วนหัว Allow",
      "PAYLOAD_TOO_LARGE": "เนื้อหาคำขอใหญ่เกินไป โปรดลดขนาดลง",
      "UNSUPPORTED_MEDIA_TYPE": "ไม่มี Content-Type หรือระบุไม่ถูกต้อง โปรดส่งชนิดที่รองรับ ซึ่งสำหรับ JSON คือ application/json แบบ UTF-8",
      "IDEMPOTENCY_REQUIRED": "คำขอนี้ต้องมีส่วนหัว Idempotency-Key โปรดเพิ่มแล้วส่งอีกครั้ง",
      "IDEMPOTENCY_IN_PROGRESS": "คำขอแรกที่ใช้ Idempotency-Key นี้ยังทำงานอยู่ โปรดลองใหม่ในอีกสักครู่ด้วยคีย์เดิม",
      "DUPLICATE_ORDER_ID": "order_id นี้ถูกใช้แล้ว โปรดดูรายการเดิมหรือเลือกค่าอื่น",
      "CONFLICT": "สถานะปัจจุบันของรายการไม่อนุญาตให้ทำเช่นนี้ โปรดอ่านรายการอีกครั้งก่อนลองใหม่",
      "LIMIT_REACHED": "ร้านค้ามีรายการประเภทนี้ครบตามขีดจำกัดแล้ว โปรดปิดบางรายการ หรือขอให้ผู้ดูแลระบบเพิ่มขีดจำกัด",
      "ASSET_NOT_FOUND": "เกตเวย์นี้ไม่มีสกุลเงินดังกล่าวบนเครือข่ายนั้น โปรดดู GET /v1/currencies",
      "INVALID_DESTINATION": "ที่อยู่นี้รับเงินบนเครือข่ายนี้ไม่ได้ โปรดตรวจสอบที่อยู่และค่าตรวจสอบ",
      "BELOW_MINIMUM": "จำนวนเงินต่ำกว่าขั้นต่ำของสินทรัพย์นี้ โปรดดู min_amount ใน GET /v1/currencies",
      "INSUFFICIENT_BALANCE": "ยอดเงินไม่เพียงพอ โปรดฝากเพิ่มหรือลดจำนวนที่ส่ง",
      "MEMO_NOT_ALLOWED": "เครือข่ายนี้ไม่รองรับบันทึกช่วยจำ โปรดลบออก",
      "DAILY_CAP_EXCEEDED": "รายการนี้จะเกินวงเงินรายวันของสินทรัพย์นี้ โปรดลดจำนวนหรือรอ",
      "NO_HOT_WALLET": "เกตเวย์ลงนามบนเครือข่ายนี้ไม่ได้ในขณะนี้ ไม่มีการกันเงินไว้ โปรดลองใหม่ภายหลัง",
      "BROADCAST_REJECTED": "เครือข่ายจะไม่รับการโอนนี้ และเงินกลับเข้ายอดคงเหลือแล้ว โปรดตรวจสอบผู้รับก่อนส่งรายการใหม่",
      "POOL_EXHAUSTED": "ไม่มีที่อยู่รับฝากว่าง โปรดลองใหม่ในอีกสักครู่หรือยกเลิกใบแจ้งหนี้ที่เปิดอยู่",
      "PAYOUTS_DISABLED": "ผู้ดูแลระบบพักการจ่ายเงินออกชั่วคราว โปรดลองใหม่ภายหลัง",
      "REFUNDS_DISABLED": "ผู้ดูแลระบบพักการคืนเงินชั่วคราว โปรดลองใหม่ภายหลัง",
      "PAY_IN_ASSET_NOT_ALLOWED": "ร้านค้านี้ไม่รับชำระด้วยสินทรัพย์ดังกล่าว โปรดเลือกสินทรัพย์อื่นหรือสอบถามผู้ดูแลระบบ",
      "REFUND_EXCEEDS_NET": "ยอดคืนเงินเกินจำนวนที่ยังคืนได้ โปรดลดจำนวนลง",
      "INVOICE_NOT_FOUND": "ไม่พบใบแจ้งหนี้นี้ โปรดตรวจสอบรหัส",
      "PAYOUT_NOT_FOUND": "ไม่พบรายการจ่ายเงินนี้ โปรดตรวจสอบรหัส",
      "REFUND_NOT_FOUND": "ไม่พบรายการคืนเงินนี้ โปรดตรวจสอบรหัส",
      "INVOICE_NOT_CANCELLABLE": "ยกเลิกได้เฉพาะใบแจ้งหนี้ที่รอการฝากเงิน โปรดตรวจสอบสถานะ",
      "INVOICE_NOT_REFUNDABLE": "คืนเงินได้เฉพาะใบแจ้งหนี้ที่ชำระแล้วหรือปิดโดยมีเงินอยู่ โปรดตรวจสอบสถานะ",
      "BELOW_MINIMUM_ORDER": "ไม่มีผู้ให้บริการขายพลังงานจำนวนน้อยเช่นนี้ โปรดสั่งเพิ่ม",
      "PRICE_EXCEEDED": "ราคาที่ดีที่สุดสูงกว่า max_price_sun โปรดเพิ่มค่าหรือลองใหม่ภายหลัง",
      "PROVIDER_UNAVAILABLE": "ไม่มีผู้ให้บริการที่รับคำสั่งซื้อนี้ได้ในขณะนี้ โปรดลองใหม่ในอีกสักครู่",
      "INSUFFICIENT_LIQUIDITY": "ไม่มีข้อเสนอที่จับคู่ได้ทันเวลา โปรดเพิ่ม max_rate ลดจำนวน หรือลองใหม่ภายหลัง",
      "COUNTERPARTY_INACTIVE": "คู่ค้าไม่อยู่ในสถานะใช้งาน จึงโอนเหรียญออกไม่ได้ โปรดเปิดใช้งานคู่ค้าก่อน",
      "NOT_TH": "เส้นทางนี้สำหรับร้านค้าในประเทศไทย โปรดใช้ POST /v1/matched-payments",
      "INVALID_STATE_TRANSITION": "การชำระเงินเปลี่ยนจากสถานะปัจจุบันไปเป็นสถานะนั้นไม่ได้ โปรดตรวจสอบสถานะ",
      "CARD_DECLINED": "บัตรถูกปฏิเสธ โปรดขอบัตรอื่นจากลูกค้า",
      "ACH_INSUFFICIENT_FUNDS": "บัญชีธนาคารมีเงินไม่พอ โปรดขอวิธีชำระเงินอื่นจากลูกค้า",
      "ACH_ACCOUNT_CLOSED": "บัญชีธนาคารนี้ปิดแล้ว โปรดขอบัญชีอื่นจากลูกค้า",
      "ACH_UNAUTHORIZED_DEBIT": "เจ้าของบัญชีนี้เคยโต้แย้งการหักเงิน โปรดขอวิธีชำระเงินอื่นจากลูกค้า",
      "ACH_ACCOUNT_FROZEN": "บัญชีธนาคารนี้ถูกอายัด โปรดขอบัญชีอื่นจากลูกค้า",
      "CUSTOMER_BLOCKED": "ลูกค้ารายนี้ถูกบล็อก โปรดติดต่อผู้ดูแลระบบ",
      "REVERIFICATION_REQUIRED": "ลูกค้าต้องยืนยันตัวตนอีกครั้ง โปรดส่งลูกค้าไปยัง URL ยืนยันตัวตน แล้วส่งคำขอนี้อีกครั้ง",
      "KYC_REQUIRED": "ลูกค้าต้องพิสูจน์ตัวตน โปรดส่งลูกค้าไปยัง URL ของ KYC แล้วส่งคำขอนี้อีกครั้ง",
      "PROCESSOR_UNAVAILABLE": "ติดต่อผู้ประมวลผลการชำระเงินไม่ได้ และไม่มีการเรียกเก็บเงิน โปรดลองใหม่ในอีกสักครู่"
    }
  }
};
