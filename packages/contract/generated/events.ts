// Generated from openapi/ by `npm run generate`. Do not edit.
import type { webhooks } from "./api.ts";

export interface Events {
  "deposit.confirming": webhooks["deposit.confirming"]["post"]["requestBody"]["content"]["application/json"];
  "deposit.confirmed": webhooks["deposit.confirmed"]["post"]["requestBody"]["content"]["application/json"];
  "deposit.reversed": webhooks["deposit.reversed"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.created": webhooks["withdrawal.created"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.approved": webhooks["withdrawal.approved"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.broadcast": webhooks["withdrawal.broadcast"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.confirmed": webhooks["withdrawal.confirmed"]["post"]["requestBody"]["content"]["application/json"];
  "withdrawal.failed": webhooks["withdrawal.failed"]["post"]["requestBody"]["content"]["application/json"];
}

export type EventType = keyof Events;
export type EventData<Type extends EventType> = Events[Type]["data"];
