export { type Content, type Html, html } from './html.ts';
export { inline, policyOf } from './inline.ts';
export { type Page, renderPage } from './page.ts';
export { icon, type Outcome, outcomePanel, returnLink, summaryPanel } from './panels.ts';
