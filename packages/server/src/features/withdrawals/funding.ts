// Decides which withdrawals the hot wallet can pay now. One that it cannot afford waits; only its own fault fails one.

import type { ChainRail, Outgoing, Price, Quote } from '@tillgate/rails/chain';
import { coinOf, type Spendable } from '../../platform/chains/index.ts';
import { required } from '../../platform/runtime/required.ts';
import type { Deps } from './deps.ts';

const lowOn = (currency: string, purpose = ''): Quote => ({
  delayed: `The hot wallet is low on ${currency}${purpose}`,
});

export const isPriced = (quote: Quote): quote is Price => 'maxFee' in quote;

/** Takes the transfers in order, and passes over each one that what is left does not cover. */
function allot(
  balances: Map<string, bigint | undefined>,
  coin: string,
  transfers: Outgoing[],
  quotes: Quote[],
): Quote[] {
  const left = new Map(balances);
  return transfers.map(({ currency, amount }, place) => {
    const quote = required(quotes[place]);
    const held = left.get(currency);
    if (!isPriced(quote) || held === undefined) return quote;
    const coinAfter = required(left.get(coin)) - quote.maxFee - (currency === coin ? amount : 0n);
    if (held < amount) return lowOn(currency);
    if (coinAfter < 0n) return lowOn(coin, " for the network's fee");
    left.set(currency, held - amount).set(coin, coinAfter);
    return quote;
  });
}

/** A price for each transfer that can be signed now, and for each other the reason why not. */
export async function fund(deps: Deps, rail: ChainRail, spendable: Spendable, transfers: Outgoing[]): Promise<Quote[]> {
  const coin = coinOf(rail);
  const balances = new Map<string, bigint | undefined>();
  for (const currency of new Set([coin, ...transfers.map(({ currency }) => currency)]))
    balances.set(currency, await spendable.spare(currency));

  // A transfer of more than the wallet holds would fail its simulation, so it is not simulated. Any fee is at least 1.
  const rough = allot(
    balances,
    coin,
    transfers,
    transfers.map(() => ({ maxFee: 1n })),
  );
  const covered = transfers.filter((_, place) => isPriced(required(rough[place])));
  const simulated = (covered.length > 0 ? await rail.quote(covered) : []).values();
  // The fee is counted as if all the energy were burnt: a rental can lapse, and running out midway fails the transfer.
  const quotes = allot(
    balances,
    coin,
    transfers,
    rough.map((quote) => (isPriced(quote) ? required(simulated.next().value) : quote)),
  );

  if (quotes.some((quote) => isPriced(quote) && quote.energy)) {
    let spare = await spendable.spareEnergy();
    const rentals = transfers.map(({ id, from }, place) => {
      const quote = required(quotes[place]);
      if (!isPriced(quote)) return false;
      const rental = deps.energy.rentFor(id, from, quote, spare);
      spare -= quote.energy?.units ?? 0;
      return rental;
    });
    await Promise.all(rentals);
  }
  return quotes;
}
