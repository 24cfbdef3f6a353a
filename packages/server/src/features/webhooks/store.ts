// How this feature reads and writes its tables. The statements are in `store.sql`.
import type { claimDue } from '../../../generated/webhooks.ts';
import type { Row } from '../../platform/db/tables.ts';

export * from '../../../generated/webhooks.ts';

export type EndpointRow = Row<'webhook_endpoints'>;
export type EventRow = Row<'events'>;
export type DeliveryRow = Row<'webhook_deliveries'>;
/** An event, with the endpoint that it is due at. */
export type Claimed = Awaited<ReturnType<typeof claimDue>>[number];
