// Keeps deliveries in flight. It waits for none of them, and each endpoint has a lane of its own, so a dead one delays
// no other.
import { batcher } from '../db/batcher.ts';
import { type Gateway, perGateway } from '../gateway.ts';
import { withDeadline } from '../runtime/deadline.ts';
import type { Worker } from '../runtime/workers.ts';
import { createPoster } from './post.ts';
import { type Attempt, type Claimed, claimDue, fanOut, recordAttempt } from './queue.ts';
import { presentEvent } from './rows.ts';
import { signedHeaders } from './signing.ts';

export const DISPATCH = 'dispatch webhooks';

/** A lane widens with each reply and narrows when none comes, so endpoints that hang hold few connections. */
const NARROW = 8;
const WIDE = 64;
const MAX_IN_FLIGHT = 2048;
const POLL_MS = { busy: 25, quiet: 100, idle: 500, noEndpoints: 1000 };
const QUIET_FOR_MS = 5000;
const BUSY_FOR_MS = 1000;
const PATIENCE_MS = 2000;

interface Lane {
  inFlight: number;
  width: number;
}

export interface Dispatcher {
  workers: Worker[];
  /** Gives the attempts in flight a moment to end. Any that it cuts come due again by themselves. */
  stop(): Promise<void>;
}

function createDispatcher(gateway: Gateway): Dispatcher {
  const { signals, vault, log } = gateway;
  const poster = createPoster(gateway.options.mode);
  const lanes = new Map<string, Lane>();
  const inFlight = new Set<Promise<void>>();
  let hasEndpoints = true;
  let lastClaimAt = Number.NEGATIVE_INFINITY;
  let isStopped = false;

  const record = batcher((attempts: Attempt[]) =>
    gateway.write({ merchants: attempts.map(({ claimed }) => claimed.merchant_id) }, (tx) =>
      attempts.map((attempt) => recordAttempt(tx, attempt)),
    ),
  );

  async function deliver(claimed: Claimed, lane: Lane): Promise<void> {
    const startedAt = performance.now();
    let attempt: Attempt;
    lane.inFlight++;
    try {
      const body = JSON.stringify(presentEvent(vault, claimed));
      const headers = signedHeaders(vault, { id: claimed.endpoint_id, secrets: claimed.secrets }, claimed.id, body);
      const answer = await poster.post(claimed.url, headers, body);
      attempt = { claimed, answer, durationMs: performance.now() - startedAt };
    } finally {
      // A full lane may have more behind it.
      if (lane.inFlight-- >= lane.width) signals.emit(DISPATCH);
    }
    lane.width = attempt.answer.status === null ? NARROW : Math.min(WIDE, lane.width + 1);
    if (!isStopped) await record(attempt);
  }

  function launch(claimed: Claimed): void {
    const lane = lanes.get(claimed.endpoint_id) ?? { inFlight: 0, width: NARROW };
    lanes.set(claimed.endpoint_id, lane);
    const delivery = deliver(claimed, lane)
      .catch((err) => log.warn({ err, event: claimed.id }, 'a webhook attempt was not recorded, and will be repeated'))
      .finally(() => inFlight.delete(delivery));
    inFlight.add(delivery);
  }

  async function dispatch(): Promise<boolean> {
    const { has_more, has_endpoints } = await fanOut(gateway);
    hasEndpoints = has_endpoints;
    if (!hasEndpoints) return false;
    const room = Object.fromEntries([...lanes].map(([id, lane]) => [id, Math.max(0, lane.width - lane.inFlight)]));
    const due = await claimDue(gateway, { room, usual: NARROW, total: MAX_IN_FLIGHT - inFlight.size });
    for (const claimed of due) launch(claimed);
    for (const [id, lane] of lanes) if (lane.inFlight === 0 && room[id] !== 0) lanes.delete(id);
    if (due.length > 0) lastClaimAt = performance.now();
    return has_more;
  }

  const landed = (): Promise<unknown> =>
    withDeadline(Promise.all(inFlight), PATIENCE_MS, () => undefined).catch(() => undefined);

  const sender: Worker = {
    name: DISPATCH,
    runOnce: dispatch,
    get intervalMs() {
      if (!hasEndpoints) return POLL_MS.noEndpoints;
      const sinceMs = performance.now() - lastClaimAt;
      if (sinceMs < BUSY_FOR_MS) return POLL_MS.busy;
      return sinceMs < QUIET_FOR_MS ? POLL_MS.quiet : POLL_MS.idle;
    },
  };

  // Whoever moves the sandbox's clock expects to find the retries that came due in the log.
  const waiter: Worker = {
    name: 'await webhook retries',
    intervalMs: 3_600_000,
    follows: ['clock'],
    async runOnce() {
      await gateway.workers.catchUp(DISPATCH);
      await landed();
      return false;
    },
  };

  return {
    workers: [sender, waiter],
    async stop() {
      await landed();
      isStopped = true;
      poster.close();
    },
  };
}

export const dispatcherOf = perGateway(createDispatcher);
