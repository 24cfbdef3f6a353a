x-route: GET /v1/currencies
x-client: currencies.list
operationId: listCurrencies
tags: [Wallet]
summary: List currencies
description: Every currency on every network that this gateway serves. Never paged.
x-scope: wallet:read
x-reply:
  list: { $ref: "schemas.yaml#/CurrencyInfo" }
