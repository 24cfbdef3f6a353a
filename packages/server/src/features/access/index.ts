import { pruner } from '../../platform/db/prune.ts';
import { bindHandlers, type Offering } from '../../platform/feature.ts';
import type { Guard } from '../../platform/http/caller.ts';
import { demandCurrentSecret } from './caller-rights.ts';
import type { Deps } from './deps.ts';
import { createGuard } from './guard.ts';
import { handlers } from './handlers.ts';
import { SIGNATURE_WINDOW_SECONDS } from './signatures.ts';
import { tokenKeyOf } from './tokens.ts';

export interface Access {
  guard: Guard;
  demandCurrentSecret: typeof demandCurrentSecret;
}

export function createAccess(given: Omit<Deps, 'tokenKey'>): Offering<Access> {
  const deps = { ...given, tokenKey: tokenKeyOf(given.vault) };
  const { database } = deps;
  return {
    handlers: bindHandlers(deps, handlers),
    workers: [
      // Twice the window, for instances whose clocks differ.
      pruner(
        database,
        'used_signatures',
        'signed_at',
        () => Math.floor(Date.now() / 1000) - 2 * SIGNATURE_WINDOW_SECONDS,
      ),
      pruner(database, 'rate_windows', 'ends_at', () => new Date(Date.now() - 60_000)),
      pruner(database, 'lockouts', 'failures[1]', () => new Date(Date.now() - 3_600_000)),
    ],
    service: { guard: createGuard(deps), demandCurrentSecret },
  };
}
