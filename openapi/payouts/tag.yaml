name: Payouts
x-order: 42
description: One asset sent to many recipients at once. Each recipient's share is a withdrawal.
