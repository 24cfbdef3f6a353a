import { required } from '../../platform/runtime/required.ts';

const MINUTE = 60;
const HOUR = 3600;

/** After the first failure, the second, and so on. The last repeats. */
const DELAYS_SECONDS = [5, 30, 2 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 4 * HOUR, 8 * HOUR, 12 * HOUR];
const RETRY_FOR_MS = 72 * HOUR * 1000;

export const giveUpTime = (firstFailedAt: Date): Date => new Date(firstFailedAt.getTime() + RETRY_FOR_MS);

/** The last attempt falls on `giveUpAt` itself. Jitter keeps the failures of one outage from coming back together. */
export function nextAttemptAt(attempts: number, now: Date, giveUpAt: Date): Date | null {
  if (now >= giveUpAt) return null;
  const delayMs = required(DELAYS_SECONDS[Math.min(attempts, DELAYS_SECONDS.length) - 1]) * 1000;
  return new Date(Math.min(now.getTime() + delayMs * (1 - Math.random() / 10), giveUpAt.getTime()));
}
