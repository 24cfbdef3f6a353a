import type { Suite } from '../suite.ts';
import { access } from './access.ts';
import { ach } from './ach.ts';
import { checkout } from './checkout.ts';
import { credentials } from './credentials.ts';
import { custody } from './custody.ts';
import { dashboard } from './dashboard.ts';
import { deposits } from './deposits.ts';
import { energy } from './energy.ts';
import { idempotency } from './idempotency.ts';
import { input } from './input.ts';
import { invoices } from './invoices.ts';
import { matching } from './matching.ts';
import { operator } from './operator.ts';
import { payments } from './payments.ts';
import { payouts } from './payouts.ts';
import { refunds } from './refunds.ts';
import { system } from './system.ts';
import { wallet } from './wallet.ts';
import { webhooks } from './webhooks.ts';
import { withdrawals } from './withdrawals.ts';

export const suites: Suite[] = [
  system,
  input,
  credentials,
  access,
  idempotency,
  operator,
  wallet,
  deposits,
  withdrawals,
  invoices,
  payouts,
  refunds,
  checkout,
  webhooks,
  custody,
  energy,
  matching,
  payments,
  ach,
  dashboard,
];
