import type { Feature } from '../feature.ts';

export const ach: Feature<'ach'> = { handlers: {} };
