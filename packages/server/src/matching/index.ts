import type { Feature } from '../feature.ts';

export const matching: Feature<'matching'> = { handlers: {} };
