import type { Schemas } from '@tillgate/contract';
import type { Vault } from '../../platform/runtime/vault.ts';
import { dataOf } from './sealed-events.ts';
import type { DeliveryRow, EndpointRow, EventRow } from './store.ts';

export function presentEndpoint(row: EndpointRow): Schemas['WebhookEndpoint'] {
  const { id, url, events, status, created_at } = row;
  return {
    id,
    url,
    has_basic_auth: row.sealed_authorization !== null,
    events,
    status,
    created_at: created_at.toISOString(),
  };
}

export function presentEvent(vault: Vault, row: EventRow): Schemas['Event'] {
  const { id, type, created_at, sequence } = row;
  // The data was checked against its `type` when it was emitted.
  return { id, type, created_at: created_at.toISOString(), sequence, data: dataOf(vault, row) } as Schemas['Event'];
}

export function presentDelivery(event: EventRow, row: DeliveryRow): Schemas['WebhookDelivery'] {
  return {
    id: row.id,
    event_id: event.id,
    endpoint_id: row.endpoint_id,
    url: row.url,
    attempt: row.attempt,
    status: row.error === null ? 'succeeded' : 'failed',
    response_status: row.response_status,
    response_body: row.response_body,
    error: row.error,
    duration_ms: row.duration_ms,
    next_attempt_at: row.next_attempt_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  };
}
