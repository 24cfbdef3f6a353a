import { pruner, prunerOf } from '../../platform/db/prune.ts';
import { bind, bindHandlers, type Offering } from '../../platform/feature.ts';
import type { Deps } from './deps.ts';
import { createDispatcher } from './dispatcher.ts';
import { handlers } from './handlers.ts';
import { emitSealed } from './sealed-events.ts';
import * as store from './store.ts';

const KEPT_MS = 30 * 86_400_000;

// Real time, so that moving a sandbox's clock loses nothing.
const cutoff = (): Date => new Date(Date.now() - KEPT_MS);

const serviceOf = (deps: Deps) => ({ emitSealed: bind(deps.vault, emitSealed) });

export type Webhooks = ReturnType<typeof serviceOf>;

export function createWebhooks(deps: Deps): Offering<Webhooks> {
  const { database, now } = deps;
  const dispatcher = createDispatcher(deps);
  return {
    handlers: bindHandlers(deps, handlers),
    service: serviceOf(deps),
    workers: [
      ...dispatcher.workers,
      pruner(database, 'webhook_deliveries', 'created_at', cutoff),
      prunerOf('webhook_queue', (limit) => store.pruneQueue(database.query, { cutoff: cutoff(), limit })),
    ],
    stop: dispatcher.stop,
    async gauges() {
      const backlog = await store.readBacklog(database.query, { now: now() });
      return [
        { name: 'webhook_backlog', help: 'Deliveries that are queued, retries included', value: backlog.count },
        {
          name: 'webhook_overdue_seconds',
          help: 'How long the oldest due delivery has waited for its attempt',
          value: backlog.overdue_seconds,
        },
      ];
    },
  };
}
