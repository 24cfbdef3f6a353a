name: Deposits
x-order: 20
description: Addresses that take money in, and what has reached them.
