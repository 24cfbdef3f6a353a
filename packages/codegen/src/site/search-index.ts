// What the search looks through: an entry for each heading of each page.
import type { Page } from './layout.ts';
import { withoutTags } from './markdown.ts';

export interface SearchEntry {
  /** Its address, from the site's root. */
  id: string;
  page: string;
  title: string;
  text: string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

const plain = (html: string): string =>
  withoutTags(html.replace(/<\/(td|th|p|li|dt|h\d)>/g, ' '))
    .replace(/&(?:#(\w+)|(\w+));/g, (entity, number, name) =>
      number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES[name] ?? entity),
    )
    .replace(/\s+/g, ' ')
    .trim();

// Every operation repeats its headers, shared errors and samples, which would drown what tells it apart.
const REPEATED = /<h3>Response.*?(?=<h3>)|<details>.*?(?=<h3>|<div class="examples">)|<div class="examples">.*/gs;

function entriesOf({ path, title, html }: Page): SearchEntry[] {
  const page = plain(title);
  // From its first table of contents on, the overview only repeats the names of other pages.
  const own = html.replace(/<h2[^<]*<\/h2><div class="contents">.*/s, '');
  const [lead = '', ...sections] = own.split(/(?=<h[23] id=)/);
  const whole = { id: path, page: '', title: page, text: plain(lead.replace(/^.*<\/h1>|<p class="guides">.*/gs, '')) };
  // An error's page is short, and its headings are those of every other.
  if (path.startsWith('errors/'))
    return [
      {
        ...whole,
        page: 'Errors',
        text: plain(
          sections
            .slice(0, 2)
            .join('')
            .replace(/<h2.*?<\/h2>/g, ''),
        ),
      },
    ];
  return [
    whole,
    ...sections.map((section) => {
      const [, id, heading = '', rest = ''] = /^<h\d id="([^"]*)">(.*?)<\/h\d>(.*)/s.exec(section) ?? [];
      return { id: `${path}#${id}`, page, title: plain(heading), text: plain(rest.replace(REPEATED, '')) };
    }),
  ];
}

/** A script and not JSON, because a page that is opened from disk may not fetch. */
export const searchScript = (pages: Page[]): string =>
  `window.searchEntries = ${JSON.stringify(pages.flatMap(entriesOf))};\n`;
