import type { Feature } from '../feature.ts';

export const checkout: Feature<'checkout'> = { handlers: {} };
