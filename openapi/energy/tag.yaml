name: Energy
x-order: 60
description: TRON energy, rented from the cheapest provider and paid for in TRX from your balance.
