name: System
x-order: 99
description: Health checks, metrics, the docs and this contract. Only the metrics need credentials.
