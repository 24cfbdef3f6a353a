// Which control stops which outflow. The table in `docs/controls.md` says the same, and a test proves each of its cells.

export type Pause = 'payouts_paused' | 'refunds_paused';
export type Control = Pause | 'merchant_status' | 'debt' | 'daily_cap' | 'approval';

const CRYPTO = ['payouts_paused', 'merchant_status', 'debt', 'daily_cap'] as const;

// Caps and approval thresholds are set for crypto assets, so they judge no dollars.
const CONTROLS = {
  withdrawal: [...CRYPTO, 'approval'],
  payout: [...CRYPTO, 'approval'],
  refund: ['refunds_paused', ...CRYPTO, 'approval'],
  matched_payment: CRYPTO,
  energy_order: CRYPTO,
  /** A refund of a card or ACH payment, and the credit in a bank file that carries it out. */
  payment_refund: ['refunds_paused', 'merchant_status', 'debt'],
  /** It brings money in, but takes it from a customer's account in the merchant's name. */
  ach_debit: ['merchant_status'],
} as const satisfies Record<string, readonly Control[]>;

export type Outflow = keyof typeof CONTROLS;

export type ControlOf<Kind extends Outflow> = (typeof CONTROLS)[Kind][number];

export const controlsOf = (outflow: Outflow): readonly Control[] => CONTROLS[outflow];
