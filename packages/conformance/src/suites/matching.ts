import type { Suite } from '../suite.ts';

export const matching: Suite = { scenarios: [] };
