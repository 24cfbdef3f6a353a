import { takeFault } from '../db/faults.ts';
import type { Feature } from '../feature.ts';
import type { Gateway } from '../gateway.ts';
import { handlers } from './handlers.ts';

export const sandbox: Feature<'sandbox'> = { handlers };

/** The two faults that strike a request itself. Each is a real failure, which takes the path that any other would. */
export async function strikeRequest(gateway: Gateway): Promise<void> {
  if (await takeFault(gateway, 'internal_error')) await gateway.database.query('SELECT 1 / 0');
  if (await takeFault(gateway, 'unclassified_error')) throw new Error('The unclassified_error fault struck');
}
