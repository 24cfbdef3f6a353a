// Asks every provider at once. One that misses the deadline is still asked next time, but is not waited for while
// another has a quote, until it answers in time again.

import type { EnergyProvider, Wanted } from '@tillgate/rails/energy';
import { takeFault } from '../../platform/db/sandbox-faults.ts';
import type { Refuse } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import type { Route, Routes } from './store.ts';

const DEADLINE_MS = 2000;

async function ask(deps: Deps, provider: EnergyProvider, wanted: Wanted): Promise<Route | undefined> {
  const signal = AbortSignal.timeout(DEADLINE_MS);
  try {
    const quote = await provider.quote(wanted, signal);
    deps.slowProviders.delete(provider);
    return quote && { ...quote, provider: provider.name, amount: wanted.amount };
  } catch (error) {
    if (signal.aborted) deps.slowProviders.add(provider);
    deps.log.warn({ provider: provider.name, reason: String(error) }, 'an energy provider gave no quote');
    return undefined;
  }
}

/** The quotes of those that can fill what `wantedFrom` asks of them, cheapest first. */
export async function gatherQuotes(deps: Deps, wantedFrom: (provider: EnergyProvider) => Wanted): Promise<Route[]> {
  if (await takeFault(deps, 'providers_down')) return [];
  const routes: Route[] = [];
  const asked = deps.providers.map((provider) => ({
    isSlow: deps.slowProviders.has(provider),
    answered: ask(deps, provider, wantedFrom(provider)).then((route) => route && routes.push(route)),
  }));
  await Promise.all(asked.map(({ isSlow, answered }) => isSlow || answered));
  if (routes.length === 0) await Promise.all(asked.map(({ answered }) => answered));
  return routes.toSorted((a, b) => a.costSun - b.costSun || a.provider.localeCompare(b.provider));
}

/** Refuses with the reason why there is no quote, if there is none. */
export function requireQuotes(
  providers: EnergyProvider[],
  [best, ...others]: Route[],
  amount: number,
  refuse: Refuse<'BELOW_MINIMUM_ORDER' | 'PROVIDER_UNAVAILABLE'>,
): Routes {
  if (best) return [best, ...others];
  const minimum = Math.min(...providers.map((provider) => provider.minimum));
  throw Number.isFinite(minimum) && amount < minimum
    ? refuse('BELOW_MINIMUM_ORDER', { minimum })
    : refuse('PROVIDER_UNAVAILABLE');
}
