name: Checkout
x-order: 43
description: The page where a customer pays. The token in its link is all that these routes ask for.
