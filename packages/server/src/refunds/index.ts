import type { Feature } from '../feature.ts';

export const refunds: Feature<'refunds'> = { handlers: {} };
