import type { Suite } from '../suite.ts';

export const webhooks: Suite = { scenarios: [] };
