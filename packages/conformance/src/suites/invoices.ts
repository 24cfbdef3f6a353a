import type { Suite } from '../suite.ts';

export const invoices: Suite = { scenarios: [] };
