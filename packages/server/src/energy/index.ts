import type { Feature } from '../feature.ts';
import { HOUSE } from '../ledger/index.ts';
import { buyer } from './buyer.ts';
import { handlers } from './handlers.ts';
import { providersOf } from './providers.ts';
import { rentEnergy } from './rental.ts';
import { TRX } from './rows.ts';

export { readProviders } from './providers.ts';

export const energy: Feature<'energy'> = {
  handlers,
  // A mistake in the config stops the start, and not the first order.
  start: (gateway) => void providersOf(gateway),
  workers: (gateway) => [buyer(gateway)],
  rentEnergy,
  claims: {
    held: `SELECT merchant_id, '${TRX.id}'::ident, cost FROM energy_orders WHERE status = 'pending' AND merchant_id <> '${HOUSE}'`,
  },
};
