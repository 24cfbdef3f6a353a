import type { Query } from '../../platform/db/database.ts';
import { readPage } from '../../platform/db/paging.ts';
import type { Handlers } from '../../platform/feature.ts';
import { newId, sequenceOf } from '../../platform/runtime/ids.ts';
import { invalid, type Refuse } from '../../platform/runtime/refusal.ts';
import type { Deps } from './deps.ts';
import { DISPATCH, requeue } from './queue.ts';
import {
  type DeliveryRow,
  type EndpointRow,
  type EventRow,
  presentDelivery,
  presentEndpoint,
  presentEvent,
} from './rows.ts';
import { addSecret } from './signing.ts';
import { faultOfUrl } from './targets.ts';

interface Asking {
  merchant: { id: string };
  params: { id: string };
  refuse: Refuse<'NOT_FOUND'>;
}

const endpointsOf = (query: Query, merchantId: string): Promise<EndpointRow[]> =>
  query('SELECT * FROM webhook_endpoints WHERE merchant_id = $1 ORDER BY sequence', [merchantId]);

async function findEndpoint(query: Query, { merchant, params, refuse }: Asking, id = params.id): Promise<EndpointRow> {
  const row = (await endpointsOf(query, merchant.id)).find((endpoint) => endpoint.id === id);
  if (!row) throw refuse('NOT_FOUND');
  return row;
}

async function findEvent(query: Query, { merchant, params, refuse }: Asking): Promise<EventRow> {
  const [row] = await query<EventRow>('SELECT * FROM events WHERE merchant_id = $1 AND sequence = $2', [
    merchant.id,
    sequenceOf(params.id),
  ]);
  if (row?.id !== params.id) throw refuse('NOT_FOUND');
  return row;
}

export const handlers: Handlers<'webhooks', Deps> = {
  createWebhookEndpoint(deps, call) {
    const { options, vault, signals } = deps;
    const { commit, merchant, body } = call;
    const fault = faultOfUrl(body.url, options.mode);
    if (fault) throw invalid({ field: 'url', rule: fault });
    return commit({}, async (tx) => {
      await deps.access.demandCurrentSecret(tx, call);
      const limit = merchant.max_webhook_endpoints;
      if ((await endpointsOf(tx.query, merchant.id)).length >= limit)
        throw invalid({ field: 'url', rule: 'endpoint_limit', limit });
      const id = newId('whe');
      const sequence = tx.nextSequence(merchant.id);
      const { secret, secrets } = addSecret(vault, id);
      const row: EndpointRow = {
        id,
        merchant_id: merchant.id,
        sequence,
        url: body.url,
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

  getWebhookEndpoint: async ({ database }, call) => presentEndpoint(await findEndpoint(database.query, call)),

  deleteWebhookEndpoint: (_, call) =>
    call.commit({}, async (tx) => {
      const { id } = await findEndpoint(tx.query, call);
      await tx.query('DELETE FROM webhook_endpoints WHERE id = $1', [id]);
      return { id, deleted: true };
    }),

  rotateWebhookEndpoint: (deps, call) => {
    const { vault } = deps;
    return call.commit({}, async (tx) => {
      await deps.access.demandCurrentSecret(tx, call);
      const row = await findEndpoint(tx.query, call);
      const { secret, secrets } = addSecret(vault, row.id, row.secrets, call.body.grace_seconds);
      tx.update('webhook_endpoints', row.id, { secrets });
      return { ...presentEndpoint(row), secret };
    });
  },

  listEvents: ({ database, vault }, { merchant, query }) =>
    readPage(
      database,
      { from: 'events', where: { merchant_id: merchant.id, type: query.type } },
      query,
      (row: EventRow) => presentEvent(vault, row),
    ),

  getEvent: async ({ database, vault }, call) => presentEvent(vault, await findEvent(database.query, call)),

  async listEventDeliveries({ database }, call) {
    const event = await findEvent(database.query, call);
    return readPage(
      database,
      { from: 'webhook_deliveries', where: { merchant_id: event.merchant_id, event_sequence: event.sequence } },
      call.query,
      (row: DeliveryRow) => presentDelivery(event, row),
    );
  },

  redeliverEvent: ({ signals }, call) =>
    call.commit({}, async (tx) => {
      const event = await findEvent(tx.query, call);
      const chosen = call.body.endpoint_id && (await findEndpoint(tx.query, call, call.body.endpoint_id));
      if (chosen && chosen.status !== 'active') throw call.refuse('CONFLICT', { current_status: chosen.status });
      const takesIt = ({ status, events }: EndpointRow): boolean =>
        status === 'active' && (events?.includes(event.type) ?? true);
      const endpoints = chosen ? [chosen] : (await endpointsOf(tx.query, event.merchant_id)).filter(takesIt);
      for (const { id } of endpoints) requeue(tx, event, id);
      tx.afterCommit(() => signals.emit(DISPATCH));
      return { event_id: event.id, endpoint_ids: endpoints.map(({ id }) => id) };
    }),
};
