import type { FeatureName } from '@tillgate/contract';
import { access } from './access/index.ts';
import { ach } from './ach/index.ts';
import { checkout } from './checkout/index.ts';
import { custody } from './custody/index.ts';
import { dashboard } from './dashboard/index.ts';
import { deposits } from './deposits/index.ts';
import { energy } from './energy/index.ts';
import type { Feature, Hooks } from './feature.ts';
import { invoices } from './invoices/index.ts';
import { matching } from './matching/index.ts';
import { operator } from './operator/index.ts';
import { payments } from './payments/index.ts';
import { payouts } from './payouts/index.ts';
import { refunds } from './refunds/index.ts';
import { sandbox } from './sandbox/index.ts';
import { system } from './system/index.ts';
import { wallet } from './wallet/index.ts';
import { webhooks } from './webhooks/index.ts';
import { withdrawals } from './withdrawals/index.ts';

/** One for each folder of the contract. */
export const features: { [Name in FeatureName]: Feature<Name> } & Record<string, Hooks & { handlers: object }> = {
  access,
  deposits,
  operator,
  sandbox,
  system,
  wallet,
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
};
