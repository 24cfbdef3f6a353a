// Keeps a row that a worker cannot process from holding up the others. Every worker that takes rows from a queue leaves
// out those in the view `rows_to_skip`, and does its work through `processTogether` or `processEach`.

import { NodeUnavailable } from '@tillgate/rails/chain';
import * as store from '../../../generated/db.ts';
import { raiseAlarm } from '../runtime/alarms.ts';
import type { Log } from '../runtime/log.ts';
import type { Gauge, Meters } from '../runtime/meters.ts';
import type { Worker } from '../runtime/workers.ts';
import { type Database, DatabaseUnavailable } from './database.ts';
import { pruner } from './prune.ts';

interface Needs {
  database: Database;
  log: Log;
  meters: Meters;
}

const FIRST_PAUSE_SECONDS = 5;
const MAX_PAUSE_SECONDS = 900;

/** An outage is no row's fault. The worker's loop waits it out. */
const isOutage = (error: unknown): boolean => error instanceof DatabaseUnavailable || error instanceof NodeUnavailable;

/**
 * Runs `work` on all the rows at once. If it fails, it runs on each half, until the rows at fault stand alone and are set
 * aside. So `work` must be safe to repeat.
 */
export async function processTogether<Row extends { id: string }>(
  needs: Needs,
  worker: string,
  rows: Row[],
  work: (rows: Row[]) => Promise<unknown>,
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  try {
    await work(rows);
  } catch (error) {
    if (isOutage(error)) throw error;
    if (rows.length > 1) {
      await processTogether(needs, worker, rows.slice(0, rows.length >> 1), work);
      return processTogether(needs, worker, rows.slice(rows.length >> 1), work);
    }
    const pauses = { firstSeconds: FIRST_PAUSE_SECONDS, maxSeconds: MAX_PAUSE_SECONDS };
    const state = await store.setAside(needs.database.query, { worker, id: first.id, ...pauses });
    const details = { worker, row_id: first.id, ...state, err: error };
    raiseAlarm(needs, 'row_set_aside', details, 'a worker could not process a row, and will try it again later');
  }
}

/** Runs `work` on each row concurrently, and sets aside those on which it fails. */
export async function processEach<Row extends { id: string }>(
  needs: Needs,
  worker: string,
  rows: Row[],
  work: (row: Row) => Promise<unknown>,
): Promise<void> {
  const results = await Promise.allSettled(rows.map((row) => processTogether(needs, worker, [row], () => work(row))));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

/** A row that has been due for this long without failing again has been processed. */
export const setAsidePruner = (database: Database): Worker =>
  pruner(database, 'set_aside_rows', 'retry_at', () => new Date(Date.now() - MAX_PAUSE_SECONDS * 1000));

export async function setAsideGauge(database: Database): Promise<Gauge> {
  const { count } = await store.countSetAside(database.query);
  return { name: 'set_aside_rows', help: 'Rows that a worker failed on and will try again', value: count };
}
