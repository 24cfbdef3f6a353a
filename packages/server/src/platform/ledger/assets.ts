import * as store from '../../../generated/ledger.ts';
import type { Database } from '../db/database.ts';
import { StartupError } from '../runtime/startup-error.ts';
import { formatUnits } from './amounts.ts';

/** Something that the ledger counts. */
export interface Asset {
  id: string;
  currency: string;
  /** Null for USD. */
  network: string | null;
  decimals: number;
}

/** Every asset that this database has ever had, also those that the config no longer names. */
export interface Assets {
  all: Asset[];
  get(id: string): Asset;
  format(id: string, units: bigint): string;
}

export const USD: Asset = { id: 'USD', currency: 'USD', network: null, decimals: 2 };

export const assetId = (currency: string, network: string): string => `${currency}.${network}`;

/** Records the assets in use, and refuses a change of decimals, which would rescale every stored amount. */
export async function registerAssets(database: Database, inUse: Asset[]): Promise<Assets> {
  await store.addAssets(database.query, {
    rows: JSON.stringify([USD, ...inUse], ['id', 'currency', 'network', 'decimals']),
  });
  const all = await store.readAssets(database.query);
  const byId = new Map(all.map((asset) => [asset.id, asset]));
  const get = (id: string): Asset => {
    const asset = byId.get(id);
    if (!asset)
      throw new Error(
        `The asset ${id} was added after this instance started. Restart it with the same config as the others.`,
      );
    return asset;
  };
  for (const { id, decimals } of inUse) {
    if (get(id).decimals !== decimals)
      throw new StartupError(
        `The ledger counts ${id} with ${get(id).decimals} decimals, but the config says ${decimals}.`,
      );
  }
  return { all, get, format: (id, units) => formatUnits(units, get(id).decimals) };
}
