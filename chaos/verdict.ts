// Holds the gateway and the chains to the model.
import { isDeepStrictEqual } from 'node:util';
import type { WebhookEvent } from '@tillgate/client';
import { type ChainTransfer, type Expected, keyOf, type Model, millionths, type Shop } from './model.ts';
import { sql } from './postgres.ts';

/** The sandbox's chains are the outside world, which no route shows whole. */
export async function readChains(databaseUrl: string): Promise<ChainTransfer[]> {
  const rows = await sql<ChainTransfer>(databaseUrl, 'SELECT tx_hash, to_address, amount FROM sandbox_transfers');
  return rows.map((row) => ({ ...row, amount: BigInt(row.amount) }));
}

/** Every transfer was asked for and happened once, and every confirmed payment is there. */
export function chainProblems({ payments, deposits }: Model, chain: ChainTransfer[]): string[] {
  const [unpaid, unseen] = [new Map(payments), new Set(deposits)];
  const surplus = chain.filter(({ to_address, amount }) =>
    payments.has(to_address)
      ? !(unpaid.get(to_address) === amount && unpaid.delete(to_address))
      : !unseen.delete(amount),
  );
  return [
    ...surplus.map(({ to_address, amount }) => `The chain has a surplus transfer of ${amount} to ${to_address}`),
    ...[...unpaid].map(([address, amount]) => `A confirmed payment of ${amount} to ${address} is not on the chain`),
  ];
}

/** An upstream that was asked twice would have charged twice, whatever the ledger says. */
export async function upstreamProblems({ bought }: Model, databaseUrl: string): Promise<string[]> {
  const [found] = await sql<Record<string, string>>(
    databaseUrl,
    `SELECT (SELECT coalesce(sum(cost_sun), 0) FROM sandbox_energy_sales) AS "energySun",
       (SELECT count(*) FROM sandbox_processor) AS "processorRequests"`,
  );
  return Object.entries(bought)
    .filter(([name, expected]) => found?.[name] !== String(expected))
    .map(([name, expected]) => `Upstream, ${name} is ${found?.[name]}, and should be ${expected}`);
}

export async function everyRow<Row>(list: AsyncIterable<Row>): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const row of list) rows.push(row);
  return rows;
}

async function balanceProblems({ client }: Shop, { balances }: Expected): Promise<string[]> {
  const found = new Map((await client.balances.list()).map((row) => [keyOf(row), row]));
  return [...new Set([...found.keys(), ...balances.keys()])].flatMap((asset) =>
    Object.entries({ available: 0n, held: 0n, pending: 0n, ...balances.get(asset) }).flatMap(([part, expected]) => {
      const actual = millionths(found.get(asset)?.[part as 'held'] ?? '0');
      return actual === expected ? [] : [`${asset}: ${part} is ${actual} millionths, and should be ${expected}`];
    }),
  );
}

/** Whatever exists has events or is on the statement, so an object that no client was told of shows in one of them. */
async function objectProblems({ client }: Shop, { objects }: Expected, events: WebhookEvent[]): Promise<string[]> {
  const typesOf = new Map<string, string[]>();
  for (const { type, data } of events) typesOf.set(data.id, [...(typesOf.get(data.id) ?? []), type]);
  const statement = await everyRow(client.transactions.list({ limit: 200 }));
  // What the processor could not take may stay on record as failed. Only the 502 names it, and the client retries that.
  const turnedAway = events.flatMap((event) =>
    (event.type === 'payment.failed' || event.type === 'payment_refund.failed') &&
    event.data.failure?.code === 'processor_unavailable'
      ? [event.data.id]
      : [],
  );
  // Deposits are judged by the chain and the balance.
  const strangers = [...new Set([...typesOf.keys(), ...statement.map(({ source_id }) => source_id)])].filter(
    (id) => !objects.has(id) && !turnedAway.includes(id) && !id.startsWith('dep_'),
  );
  return [
    ...strangers.map((id) => `${id} exists (${typesOf.get(id) ?? 'on the statement'}), but no client was told of it`),
    ...[...objects].flatMap(([id, types]) =>
      types.flatMap((type) => {
        const times = typesOf.get(id)?.filter((each) => each === type).length ?? 0;
        return times === 1 ? [] : [`${id} has ${type} ${times} times`];
      }),
    ),
  ];
}

/** `accepted` has the events to which the merchant's endpoint answered 2xx. */
export async function shopProblems(
  shop: Shop,
  model: Model,
  events: WebhookEvent[],
  accepted: Map<string, WebhookEvent>,
): Promise<string[]> {
  const listed = new Set(events.map(({ id }) => id));
  const problems = [
    ...(await balanceProblems(shop, model.of(shop))),
    ...(await objectProblems(shop, model.of(shop), events)),
    ...events
      .filter((event) => !isDeepStrictEqual(accepted.get(event.id), event))
      .map(({ id, type }) => `${type} ${id} was not delivered as it is listed`),
    ...[...accepted.keys()].filter((id) => !listed.has(id)).map((id) => `${id} was delivered, and no longer exists`),
  ];
  return problems.map((problem) => `${shop.id}: ${problem}`);
}
