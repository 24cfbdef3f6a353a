import type { Suite } from '../suite.ts';

export const payments: Suite = { scenarios: [] };
