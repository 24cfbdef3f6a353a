name: ACH files
x-order: 92
description: NACHA files for the operator's own bank, the returns that come back, and those that need a decision.
