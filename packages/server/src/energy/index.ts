import type { Feature } from '../feature.ts';

export const energy: Feature<'energy'> = { handlers: {} };
