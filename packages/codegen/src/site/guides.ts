// The README and the pages under docs/. The README's tables of pages are the site's navigation.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Navigation, Page } from './layout.ts';
import { isExternal } from './links.ts';
import { escapeHtml, type Links, markdownRenderer } from './markdown.ts';

export interface Guide extends Page {
  source: string;
}

export const HOME = 'guides/index.html';

/** Where a file of the repository stands on the site, if it is published. Every file is in a folder, one level deep. */
function publishedAs(file: string): string | undefined {
  if (file === 'README.md') return HOME;
  if (!file.startsWith('docs/')) return undefined;
  const name = file.replace(/^docs\/(images\/)?/, '').replaceAll('/', '-');
  return name.endsWith('.md') ? `guides/${name.replace(/md$/, 'html')}` : `images/${name}`;
}

function relink(root: string, from: string, href: string): string | undefined {
  if (isExternal(href) || /^[#/]/.test(href)) return href;
  const [file = '', anchor] = href.split('#');
  const target = posix.join(posix.dirname(from), file);
  const path = publishedAs(target);
  // Source code is not published, so a link to it becomes text. One that leads nowhere stays, for the check to find.
  if (!path) return existsSync(join(root, target)) ? undefined : href;
  return `../${path}${anchor ? `#${anchor}` : ''}`;
}

export function readGuides(root: string, ofCode: Links['ofCode']): { guides: Guide[]; images: [string, Buffer][] } {
  const files = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .map((file) => `docs/${file}`)
    .filter((file) => statSync(join(root, file)).isFile())
    .sort();
  const guides = ['README.md', ...files.filter((file) => file.endsWith('.md'))].map((file) => {
    const source = readFileSync(join(root, file), 'utf8');
    const { html, headings } = markdownRenderer({ of: (href) => relink(root, file, href), ofCode })(source);
    return { path: String(publishedAs(file)), title: headings[0]?.text ?? file, html, headings, source };
  });
  const images = files
    .filter((file) => !file.endsWith('.md'))
    .map((file): [string, Buffer] => [String(publishedAs(file)), readFileSync(join(root, file))]);
  return { guides, images };
}

/** A group for each heading of the README that has a table of pages under it, and one for any page that they leave out. */
export function guideNavigation([readme, ...guides]: Guide[]): Navigation {
  const groups = String(readme?.source)
    .split(/^#+ /m)
    .map((section) => ({
      name: escapeHtml(section.replace(/\n.*/s, '')),
      entries: Array.from(section.matchAll(/^\| *\[([^\]]+)\]\((docs\/[^)#]+)\)/gm), ([, title = '', file = '']) => ({
        title: escapeHtml(title),
        path: String(publishedAs(file)),
      })),
    }));
  const listed = new Set(groups.flatMap(({ entries }) => entries.map(({ path }) => path)));
  return [
    { name: '', entries: [{ title: 'Overview', path: HOME }] },
    ...groups,
    { name: 'More', entries: guides.filter(({ path }) => !listed.has(path)) },
  ].filter(({ entries }) => entries.length > 0);
}
