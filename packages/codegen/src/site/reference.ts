// The reference: a page for each section of the contract, and an overview that lists them all.
import type { Endpoint } from '../document.ts';
import { linkToError } from './error-pages.ts';
import type { Guide } from './guides.ts';
import type { Page } from './layout.ts';
import { escapeHtml } from './markdown.ts';
import { badge, type ReferenceContext, renderOperation } from './operation.ts';
import { linkToOperation, type Section, slugOf } from './sections.ts';

export const OVERVIEW = 'reference/index.html';
const MOST_GUIDES = 3;

const USING = `
## Authentication

A merchant sends an API key's secret as \`Authorization: Bearer <secret>\`, or [signs each request](../guides/signing.html)
with it. The routes of the operator API take the operator token in the same header. Public routes take no credentials.

## Samples

The samples read the gateway's address from \`TILLGATE_URL\`, a key's secret from \`TILLGATE_API_KEY\`, and the operator token
from \`TILLGATE_OPERATOR_TOKEN\`. A path parameter such as \`{id}\` comes from the variable of its name, \`ID\`.

"Try this request" sends a real request from your browser. The tab remembers a sandbox's credentials until you close it, and
never stores those of a live gateway.
`;

/** The guides that are named after a section, and then those that mention its operations most. */
function guidesFor({ title, endpoints }: Section, guides: Guide[]): Guide[] {
  const subject = title.toLowerCase().replace(/s?( events)?$/, '');
  const names = endpoints.flatMap(({ path, operation }) => [path, operation['x-client'] ?? path]);
  const terms = [...new Set(names)].filter((name) => name !== '/');
  const scoreOf = (guide: Guide): number =>
    (guide.title.toLowerCase().includes(subject) ? terms.length : 0) +
    terms.filter((term) => guide.source.includes(term)).length;
  return guides
    .filter((guide) => scoreOf(guide) > 0)
    .sort((a, b) => scoreOf(b) - scoreOf(a))
    .slice(0, MOST_GUIDES);
}

export function sectionPage(context: ReferenceContext, section: Section, guides: Guide[]): Page {
  const { group, title, description, path, endpoints } = section;
  const links = guidesFor(section, guides).map((guide) => `<a href="../${guide.path}">${guide.title}</a>`);
  const html = `<p class="group">${group}</p><h1>${title}</h1>${context.markdown(description).html}
${links.length ? `<p class="guides">Guides: ${links.join(' ')}</p>` : ''}
${endpoints.map((endpoint) => renderOperation(context, endpoint)).join('')}`;
  const headings = endpoints.map(({ operation }) => ({
    depth: 2,
    id: operation.operationId,
    text: escapeHtml(operation.summary),
  }));
  return { path, title: group === 'Operator API' ? `${title} (operator)` : title, html, headings };
}

/**
 * An error's `docs_url` and older links name a place in `/docs` as `#/section/errors/not_found` or `#/invoices/getinvoice`.
 * Each such name is the id of a link on the overview, which the page's script follows.
 */
const forwarding = (name: string, href: string, html: string): string =>
  `<a id="/${name.toLowerCase().replaceAll(' ', '-')}" href="${href}">${html}</a>`;

function contentsOf(sections: Section[]): string {
  const item = ({ method, operation }: Endpoint): string =>
    `<li>${forwarding(`${operation.tags[0]}/${operation.operationId}`, linkToOperation(operation), badge(method) + escapeHtml(operation.summary))}</li>`;
  const named = new Set<string>();
  function list({ title, path, endpoints }: Section): string {
    const tag = String(endpoints[0]?.operation.tags[0]);
    const link = named.has(tag) ? `<a href="../${path}">${title}</a>` : forwarding(tag, `../${path}`, title);
    named.add(tag);
    return `<div><h3>${link}</h3><ul>${endpoints.map(item).join('')}</ul></div>`;
  }
  return [...new Set(sections.map(({ group }) => group))]
    .map((group) => {
      const lists = sections.filter((section) => section.group === group).map(list);
      return `<h2 id="${slugOf(group)}">${group}</h2><div class="contents">${lists.join('')}</div>`;
    })
    .join('\n');
}

export function overviewPage(context: ReferenceContext, sections: Section[], downloads: Record<string, string>): Page {
  const { document, catalogue, markdown } = context;
  const [lead = '', conventions = ''] = document.info.description.split(/^# .*/m);
  const { html, headings } = markdown(`${USING}\n## Conventions\n${conventions}`);
  const profilesGuide = '../guides/error-profiles.html';
  const profiles = Object.entries(downloads).map(
    ([name, href]) =>
      `<li>${forwarding(`section/error-profiles/${name}`, `${profilesGuide}#${name}`, name)}: <a href="${href}" download="tillgate-${name}.json">OpenAPI document</a></li>`,
  );
  const causes = Object.keys(catalogue)
    .sort()
    .map((cause) => forwarding(`section/errors/${cause}`, linkToError(cause), `<code>${cause}</code>`));
  return {
    path: OVERVIEW,
    title: 'API reference',
    headings,
    html: `<h1>API reference</h1>${markdown(lead).html}
<div class="cards">
<a href="../guides/first-payment.html"><b>Your first payment</b> From an invoice to a verified webhook in ten minutes</a>
<a href="../guides/index.html"><b>Guides</b> For integrators, frontend developers and operators</a>
<a href="${downloads.standard}" download="tillgate.json"><b>Download the OpenAPI document</b> To generate a client, or import into a tool</a>
</div>
${html.replace('<h2 id="conventions">', '<span id="/section/conventions"></span>$&')}${contentsOf(sections)}
<h2 id="errors">Errors</h2>
<p>Every error has one of these ${forwarding('section/errors', '../errors/index.html', 'codes')}.</p>
<p class="codes">${causes.join(' ')}</p>
<p>An ${forwarding('section/error-profiles', profilesGuide, 'error profile')} decides how errors look. This reference shows the standard one.</p>
<ul>${profiles.join('')}</ul>`,
  };
}
