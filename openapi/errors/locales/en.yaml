# What a validation message says of one field. English messages for causes are in the catalogue.
# `{limit|item|items}` gives "1 item" or "2 items". `{expected}` is a value or a name, which needs no translating.
issues:
  required: Field required
  unknown_field: Unknown field; remove it
  repeated: Should be given only once
  misspelt: Unknown parameter; did you mean {expected}?
  not_null: Input should be a value, or be left out to mean all that is left; null could mean either
  not_json: Input should be valid JSON in UTF-8 ({expected})
  too_deep: Input should be nested at most {limit} levels deep
  too_large: Input should be at most {limit} bytes as JSON
  type: Input should be of type {expected}
  too_short: String should have at least {limit|character|characters}
  too_long: String should have at most {limit|character|characters}
  too_small: Input should be greater than or equal to {limit}
  too_big: Input should be less than or equal to {limit}
  too_few: List should have at least {limit|item|items}
  too_many: List should have at most {limit|item|items}
  enum: Input should be one of {expected}
  pattern: String should match {expected}
  text: Text should have no NUL character or lone surrogate
  inexact: A number this large loses digits; send it as a string
  positive: Input should be greater than 0
  decimal: Input should be a decimal string such as "50.25", with no sign, exponent or comma
  decimals: Input should have at most {limit|decimal place|decimal places}
  cents: Input should be a positive whole number of cents
  exactly: Input should be {expected}
  at_most: Input should be at most {expected}
  exclusive: Input should be left out when {expected} is given
  date_time: Input should be an RFC 3339 time such as 2027-01-15T09:30:00Z
  future: Input should be in the future
  email: Input should be an email address
  ip_range: Input should be an IP address or a CIDR range
  uri: Input should be an absolute URL, with no line break or backslash
  http_url: Input should be an http or https URL
  url_port: Input should be a URL with a port above 0
  public_url: Input should be a URL at a public address
  sandbox_url: Input should be a URL at a public or loopback address
  endpoint_limit: Input should be within the limit of {limit} endpoints, so delete one first
  currency_code: Input should be an ISO 4217 currency code
  promptpay_currency: Input should be THB for PromptPay
  promptpay_id: Input should be a Thai mobile number, such as 081-234-5678, or a 13-digit tax id
  tax_id: Input should be a tax id whose last digit checks the other twelve
  routing_number: Input should be a routing number; this one fails its checksum
  card_number: Input should be the processor's token, never a card number
  no_processor: Input should be one that the operator has set up; this gateway has no processor
  bank_account: Input should be a bank account that the processor accepts
  return_file: Input should be a whole NACHA return file ({expected})
  uncovered: Input should be a merchant whose available balance covers the transaction
  unmatched: Input should be an open withdrawal that this transaction pays exactly, and there is none
  unnamed: Input should be the withdrawal that this transaction pays ({expected}), unless pays_no_withdrawal is true
  unconfirmed: Input should be a transaction with {limit|confirmation|confirmations}
  invalid: Input should be {expected}
