import type { Heading } from './markdown.ts';

export interface Page {
  /** From the site's root, in a folder. Every link is relative, so the site works from disk and under any prefix. */
  path: string;
  /** Escaped already. */
  title: string;
  html: string;
  headings: Heading[];
}

export type Navigation = { name: string; entries: { path: string; title: string }[] }[];

const AREAS = { guides: 'Guides', reference: 'API reference', errors: 'Errors' };

export function layOut(page: Page, navigation: Navigation, isOnGateway: boolean): string {
  const [area] = page.path.split('/');
  const current = (isCurrent: boolean): string => (isCurrent ? ' aria-current="page"' : '');
  const tabs = Object.entries(AREAS)
    .map(([folder, name]) => `<a href="../${folder}/index.html"${current(folder === area)}>${name}</a>`)
    .concat(isOnGateway ? '<a href="../../dashboard">Dashboard</a>' : [])
    .join('');
  const outline = page.headings
    .filter(({ depth }) => depth === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${text}</a></li>`)
    .join('');
  const groups = navigation.map(({ name, entries }) => {
    const items = entries.map(({ path, title }) => {
      const isCurrent = path === page.path;
      return `<li><a href="../${path}"${current(isCurrent)}>${title}</a>${isCurrent && outline ? `<ul>${outline}</ul>` : ''}</li>`;
    });
    return `${name && `<p>${name}</p>`}<ul>${items.join('')}</ul>`;
  });
  return `<!doctype html>
<html lang="en"${isOnGateway ? ' data-gateway' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title === 'Tillgate' ? 'Tillgate docs' : `${page.title} · Tillgate`}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="../assets/docs.css">
<script defer src="../assets/docs.js"></script>
</head>
<body>
<a class="skip" href="#page-content">Skip to the content</a>
<header>
<a class="brand" href="../guides/index.html">Tillgate <span>Docs</span></a>
<div class="tabs">${tabs}</div>
<button type="button" id="open-search">Search <kbd>/</kbd></button>
<button type="button" class="menu" popovertarget="site-pages">Menu</button>
</header>
<div class="columns">
<nav id="site-pages" aria-label="Pages" popover><div class="tabs">${tabs}</div>${groups.join('')}</nav>
<main id="page-content" class="${area}">
${page.html}</main>
</div>
<dialog id="site-search" aria-label="Search" closedby="any">
<form method="dialog"><input type="search" aria-label="Search the docs" placeholder="Search guides, routes and errors"><button>Close</button></form>
<p role="status"></p><ul></ul>
</dialog>
</body>
</html>
`;
}

/** A page as it must be to stand outside its folder, where `root` leads to the site's root. */
export const moved = (html: string, root: '' | 'docs/'): string =>
  html.replace(/ (href|src)="\.\.\/(\.\.\/)?/g, (_, attribute, isOutside) => ` ${attribute}="${isOutside ? '' : root}`);
