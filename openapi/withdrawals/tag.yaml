name: Withdrawals
x-order: 30
description: Money sent to an address on a chain.
