// Whether the chains hold what the merchants are owed. The ledger can balance while they do not, because a loss that the
// operator has reconciled is booked as its cost.

import type { Schemas } from '@tillgate/contract';
import type { ChainRail } from '@tillgate/rails/chain';
import { readCursor } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { type Assets, AUDIT_TIMEOUT_MS, assetId, HOUSE } from '../../platform/ledger/index.ts';
import { raiseAlarm } from '../../platform/runtime/alarms.ts';
import type { Gauge } from '../../platform/runtime/meters.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';

const EVERY_POLLS = 100;

/** A withdrawal leaves the chain's balance when it is mined, and the ledger's when it is confirmed. This is the difference. */
export const IN_FLIGHT = `
  SELECT s.asset, s.amount * ((w.status = 'confirmed')::integer - s.has_moved::integer) AS amount
  FROM chain_sends s JOIN withdrawals w USING (id) WHERE s.is_open`;

// One merchant's debt pays no other merchant.
const OWED = `
  SELECT asset, sum(amount) AS amount FROM (
    SELECT asset, greatest(available + pending, 0) + held AS amount FROM balances WHERE merchant_id <> '${HOUSE}'
    UNION ALL ${IN_FLIGHT}
  ) parts GROUP BY asset`;

const NOT_YET_SWEPT = `
  SELECT address FROM sweeps WHERE network = $1 UNION SELECT address FROM deposits WHERE network = $1 AND status = 'confirming'`;

const IN_USE = `
  SELECT address FROM addresses a WHERE family = $1
    AND (merchant_id IS NOT NULL OR EXISTS (SELECT FROM house_movements m WHERE m.address = a.address))`;

const SAVE = `
  INSERT INTO solvency_checks VALUES ($1, $2, now())
  ON CONFLICT (asset) DO UPDATE SET shortfall = excluded.shortfall, checked_at = excluded.checked_at`;

/** Base units by asset id. */
export type Amounts = Map<string, bigint>;

export async function sumsByAsset(query: Query, sql: string): Promise<Amounts> {
  const rows = await query<{ asset: string; amount: bigint }>(sql, undefined, AUDIT_TIMEOUT_MS);
  return new Map(rows.map(({ asset, amount }) => [asset, amount]));
}

export const readOwed = (snapshot: Query): Promise<Amounts> => sumsByAsset(snapshot, OWED);

async function withHotWallet(query: Query, rail: ChainRail, sql: string, value: string): Promise<string[]> {
  const rows = await query<{ address: string }>(sql, [value], AUDIT_TIMEOUT_MS);
  return [rail.hotWallet, ...rows.map(({ address }) => address)];
}

export const allAddresses = (query: Query, rail: ChainRail): Promise<string[]> =>
  withHotWallet(query, rail, IN_USE, rail.family);

export async function heldBy(rail: ChainRail, addresses: string[], height: number): Promise<Amounts> {
  const holdings = await rail.holdings(addresses, height);
  return new Map(rail.assets.map(({ currency }) => [assetId(currency, rail.network), holdings.get(currency) ?? 0n]));
}

const shortfallOf = (owed = 0n, held = 0n): bigint => (owed > held ? owed - held : 0n);

/** An asset that `held` lacks could not be read, and counts as solvent only if none of it is owed. */
export function presentSolvency(assets: Assets, owed: Amounts, held: Amounts): Schemas['AssetSolvency'][] {
  return assets.all.flatMap(({ id, currency, network }) => {
    if (network === null) return [];
    const onChain = held.get(id);
    const shortfall = shortfallOf(owed.get(id), onChain);
    return {
      currency,
      network,
      owed: assets.format(id, owed.get(id) ?? 0n),
      on_chain: onChain === undefined ? null : assets.format(id, onChain),
      shortfall: onChain === undefined && shortfall > 0n ? null : assets.format(id, shortfall),
    };
  });
}

async function checkSolvency(deps: Deps, rail: ChainRail): Promise<boolean> {
  const { database, assets } = deps;
  const { network } = rail;
  const [cursor, owed] = await database.transaction(
    (snapshot) => Promise.all([readCursor(snapshot, network), readOwed(snapshot)]),
    'REPEATABLE READ READ ONLY',
  );
  if (!cursor) return false;
  const ids = rail.assets.map(({ currency }) => assetId(currency, network));
  // Most of the money is in the hot wallet, so more addresses are read only while something is missing.
  const widening = [
    async () => [rail.hotWallet],
    () => withHotWallet(database.query, rail, NOT_YET_SWEPT, network),
    () => allAddresses(database.query, rail),
  ];
  let held: Amounts = new Map();
  for (const addresses of widening) {
    if (ids.some((id) => shortfallOf(owed.get(id), held.get(id)) > 0n))
      held = await heldBy(rail, await addresses(), cursor.height);
  }
  if ((await rail.blockHash(cursor.height)) !== cursor.hash) return false;
  for (const asset of ids) {
    const shortfall = shortfallOf(owed.get(asset), held.get(asset));
    await database.query(SAVE, [asset, String(shortfall)]);
    const details = { asset, shortfall: assets.format(asset, shortfall) };
    if (shortfall > 0n) raiseAlarm(deps, 'insolvent', details, 'the chain holds less than the merchants are owed');
  }
  return false;
}

export const solvencyChecker = (deps: Deps, rail: ChainRail): Worker => ({
  name: `solvency ${rail.network}`,
  intervalMs: EVERY_POLLS * (rail.idlePollIntervalMs ?? rail.pollIntervalMs),
  isCostly: true,
  runOnce: () => checkSolvency(deps, rail),
});

export async function solvencyGauges({ database, assets, chains }: Deps): Promise<Gauge[]> {
  const checks = await database.query<{ asset: string; shortfall: bigint; age: number }>(
    'SELECT asset, shortfall, extract(epoch FROM now() - checked_at)::integer AS age FROM solvency_checks WHERE asset = ANY($1) ORDER BY asset',
    [chains.assets.map(({ id }) => id)],
  );
  return checks.flatMap(({ asset, shortfall, age }) => {
    const { currency, network } = assets.get(asset);
    const labels = { network: String(network), currency };
    return [
      {
        name: 'solvency_shortfall',
        help: 'Coins that merchants are owed and the chain does not hold',
        labels,
        value: Number(assets.format(asset, shortfall)),
      },
      { name: 'solvency_check_age_seconds', help: 'The time since that was last checked', labels, value: age },
    ];
  });
}
