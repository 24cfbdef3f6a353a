name: Matched payments
x-order: 62
description: >-
  Local money collected through a counterparty. Your customer pays the counterparty by bank, and the counterparty's
  crypto, held in escrow, goes to you.
