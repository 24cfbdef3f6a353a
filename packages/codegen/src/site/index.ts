// The docs site: the README, the guides, the reference, and a page for each error.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ErrorProfile } from '@tillgate/contract';
import { bundlePath } from '@tillgate/contract/bundles';
import { readErrorTables } from '../error-tables.ts';
import { errorPages, linkToError } from './error-pages.ts';
import { guideNavigation, HOME, readGuides } from './guides.ts';
import { layOut, moved, type Navigation } from './layout.ts';
import type { Site } from './links.ts';
import { markdownRenderer } from './markdown.ts';
import { OVERVIEW, overviewPage, sectionPage } from './reference.ts';
import { searchScript } from './search-index.ts';
import { linkToOperation, type Section, sectionsOf } from './sections.ts';

/** Where the build puts the script and the styles of browser/docs. */
const BUILT = new URL('../../../server/public/', import.meta.url);

/** Inline code that names an error, a route or an event links to its page. */
function codeLinks(causes: string[], sections: Section[]): Map<string, string> {
  const operations = sections
    .flatMap(({ endpoints }) => endpoints)
    .map(({ method, path, operation }): [string, string] => [
      method === 'event' ? path : `${method.toUpperCase()} ${path}`,
      linkToOperation(operation),
    ]);
  return new Map([...causes.map((cause): [string, string] => [cause, linkToError(cause)]), ...operations]);
}

const referenceNavigation = (sections: Section[]): Navigation => [
  {
    name: '',
    entries: [
      { title: 'Overview', path: OVERVIEW },
      { title: 'Error codes', path: 'errors/index.html' },
    ],
  },
  ...[...new Set(sections.map(({ group }) => group))].map((name) => ({
    name,
    entries: sections.filter(({ group }) => group === name),
  })),
];

/**
 * Every file of the site for the repository at `root`. A gateway serves its copy under `/docs/`, with `entry.html` at
 * `/docs` itself, and that copy links to the gateway's own OpenAPI document.
 */
export function renderSite(root: string, { isOnGateway = false } = {}): Site {
  const { catalogue, profiles } = readErrorTables(join(root, 'openapi'));
  const names = Object.keys(profiles) as ErrorProfile[];
  const texts = names.map((name) => [name, readFileSync(bundlePath(name), 'utf8')] as const);
  const bundles = Object.fromEntries(texts.map(([name, text]) => [name, JSON.parse(text)]));
  const sections = sectionsOf(bundles.standard);
  const links = codeLinks(Object.keys(catalogue), sections);
  const ofCode = (code: string): string | undefined => links.get(code.replace(/ [{[].*|\?.*/s, ''));
  const markdown = markdownRenderer({ of: (href) => href, ofCode });
  const context = { document: bundles.standard, catalogue, markdown };

  const { guides, images } = readGuides(root, ofCode);
  const downloads = names.map((name) => [
    name,
    isOnGateway ? `../../openapi.json?profile=${name}` : `../openapi/${name}.json`,
  ]);
  const overview = overviewPage(context, sections, Object.fromEntries(downloads));
  const reference = sections.map((section) => sectionPage(context, section, guides.slice(1)));
  const errors = errorPages(catalogue, { standard: bundles.standard, ...bundles }).map(([name, source]) => {
    const { html, headings } = markdown(source);
    return { path: `errors/${name}`, title: headings[0]?.text ?? name, html, headings };
  });

  const site: Site = new Map(images);
  const navigation = { guides: guideNavigation(guides), reference: referenceNavigation(sections) };
  for (const page of guides) site.set(page.path, layOut(page, navigation.guides, isOnGateway));
  for (const page of [overview, ...reference, ...errors])
    site.set(page.path, layOut(page, navigation.reference, isOnGateway));
  for (const file of ['docs.js', 'docs.css']) site.set(`assets/${file}`, readFileSync(new URL(file, BUILT)));
  site.set('assets/search.js', searchScript([...guides, overview, ...reference, ...errors]));

  const copyOf = (path: string, from: '' | 'docs/'): string => moved(String(site.get(path)), from);
  if (isOnGateway) return site.set('entry.html', copyOf(OVERVIEW, 'docs/'));
  for (const [name, text] of texts) site.set(`openapi/${name}.json`, text);
  return site.set('index.html', copyOf(HOME, '')).set('reference.html', copyOf(OVERVIEW, ''));
}
