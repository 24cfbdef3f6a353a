import { pruner } from '../db/prune.ts';
import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';
import { SIGNATURE_WINDOW_SECONDS } from './signatures.ts';

export { demandCurrentSecret } from './caller-rights.ts';
export { type Caller, createGuard, type Guard } from './guard.ts';

export const access: Feature<'access'> = {
  handlers,
  workers: ({ database }) => [
    // Twice the window, for instances whose clocks differ.
    pruner(
      database,
      'used_signatures',
      'signed_at < $1',
      () => Math.floor(Date.now() / 1000) - 2 * SIGNATURE_WINDOW_SECONDS,
    ),
    pruner(database, 'rate_windows', 'ends_at < $1', () => new Date(Date.now() - 60_000)),
    pruner(database, 'lockouts', 'failures[1] < $1', () => new Date(Date.now() - 3_600_000)),
  ],
};
