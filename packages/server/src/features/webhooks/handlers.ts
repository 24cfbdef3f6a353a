import type { Query } from '../../platform/db/database.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { newId, sequenceOf } from '../../platform/runtime/ids.ts';
import { invalid, type Refuse } from '../../platform/runtime/refusal.ts';
import { splitBasicAuth } from './basic-auth.ts';
import type { Deps } from './deps.ts';
import { presentDelivery, presentEndpoint, presentEvent } from './present.ts';
import { DISPATCH } from './queue.ts';
import { addSecret } from './signing.ts';
import type { EndpointRow, EventRow } from './store.ts';
import * as store from './store.ts';
import { faultOfUrl } from './targets.ts';

interface CallById {
  merchant: { id: string };
  params: { id: string };
  refuse: Refuse<'NOT_FOUND'>;
}

async function readEndpoint(
  query: Query,
  { merchant, params, refuse }: CallById,
  id = params.id,
): Promise<EndpointRow> {
  const row = (await store.readEndpoints(query, { merchantId: merchant.id })).find((endpoint) => endpoint.id === id);
  if (!row) throw refuse('NOT_FOUND');
  return row;
}

async function readEvent(query: Query, { merchant, params, refuse }: CallById): Promise<EventRow> {
  const row = await store.findEvent(query, { merchantId: merchant.id, sequence: sequenceOf(params.id) });
  if (row?.id !== params.id) throw refuse('NOT_FOUND');
  return row;
}

/** The columns that say where an endpoint is. */
function readTarget(
  { options, vault }: Deps,
  id: string,
  text: string,
): Pick<EndpointRow, 'url' | 'sealed_authorization'> {
  const fault = faultOfUrl(text, options.mode, options.webhookPrivateHosts);
  if (fault) throw invalid({ field: 'url', rule: fault });
  const { url, authorization } = splitBasicAuth(text);
  return { url, sealed_authorization: authorization ? vault.seal(authorization, id) : null };
}

export const handlers: Handlers<'webhooks', Deps> = {
  createWebhookEndpoint(deps, call) {
    const { access, vault, signals } = deps;
    const { commit, merchant, body } = call;
    const id = newId('whe');
    const target = readTarget(deps, id, body.url);
    return commit({}, async (tx) => {
      await access.demandCurrentSecret(tx, call);
      const limit = merchant.max_webhook_endpoints;
      if ((await store.readEndpoints(tx.query, { merchantId: merchant.id })).length >= limit)
        throw invalid({ field: 'url', rule: 'endpoint_limit', limit });
      const sequence = tx.nextSequence(merchant.id);
      const { secret, secrets } = addSecret(vault, id);
      const row: EndpointRow = {
        id,
        merchant_id: merchant.id,
        sequence,
        ...target,
        events: body.events ? [...new Set(body.events)] : null,
        secrets,
        status: 'active',
        queued_through: sequence,
        queued_at: tx.now,
        created_at: tx.now,
      };
      tx.insert('webhook_endpoints', row);
      tx.afterCommit(() => signals.emit(DISPATCH));
      return { ...presentEndpoint(row), secret };
    });
  },

  listWebhookEndpoints: ({ database }, { merchant, query }) =>
    readPage(database, { from: 'webhook_endpoints', where: { merchant_id: merchant.id } }, query, presentEndpoint),

  getWebhookEndpoint: async ({ database }, call) => presentEndpoint(await readEndpoint(database.query, call)),

  updateWebhookEndpoint(deps, call) {
    const { url, events, status } = call.body;
    const target = url === undefined ? undefined : readTarget(deps, call.params.id, url);
    return call.commit({}, async (tx) => {
      const row = await readEndpoint(tx.query, call);
      const isEnabling = status === 'active' && row.status === 'disabled';
      if (target || isEnabling) await deps.access.demandCurrentSecret(tx, call);
      if (isEnabling) await store.dropQueue(tx.query, { id: row.id });
      const change = {
        ...target,
        ...(events !== undefined && { events: events && [...new Set(events)] }),
        ...(isEnabling && { queued_through: tx.nextSequence(row.merchant_id) }),
        status: status ?? row.status,
      };
      tx.update('webhook_endpoints', row.id, change);
      tx.afterCommit(() => deps.signals.emit(DISPATCH));
      return presentEndpoint({ ...row, ...change });
    });
  },

  deleteWebhookEndpoint: (_, call) =>
    call.commit({}, async (tx) => {
      const { id } = await readEndpoint(tx.query, call);
      await store.deleteEndpoint(tx.query, { id });
      return { id, deleted: true };
    }),

  rotateWebhookEndpoint: ({ access, vault }, call) =>
    call.commit({}, async (tx) => {
      await access.demandCurrentSecret(tx, call);
      const row = await readEndpoint(tx.query, call);
      const { secret, secrets } = addSecret(vault, row.id, row.secrets, call.body.grace_seconds);
      tx.update('webhook_endpoints', row.id, { secrets });
      return { ...presentEndpoint(row), secret };
    }),

  listEvents: ({ database, vault }, { merchant, query }) =>
    readPage(database, { from: 'events', where: { merchant_id: merchant.id, type: query.type } }, query, (row) =>
      presentEvent(vault, row),
    ),

  getEvent: async ({ database, vault }, call) => presentEvent(vault, await readEvent(database.query, call)),

  async listEventDeliveries({ database }, call) {
    const event = await readEvent(database.query, call);
    return readPage(
      database,
      { from: 'webhook_deliveries', where: { merchant_id: event.merchant_id, event_sequence: event.sequence } },
      call.query,
      (row) => presentDelivery(event, row),
    );
  },

  redeliverEvent: ({ signals }, call) =>
    call.commit({}, async (tx) => {
      const event = await readEvent(tx.query, call);
      const chosen = call.body.endpoint_id && (await readEndpoint(tx.query, call, call.body.endpoint_id));
      if (chosen && chosen.status !== 'active') throw call.refuse('CONFLICT', { current_status: chosen.status });
      const isSubscribed = ({ status, events }: EndpointRow): boolean =>
        status === 'active' && (events?.includes(event.type) ?? true);
      const endpoints = chosen
        ? [chosen]
        : (await store.readEndpoints(tx.query, { merchantId: event.merchant_id })).filter(isSubscribed);
      for (const { id } of endpoints)
        store.requeueDelivery(tx, {
          endpoint_id: id,
          event_sequence: event.sequence,
          merchant_id: event.merchant_id,
          due_at: tx.now,
        });
      tx.afterCommit(() => signals.emit(DISPATCH));
      return { event_id: event.id, endpoint_ids: endpoints.map(({ id }) => id) };
    }),
};
