CurrencyInput:
  type: string
  description: A currency from `GET /v1/currencies`, in any letter case.
  minLength: 1
  maxLength: 32
  examples: [USDT]
NetworkInput:
  type: string
  description: A network from `GET /v1/currencies`, in any letter case.
  minLength: 1
  maxLength: 32
  examples: [ETH]
AddressInput:
  type: string
  description: An address on the network. Space around it is ignored; a mixed-case EVM address must pass its checksum.
  minLength: 10
  maxLength: 128
  examples: ["0x8ba1f109551bD432803012645Ac136ddd64DBA72"]
MemoInput:
  type: string
  description: A public note that travels with the transfer. Only TRON takes one.
  maxLength: 200
ReferenceInput:
  type: string
  description: Your own name for this object.
  minLength: 1
  maxLength: 128
  examples: [order-1042]
Currency: { type: string, description: "The currency, in capitals.", examples: [USDT] }
Network: { type: string, description: "The network, in capitals.", examples: [ETH] }
Address:
  type: string
  description: An address in its canonical spelling.
  examples: ["0x8ba1f109551bD432803012645Ac136ddd64DBA72"]
TxHash:
  type: [string, "null"]
  description: The chain's id for the transaction, once there is one.
  examples: ["0x6b1f0c5d8e2a47b39c0d1e2f3a4b5c6d7e8f90a1b2c3d4e5f60718293a4b5c6d"]
Time: { type: string, format: date-time, description: A time in UTC., examples: ["2027-01-15T09:30:00.000Z"] }
OptionalTime:
  type: [string, "null"]
  format: date-time
  description: "A time in UTC, or `null`."
  examples: [null]
Sequence:
  type: integer
  minimum: 1
  description: Rises with each of the merchant's rows, in the order of their commits, with gaps. Valid as `cursor`.
  examples: [42]
Metadata:
  type: object
  description: Your own data, up to 4 KiB as JSON, returned as it was given.
  additionalProperties: true
  x-max-bytes: 4096
  examples: [{ cart: c-1042 }]
ErrorProfile:
  type: string
  description: The name of an error profile.
  x-enum-of: profiles
Scope:
  type: string
  description: A right that a key may have.
  x-enum-of: scopes
RedirectUrlInput:
  type: string
  format: uri
  description: >-
    Where the checkout page sends the customer after paying. It must be http or https. A URL that is written as a
    browser shows it is accepted too, and is converted to ASCII.
  maxLength: 2048
  examples: ["https://shop.example.com/thanks"]
