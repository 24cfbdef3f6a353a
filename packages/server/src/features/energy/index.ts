import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import { AUDIT_TIMEOUT_MS, HOUSE } from '../../platform/ledger/index.ts';
import { buyer } from './buyer.ts';
import type { Deps } from './deps.ts';
import { handlers } from './handlers.ts';
import { TRX } from './price.ts';
import { openProviders } from './providers.ts';
import { rentEnergy, rentForTransfer } from './rental.ts';
import * as store from './store.ts';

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
    claims: (snapshot) => store.readClaims(snapshot, { asset: TRX.id, house: HOUSE }, AUDIT_TIMEOUT_MS),
  };
}
