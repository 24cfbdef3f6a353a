name: Sandbox
x-order: 95
description: >-
  These drive the sandbox's stand-ins for the outside world, never the ledger, and answer once the gateway has caught
  up. A live gateway does not have them.
