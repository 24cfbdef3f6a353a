import type { Story } from '../story.ts';
import { deposit } from './deposits.ts';
import { energyOrder } from './energy.ts';
import { invoice } from './invoices.ts';
import { matchedPayment } from './matching.ts';
import { achPayment, cardPayment, settlement } from './payments.ts';
import { payout } from './payouts.ts';
import { approval, withdrawal } from './withdrawals.ts';

/** A feature that moves money has a story here. */
export const stories: Record<string, Story> = {
  deposit,
  withdrawal,
  approval,
  invoice,
  payout,
  energyOrder,
  matchedPayment,
  cardPayment,
  achPayment,
  settlement,
};
