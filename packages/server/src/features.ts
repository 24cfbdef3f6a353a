import type { FeatureName } from '@tillgate/contract';
import { access } from './access/index.ts';
import { deposits } from './deposits/index.ts';
import type { Feature } from './feature.ts';
import { operator } from './operator/index.ts';
import { sandbox } from './sandbox/index.ts';
import { system } from './system/index.ts';
import { wallet } from './wallet/index.ts';
import { withdrawals } from './withdrawals/index.ts';

/** One for each folder of the contract. */
export const features: { [Name in FeatureName]: Feature<Name> } = {
  access,
  deposits,
  operator,
  sandbox,
  system,
  wallet,
  withdrawals,
};
