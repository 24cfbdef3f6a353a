import type { Schemas } from '@tillgate/contract';
import type { Database } from './database.ts';
import type { Settings } from './settings.ts';

/** Uses up one strike of a sandbox fault, if it is armed. When it is not, this costs no query. Not for use inside a write. */
export async function takeFault(
  { database, settings }: { database: Database; settings: Settings },
  fault: Schemas['Fault'],
): Promise<boolean> {
  if (!settings.last().faults[fault]) return false;
  const taken = await database.query(
    `UPDATE settings SET faults = faults || jsonb_build_object($1::text, (faults->>$1)::integer - 1) WHERE (faults->>$1)::integer > 0 RETURNING 1`,
    [fault],
  );
  settings.invalidate();
  return taken.length > 0;
}
