name: Custody
x-order: 91
description: The gateway's own wallets on each network, for the operator.
