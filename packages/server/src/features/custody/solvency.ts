// Whether the chains hold what the merchants are owed. The ledger can balance while they do not, because a loss that the
// operator has reconciled is booked as its cost.

import type { ChainRail } from '@tillgate/rails/chain';
import { readCursor } from '../../platform/chains/index.ts';
import type { Query } from '../../platform/db/database.ts';
import { AUDIT_TIMEOUT_MS, assetId, HOUSE } from '../../platform/ledger/index.ts';
import { raiseAlarm } from '../../platform/runtime/alarms.ts';
import type { Gauge } from '../../platform/runtime/meters.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { shortfallOf } from './present.ts';
import type { Amounts } from './store.ts';
import * as store from './store.ts';

const EVERY_POLLS = 100;

export const readOwed = async (snapshot: Query): Promise<Amounts> =>
  store.byAsset(await store.readOwed(snapshot, { house: HOUSE }, AUDIT_TIMEOUT_MS));

const withHotWallet = (rail: ChainRail, rows: { address: string }[]): string[] => [
  rail.hotWallet,
  ...rows.map(({ address }) => address),
];

export const allAddresses = async (query: Query, rail: ChainRail): Promise<string[]> =>
  withHotWallet(rail, await store.readUsedAddresses(query, { family: rail.family }, AUDIT_TIMEOUT_MS));

export async function heldBy(rail: ChainRail, addresses: string[], height: number): Promise<Amounts> {
  const holdings = await rail.holdings(addresses, height);
  return new Map(rail.assets.map(({ currency }) => [assetId(currency, rail.network), holdings.get(currency) ?? 0n]));
}

async function checkSolvency(deps: Deps, rail: ChainRail): Promise<boolean> {
  const { database, assets } = deps;
  const { network } = rail;
  const [cursor, owed] = await database.transaction(
    (snapshot) => Promise.all([readCursor(snapshot, network), readOwed(snapshot)]),
    'REPEATABLE READ READ ONLY',
  );
  const ids = rail.assets.map(({ currency }) => assetId(currency, network));
  // Most of the money is in the hot wallet, so more addresses are read only while something is missing.
  const widening = [
    async () => [rail.hotWallet],
    async () => withHotWallet(rail, await store.readUnsweptAddresses(database.query, { network }, AUDIT_TIMEOUT_MS)),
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
    await store.saveSolvencyCheck(database.query, { asset, shortfall });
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
  const checks = await store.readSolvencyChecks(database.query, { assets: chains.assets.map(({ id }) => id) });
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
