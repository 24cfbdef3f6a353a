name: Invoices
x-order: 40
description: Requests for a crypto payment, each with an address and a checkout page of its own.
