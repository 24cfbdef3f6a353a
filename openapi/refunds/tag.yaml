name: Refunds
x-order: 41
description: An invoice's money sent back to the customer. Each refund is a withdrawal.
