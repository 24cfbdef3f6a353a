name: System
x-order: 99
description: Health checks and this contract. They take no credentials and count against no limit.
