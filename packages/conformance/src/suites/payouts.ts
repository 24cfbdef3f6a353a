import type { Suite } from '../suite.ts';

export const payouts: Suite = { scenarios: [] };
