import type { Suite } from '../suite.ts';

export const checkout: Suite = { scenarios: [] };
