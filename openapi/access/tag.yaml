name: Access
x-order: 80
description: API keys, and the short-lived tokens that stand in for them.
