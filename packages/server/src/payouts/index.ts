import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';
import { followPayouts } from './progress.ts';

export const payouts: Feature<'payouts'> = { handlers, onWithdrawals: followPayouts };
