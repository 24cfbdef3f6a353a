import type { Feature } from '../feature.ts';

export const payouts: Feature<'payouts'> = { handlers: {} };
