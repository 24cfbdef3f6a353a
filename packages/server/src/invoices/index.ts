import type { Feature } from '../feature.ts';

export const invoices: Feature<'invoices'> = { handlers: {} };
