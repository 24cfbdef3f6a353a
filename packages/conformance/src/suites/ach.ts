import type { Suite } from '../suite.ts';

export const ach: Suite = { scenarios: [] };
