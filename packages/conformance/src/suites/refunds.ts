import type { Suite } from '../suite.ts';

export const refunds: Suite = { scenarios: [] };
