import type { Suite } from '../suite.ts';

export const dashboard: Suite = { scenarios: [] };
