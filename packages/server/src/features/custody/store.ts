// How this feature reads and writes its tables. The statements are in `store.sql`.
import { readCandidates, type readDueSweeps } from '../../../generated/custody.ts';
import type { Query } from '../../platform/db/database.ts';
import type { Row } from '../../platform/db/tables.ts';

export * from '../../../generated/custody.ts';

/** What one deposit address holds of one asset, and has yet to be swept. */
export type DueSweep = Awaited<ReturnType<typeof readDueSweeps>>[number];
/** A transaction from one of our addresses that this gateway did not send. */
export type UnknownRow = Row<'unknown_transactions'>;
/** Base units by asset id. */
export type Amounts = Map<string, bigint>;

/** The most rows of one kind that the operator is shown. */
export const MAX_LISTED = 100;

export const candidatesFor = (query: Query, unknown: UnknownRow): Promise<Row<'withdrawals'>[]> =>
  readCandidates(query, { ...unknown, limit: MAX_LISTED });

export const byAsset = (rows: { asset: string; amount: bigint }[]): Amounts =>
  new Map(rows.map(({ asset, amount }) => [asset, amount]));
