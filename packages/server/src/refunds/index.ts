import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';
import { followRefunds } from './progress.ts';

export const refunds: Feature<'refunds'> = { handlers, onWithdrawals: followRefunds };
