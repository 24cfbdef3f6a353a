import type { Schemas } from '@tillgate/contract';
import * as store from '../../../generated/db.ts';
import type { Database } from './database.ts';
import type { Settings } from './settings.ts';

/** Counts down a sandbox fault, if it is armed. When it is not, this costs no query. Not for use inside a write. */
export async function takeFault(
  { database, settings }: { database: Database; settings: Settings },
  fault: Schemas['Fault'],
): Promise<boolean> {
  if (!settings.last().faults[fault]) return false;
  const taken = await store.useFault(database.query, { fault });
  settings.invalidate();
  return taken !== undefined;
}
