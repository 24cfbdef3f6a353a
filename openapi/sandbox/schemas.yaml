Fault:
  type: string
  description: The part that fails.
  enum: [broadcast_rejected, no_hot_wallet, providers_down, processor_down, internal_error, unclassified_error]
