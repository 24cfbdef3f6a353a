import type { EventData, EventType, Schemas } from '@tillgate/contract';
import type { Transaction } from '../../platform/ledger/index.ts';
import type { StoredSecret } from '../../platform/runtime/rotation.ts';
import type { Vault } from '../../platform/runtime/vault.ts';
import type { Deps } from './deps.ts';

export interface EndpointRow {
  id: string;
  merchant_id: string;
  sequence: number;
  url: string;
  events: EventType[] | null;
  secrets: StoredSecret[];
  status: Schemas['WebhookEndpoint']['status'];
  queued_through: number;
  queued_at: Date;
  created_at: Date;
}

export interface EventRow {
  merchant_id: string;
  sequence: number;
  id: string;
  type: EventType;
  /** The event's data, or as a string, that data sealed. */
  data: unknown;
  created_at: Date;
}

export interface DeliveryRow {
  merchant_id: string;
  event_sequence: number;
  sequence: number;
  id: string;
  endpoint_id: string;
  url: string;
  attempt: number;
  response_status: number | null;
  response_body: string | null;
  error: string | null;
  duration_ms: number;
  next_attempt_at: Date | null;
  created_at: Date;
}

export function presentEndpoint({ id, url, events, status, created_at }: EndpointRow): Schemas['WebhookEndpoint'] {
  return { id, url, events, status, created_at: created_at.toISOString() };
}

/** `tx.emit`, for data that may hold an account number. */
export function emitSealed<Type extends EventType>(
  { vault }: Deps,
  tx: Transaction,
  merchantId: string,
  type: Type,
  data: EventData<Type>,
): void {
  tx.emit(merchantId, type, vault.seal(JSON.stringify(data), merchantId) as never);
}

/** `data` was held to its `type` when it was emitted. */
export function presentEvent(vault: Vault, row: EventRow): Schemas['Event'] {
  const { id, type, created_at, sequence } = row;
  const data = typeof row.data === 'string' ? JSON.parse(vault.open(row.data, row.merchant_id)) : row.data;
  return { id, type, created_at: created_at.toISOString(), sequence, data } as Schemas['Event'];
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
