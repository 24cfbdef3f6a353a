// Keeps deliveries in flight. It waits for none of them, so an endpoint that hangs costs only the slots that it holds.
import { batcher } from '../../platform/db/batcher.ts';
import { processEach, processTogether } from '../../platform/db/set-aside.ts';
import { withDeadline } from '../../platform/runtime/deadline.ts';
import { readProxies } from '../../platform/runtime/proxies.ts';
import type { Worker } from '../../platform/runtime/workers.ts';
import type { Deps } from './deps.ts';
import { ATTEMPT_TIMEOUT_MS, createPoster } from './post.ts';
import { presentEvent } from './present.ts';
import { type Attempt, claimDue, DISPATCH, deliveryKey, fanOut, readDueEndpoints, recordAttempt } from './queue.ts';
import { signedHeaders, signingKeys } from './signing.ts';
import { type EndpointLoad, SLOTS_AT_ONCE, shareSlots } from './slots.ts';
import type { Claimed } from './store.ts';

/** An endpoint's limit rises with each reply, and falls back when none comes or one does not end. */
const MIN_ENDPOINT_SLOTS = 8;
const MAX_ENDPOINT_SLOTS = 64;
const HUNG_AFTER_MS = ATTEMPT_TIMEOUT_MS - 1000;
const POLL_MS = { busy: 25, quiet: 100, idle: 500, noEndpoints: 1000 };
const QUIET_FOR_MS = 5000;
const BUSY_FOR_MS = 1000;
const DRAIN_TIMEOUT_MS = 2000;

export interface Dispatcher {
  workers: Worker[];
  /** Gives the attempts in flight a moment to end. Any that it aborts come due again by themselves. */
  stop(): Promise<void>;
}

export function createDispatcher(deps: Deps): Dispatcher {
  const { signals, vault, log } = deps;
  const { mode, webhookPrivateHosts: privateHosts, environment } = deps.options;
  const poster = createPoster(mode, { privateHosts, proxyFor: readProxies(environment) });
  const loads = new Map<string, EndpointLoad>();
  const inFlight = new Set<Promise<void>>();
  let unrecorded = 0;
  let hasEndpoints = true;
  let lastClaimAt = Number.NEGATIVE_INFINITY;
  let isStopped = false;

  const record = batcher(async (attempts: (Attempt & { id: string })[]) => {
    await processTogether(deps, DISPATCH, attempts, (some) =>
      deps.write({ merchants: some.map(({ claimed }) => claimed.merchant_id) }, (tx) => {
        for (const attempt of some) recordAttempt(tx, attempt);
      }),
    );
    return [];
  });

  async function deliver(claimed: Claimed, load: EndpointLoad, keys: Buffer[]): Promise<void> {
    const startedAt = performance.now();
    const body = JSON.stringify(presentEvent(vault, claimed));
    const headers = signedHeaders(keys, claimed.id, body);
    if (claimed.sealed_authorization)
      headers.Authorization = vault.open(claimed.sealed_authorization, claimed.endpoint_id);
    load.taken++;
    const answer = await poster.post(claimed.url, headers, body);
    load.taken--;
    if (load.hasMore) signals.emit(DISPATCH);
    const durationMs = performance.now() - startedAt;
    load.limit =
      answer.status === null || durationMs > HUNG_AFTER_MS
        ? MIN_ENDPOINT_SLOTS
        : Math.min(MAX_ENDPOINT_SLOTS, load.limit + 1);
    if (isStopped) return;
    unrecorded++;
    await record({ id: deliveryKey(claimed), claimed, answer, durationMs }).finally(() => unrecorded--);
  }

  function launch(claimed: Claimed, load: EndpointLoad, keys: Buffer[]): void {
    const delivery = processEach(deps, DISPATCH, [{ id: deliveryKey(claimed) }], () => deliver(claimed, load, keys))
      .catch((err) => log.warn({ err, event: claimed.id }, 'a webhook attempt was not recorded, and will be repeated'))
      .finally(() => inFlight.delete(delivery));
    inFlight.add(delivery);
  }

  /** Says whether the round was too small for all that could start. */
  async function startRound(waiting: EndpointLoad[]): Promise<boolean> {
    const granted = shareSlots(loads.values(), waiting, unrecorded);
    if (granted.size === 0) return false;
    const due = await claimDue(
      deps,
      [...granted.keys()].map(({ endpointId }) => endpointId),
      [...granted.values()],
    );
    const endpoints = [...granted].map(([load, slots]) => {
      const claims = due.filter(({ endpoint_id }) => endpoint_id === load.endpointId);
      load.hasMore = claims.length === slots;
      return { id: load.endpointId, load, claims };
    });
    // A secret that cannot be opened sets its endpoint aside, and not each row of that endpoint's backlog.
    await processEach(deps, DISPATCH, endpoints, async ({ id, load, claims }) => {
      const keys = signingKeys(vault, id, claims[0]?.secrets ?? []);
      for (const claimed of claims) launch(claimed, load, keys);
    });
    if (due.length === 0) return false;
    lastClaimAt = performance.now();
    return [...granted.values()].reduce((sum, slots) => sum + slots) === SLOTS_AT_ONCE;
  }

  async function dispatch(): Promise<boolean> {
    const { has_more, has_endpoints } = await fanOut(deps);
    hasEndpoints = has_endpoints;
    if (!hasEndpoints) return false;
    const endpoints = await readDueEndpoints(deps);
    for (const load of loads.values()) load.hasMore = false;
    const waiting = endpoints.map(({ id, merchant_id, is_late }) => {
      const load = loads.get(id) ?? {
        endpointId: id,
        merchantId: merchant_id,
        taken: 0,
        limit: MIN_ENDPOINT_SLOTS,
        hasMore: false,
        isLate: false,
      };
      load.hasMore = true;
      load.isLate = is_late;
      loads.set(id, load);
      return load;
    });
    const isCutShort = await startRound(waiting);
    for (const [id, load] of loads) if (load.taken === 0 && !load.hasMore) loads.delete(id);
    return has_more || isCutShort;
  }

  const drain = (): Promise<unknown> =>
    withDeadline(Promise.all(inFlight), DRAIN_TIMEOUT_MS, () => undefined).catch(() => undefined);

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
      await deps.workers.catchUp(DISPATCH);
      await drain();
      return false;
    },
  };

  return {
    workers: [sender, waiter],
    async stop() {
      await drain();
      isStopped = true;
      poster.close();
    },
  };
}
