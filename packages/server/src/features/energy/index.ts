import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import { buyer } from './buyer.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { openProviders } from './providers.ts';
import { rentEnergy, rentForTransfer } from './rental.ts';
import { TRX } from './rows.ts';

export { readProviders } from './providers.ts';

const serviceOf = (deps: Deps) => ({
  providers: deps.providers,
  rent: bind(deps, rentEnergy),
  rentFor: bind(bind(deps, rentEnergy), rentForTransfer),
});

export type Energy = ReturnType<typeof serviceOf>;

export function createEnergy(given: Omit<Deps, 'providers' | 'slowProviders'>): Offering<Energy> {
  const deps: Deps = { ...given, providers: openProviders(given), slowProviders: new Set() };
  return {
    handlers: bindHandlers(deps, handlers),
    service: serviceOf(deps),
    workers: [buyer(deps)],
    claims: (snapshot) =>
      snapshot(
        `SELECT merchant_id, asset, account, sum(amount) AS amount FROM (SELECT merchant_id, '${TRX.id}', 'held', cost FROM energy_orders WHERE status = 'pending' AND merchant_id <> 'house') c (merchant_id, asset, account, amount) GROUP BY 1, 2, 3`,
        undefined,
        600_000,
      ),
  };
}
