import type { Log } from './log.ts';
import type { Meters } from './meters.ts';

/** What needs the operator's attention. `docs/operating.md` says what to do about each. */
export const ALARMS = ['deep_reorg', 'unknown_transaction', 'unproven_transfer', 'insolvent', 'row_set_aside'] as const;

export type Alarm = (typeof ALARMS)[number];

/** Logs an error line with an `alarm` field, and counts it for the metrics. */
export function raiseAlarm(
  { log, meters }: { log: Log; meters: Meters },
  alarm: Alarm,
  details: object,
  message: string,
): void {
  meters.alarms.set(alarm, (meters.alarms.get(alarm) ?? 0) + 1);
  log.error({ alarm, ...details }, message);
}
