import { posix } from 'node:path';
import type { Heading } from './markdown.ts';

export interface Page {
  /** From the site's root. */
  path: string;
  html: string;
  headings: Heading[];
}

export type Navigation = Record<string, { path: string; title: string }[]>;

/** Every link is relative, so that the site works from a folder on disk and under any prefix. */
export const linkBetween = (from: string, to: string): string => posix.relative(posix.dirname(from), to);

export const titleOf = ({ headings, path }: Page): string => headings[0]?.text ?? path;

export function layOut(page: Page, navigation: Navigation): string {
  const to = (path: string): string => linkBetween(page.path, path);
  const groups = Object.entries(navigation).map(([name, entries]) => {
    const items = entries.map(
      ({ path, title }) =>
        `<li><a href="${to(path)}"${path === page.path ? ' aria-current="page"' : ''}>${title}</a></li>`,
    );
    return `<p>${name}</p><ul>${items.join('')}</ul>`;
  });
  const sections = page.headings.filter(({ depth }) => depth === 2);
  const outline = sections.map(({ id, text }) => `<li><a href="#${id}">${text}</a></li>`).join('');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.path === 'index.html' ? 'Tillgate docs' : `${titleOf(page)} · Tillgate`}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${to('style.css')}">
</head>
<body>
<header>
<a class="brand" href="${to('index.html')}">Tillgate <span>Docs</span></a>
<a class="menu" href="#site-pages">Guides</a>
<a href="${to('errors/index.html')}">Errors</a>
<a href="${to('reference.html')}">Reference</a>
</header>
<div class="columns">
<main>
${page.html}</main>
<nav id="site-pages" aria-label="Pages">${groups.join('')}</nav>
${sections.length > 1 ? `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${outline}</ul></nav>` : ''}
</div>
</body>
</html>
`;
}
