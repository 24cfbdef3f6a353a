name: Wallet
x-order: 10
description: The assets that the gateway knows, the merchant's balances, and the statement.
