import type { Feature } from '../feature.ts';

export const payments: Feature<'payments'> = { handlers: {} };
