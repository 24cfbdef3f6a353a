name: Payments
x-order: 70
description: Card and ACH payments in US dollars, their refunds, the standing of customers, and settlements.
