import type { Feature } from '../feature.ts';
import { handlers } from './handlers.ts';
import { invoicePage } from './invoice-page.ts';

export { type Content, type Html, html } from './html.ts';
export { type Page, renderPage } from './page.ts';
export { icon, outcomePanel, summaryPanel } from './parts.ts';

export const checkout: Feature<'checkout'> = { handlers, checkoutPage: invoicePage };
