import type { Feature } from '../feature.ts';

export const custody: Feature<'custody'> = { handlers: {} };
