// Asks every provider at once. One that misses the deadline is still asked next time, but is not waited for while
// another has a quote, until it answers in time again.
import type { EnergyProvider, Wanted } from '@tillgate/rails/energy';
import { takeFault } from '../db/faults.ts';
import { type Gateway, perGateway } from '../gateway.ts';
import type { Refuse } from '../runtime/refusal.ts';
import { providersOf } from './providers.ts';
import type { Route, Routes } from './rows.ts';

const DEADLINE_MS = 2000;

const laggardsOf = perGateway(() => new Set<EnergyProvider>());

async function ask(gateway: Gateway, provider: EnergyProvider, wanted: Wanted): Promise<Route | undefined> {
  const signal = AbortSignal.timeout(DEADLINE_MS);
  try {
    const quote = await provider.quote(wanted, signal);
    laggardsOf(gateway).delete(provider);
    return quote && { ...quote, provider: provider.name, amount: wanted.amount };
  } catch (error) {
    if (signal.aborted) laggardsOf(gateway).add(provider);
    gateway.log.warn({ provider: provider.name, reason: String(error) }, 'an energy provider gave no quote');
    return undefined;
  }
}

/** The quotes of those that can fill what `wantedFrom` asks of them, cheapest first. */
export async function gatherQuotes(
  gateway: Gateway,
  wantedFrom: (provider: EnergyProvider) => Wanted,
): Promise<Route[]> {
  if (await takeFault(gateway, 'providers_down')) return [];
  const routes: Route[] = [];
  const asked = providersOf(gateway).map((provider) => ({
    isLaggard: laggardsOf(gateway).has(provider),
    answered: ask(gateway, provider, wantedFrom(provider)).then((route) => route && routes.push(route)),
  }));
  await Promise.all(asked.map(({ isLaggard, answered }) => isLaggard || answered));
  if (routes.length === 0) await Promise.all(asked.map(({ answered }) => answered));
  return routes.toSorted((a, b) => a.costSun - b.costSun || a.provider.localeCompare(b.provider));
}

/** Refuses with the reason why there is no quote, if there is none. */
export function someOf(
  gateway: Gateway,
  [best, ...others]: Route[],
  amount: number,
  refuse: Refuse<'BELOW_MINIMUM_ORDER' | 'PROVIDER_UNAVAILABLE'>,
): Routes {
  if (best) return [best, ...others];
  const minimum = Math.min(...providersOf(gateway).map((provider) => provider.minimum));
  throw Number.isFinite(minimum) && amount < minimum
    ? refuse('BELOW_MINIMUM_ORDER', { minimum })
    : refuse('PROVIDER_UNAVAILABLE');
}
