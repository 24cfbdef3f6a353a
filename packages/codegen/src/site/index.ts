// The docs site: the README, the guides, a page for each error, the reference and the bundles.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ErrorProfile } from '@tillgate/contract';
import { bundlePath } from '@tillgate/contract/bundles';
import { endpointsOf } from '../document.ts';
import { readErrorTables } from '../error-tables.ts';
import { errorPageName, errorPages } from './error-pages.ts';
import { layOut, linkBetween, type Page, titleOf } from './layout.ts';
import { brokenLinks, isExternal, type Site } from './links.ts';
import { renderMarkdown } from './markdown.ts';
import { anchorOf } from './reference.ts';

/** Where a file of the repository stands on the site, if it is published. */
function publishedAs(source: string): string | undefined {
  if (source === 'README.md') return 'index.html';
  return source.startsWith('docs/') ? source.replace('docs/', 'guides/').replace(/\.md$/, '.html') : undefined;
}

/** The guides in the order of the README's table, and then any others. */
function guidesIn(root: string, files: string[]): string[] {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const place = (source: string): number => readme.lastIndexOf(`(${source})`) + 1 || readme.length;
  return files.filter((file) => file.endsWith('.md')).toSorted((a, b) => place(a) - place(b));
}

function relink(root: string, source: string, href: string): string | undefined {
  if (isExternal(href) || /^[#/]/.test(href)) return href;
  const [file = '', anchor] = href.split('#');
  const target = posix.join(posix.dirname(source), file);
  const path = publishedAs(target);
  // Source code is not published, so a link to it becomes text. One that leads nowhere stays, for the check to find.
  if (!path) return existsSync(join(root, target)) ? undefined : href;
  return linkBetween(publishedAs(source) as string, path) + (anchor ? `#${anchor}` : '');
}

/** Every file of the site for the repository at `root`. Throws if a link is broken. */
export function renderSite(root: string, reference: string): Site {
  const { catalogue, profiles } = readErrorTables(join(root, 'openapi'));
  const texts = Object.keys(profiles).map(
    (name) => [name, readFileSync(bundlePath(name as ErrorProfile), 'utf8')] as const,
  );
  const files = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .map((file) => `docs/${file}`)
    .filter((file) => statSync(join(root, file)).isFile())
    .sort();

  function page(path: string, markdown: string, of: (href: string) => string | undefined): Page {
    const ofCode = (code: string): string | undefined =>
      Object.hasOwn(catalogue, code) ? linkBetween(path, `errors/${errorPageName(code)}`) : undefined;
    return { path, ...renderMarkdown(markdown, { of, ofCode }) };
  }

  const guides = ['README.md', ...guidesIn(root, files)].map((source) =>
    page(publishedAs(source) as string, readFileSync(join(root, source), 'utf8'), (href) => relink(root, source, href)),
  );
  const bundles = Object.fromEntries(texts.map(([name, text]) => [name, JSON.parse(text)]));
  const errors = errorPages(catalogue, { standard: bundles.standard, ...bundles }).map(([name, markdown]) =>
    page(`errors/${name}`, markdown, (href) => href),
  );
  const navigation = {
    Guides: guides.map((guide, index) => ({ path: guide.path, title: index ? titleOf(guide) : 'Overview' })),
    API: [
      { path: 'reference.html', title: 'Reference' },
      { path: 'errors/index.html', title: 'Error codes' },
      { path: 'openapi/standard.json', title: 'OpenAPI document' },
    ],
  };

  const pages = [...guides, ...errors];
  const site: Site = new Map();
  for (const file of files.filter((each) => !each.endsWith('.md')))
    site.set(publishedAs(file) as string, readFileSync(join(root, file)));
  for (const [name, text] of texts) site.set(`openapi/${name}.json`, text);
  for (const each of pages) site.set(each.path, layOut(each, navigation));
  site.set('reference.html', reference).set('style.css', readFileSync(new URL('style.css', import.meta.url)));

  const operations = endpointsOf(bundles.standard).map(({ operation }) => `reference.html#${anchorOf(operation)}`);
  const paths = pages.map(({ path }) => path);
  const broken = brokenLinks(site, paths, new Set(operations));
  if (broken.length) throw new Error(`These links lead nowhere, or need the network:\n${broken.join('\n')}`);
  return site;
}
