import type { Suite } from '../suite.ts';

export const custody: Suite = { scenarios: [] };
