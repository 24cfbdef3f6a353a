import type { Suite } from '../suite.ts';

export const energy: Suite = { scenarios: [] };
