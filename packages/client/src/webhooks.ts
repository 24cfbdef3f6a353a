import type { Events, EventType } from '@tillgate/contract/generated/events';

export type { EventType };

/** An event as a webhook delivers it. Checking `type` narrows `data`. */
export type WebhookEvent = Events[EventType];
