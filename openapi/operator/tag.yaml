name: Operator
x-order: 90
description: Merchants, switches and the audit. These take the operator token, and every change is recorded.
