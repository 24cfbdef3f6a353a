import type { Scenario } from '../scenario.ts';
import { deposit } from './deposits.ts';
import { energyOrder } from './energy.ts';
import { invoice } from './invoices.ts';
import { matchedPayment } from './matching.ts';
import { achPayment, cardPayment, settlement } from './payments.ts';
import { payout } from './payouts.ts';
import { approval, withdrawal } from './withdrawals.ts';

/** A feature that moves money has a scenario here. */
export const scenarios: Record<string, Scenario> = {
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
