// What must be true at the end, worked out from what the clients asked for and what the chains hold. It shares no code
// with the ledger, and takes from the gateway only ids and outcomes.
import type { Client } from '@tillgate/client';

export interface Pair {
  currency: string;
  network: string | null;
}

export interface Shop {
  id: string;
  client: Client;
}

export interface ChainTransfer {
  tx_hash: string;
  to_address: string;
  amount: bigint;
}

/** Every amount is in millionths of a coin or a dollar. */
export const ONE = 1_000_000n;

export function millionths(text: string): bigint {
  const [whole, fraction = ''] = text.split('.');
  if (fraction.length > 6) throw new Error(`${text} has more than six decimals`);
  return BigInt(whole + fraction.padEnd(6, '0'));
}

export const decimal = (amount: bigint): string => `${amount / ONE}.${String(amount % ONE).padStart(6, '0')}`;

export const keyOf = ({ currency, network }: Pair): string => `${currency} on ${network ?? 'no network'}`;

export interface Expected {
  balances: Map<string, { available: bigint; held: bigint }>;
  /** For each object that the merchant may have, the events that it must have had exactly once. */
  objects: Map<string, string[]>;
}

export interface Model {
  of(shop: Shop): Expected;
  /** By address: every transfer that the hot wallet must have made. */
  payments: Map<string, bigint>;
  /** The amounts, each one unique, of every deposit that was asked for. */
  deposits: Set<bigint>;
  /** What the energy providers must have sold, and how many charges and refunds the processor must have made. */
  bought: { energySun: bigint; processorRequests: number };
  book(shop: Shop, pair: Pair, available: bigint, held?: bigint): void;
  acknowledge(shop: Shop, id: string, ...events: string[]): void;
  /** Credits what the chain still holds of the deposits that were sent to this address, and gives their sum. */
  receive(shop: Shop, pair: Pair, address: string, sent: bigint[]): bigint;
}

export function createModel(chain: ChainTransfer[]): Model {
  const shops = new Map<string, Expected>();
  const byAddress = new Map<string, bigint[]>();
  for (const { to_address, amount } of chain) byAddress.set(to_address, [...(byAddress.get(to_address) ?? []), amount]);

  const model: Model = {
    payments: new Map(),
    deposits: new Set(),
    bought: { energySun: 0n, processorRequests: 0 },
    of({ id }) {
      const expected = shops.get(id) ?? { balances: new Map(), objects: new Map() };
      shops.set(id, expected);
      return expected;
    },
    book(shop, pair, available, held = 0n) {
      const { balances } = model.of(shop);
      const before = balances.get(keyOf(pair)) ?? { available: 0n, held: 0n };
      balances.set(keyOf(pair), { available: before.available + available, held: before.held + held });
    },
    acknowledge(shop, id, ...events) {
      const { objects } = model.of(shop);
      if (objects.has(id)) throw new Error(`Two different requests were both answered with ${id}`);
      objects.set(id, events);
    },
    receive(shop, pair, address, sent) {
      for (const amount of sent) model.deposits.add(amount);
      const kept = sent.filter((amount) => byAddress.get(address)?.includes(amount));
      const sum = kept.reduce((total, amount) => total + amount, 0n);
      model.book(shop, pair, sum);
      return sum;
    },
  };
  return model;
}
