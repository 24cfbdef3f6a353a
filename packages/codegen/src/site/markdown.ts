import highlighter from 'highlight.js/lib/common';
import { Marked, Renderer } from 'marked';

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const withoutTags = (html: string): string => html.replace(/<[^>]*>/g, '');

export function codeBlock(text: string, lang: string): string {
  const language = lang === 'console' ? 'sh' : lang;
  const html = highlighter.getLanguage(language) ? highlighter.highlight(text, { language }).value : escapeHtml(text);
  return `<pre tabindex="0"${lang === 'text' ? ' class="output"' : ''}><code>${html}</code></pre>\n`;
}

export interface Heading {
  depth: number;
  id: string;
  /** Escaped already. */
  text: string;
}

export interface Links {
  /** Where a link of the source leads on the site. Undefined leaves its text unlinked. */
  of(href: string): string | undefined;
  /** The page that explains a piece of inline code, if there is one. */
  ofCode(code: string): string | undefined;
}

/** As GitHub makes them, so that a link to a heading works in the repository and on the site. */
function slugger(): (text: string) => string {
  const counts = new Map<string, number>();
  return (text) => {
    const slug = text
      .toLowerCase()
      .replace(/&#?\w+;|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return count ? `${slug}-${count}` : slug;
  };
}

export type RenderMarkdown = (source: string) => { html: string; headings: Heading[] };

export function markdownRenderer(links: Links): RenderMarkdown {
  let headings: Heading[] = [];
  let slugOf = slugger();
  let isInLink = false;
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const html = this.parser.parseInline(tokens);
        const text = withoutTags(html);
        const id = slugOf(text);
        headings.push({ depth, id, text });
        return `<h${depth} id="${id}">${html}</h${depth}>\n`;
      },
      code: ({ text, lang = '' }) => codeBlock(text, lang),
      // No page needs HTML of its own, so a placeholder such as <id> stays text.
      html: ({ text }) => (text.startsWith('<!--') ? '' : escapeHtml(text)),
      codespan({ text }) {
        const [code, href] = [`<code>${escapeHtml(text)}</code>`, links.ofCode(text)];
        return href && !isInLink ? `<a href="${href}">${code}</a>` : code;
      },
      link({ href, tokens }) {
        isInLink = true;
        const [html, target] = [this.parser.parseInline(tokens), links.of(href)];
        isInLink = false;
        return target === undefined ? html : `<a href="${escapeHtml(target)}">${html}</a>`;
      },
      image: ({ href, text }) => `<img src="${escapeHtml(links.of(href) ?? href)}" alt="${escapeHtml(text)}">`,
      table(token) {
        // On a phone each row is a list, in which a cell is named by its column.
        const names = token.header.map(({ tokens }) => withoutTags(this.parser.parseInline(tokens)));
        let cells = 0;
        const html = Renderer.prototype.table
          .call(this, token)
          .replace(/<td\b/g, () => `<td data-column="${names[cells++ % names.length]}"`);
        return `<div class="table" tabindex="0">${html}</div>\n`;
      },
    },
  });
  return (source) => {
    headings = [];
    slugOf = slugger();
    return { html: marked.parse(source, { async: false }), headings };
  };
}
