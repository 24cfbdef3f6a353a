import MiniSearch, { type SearchResult } from 'minisearch';
import type { SearchEntry } from '../../src/site/search-index.ts';
import { element, one, siteRoot } from './page.ts';

declare const searchEntries: SearchEntry[];

const MOST_RESULTS = 12;
const EXCERPT = { before: 50, length: 160 };

/** The entries are the site's largest file, so they load when the search first opens. */
async function loadIndex(): Promise<MiniSearch<SearchEntry>> {
  await new Promise((onload, onerror) =>
    document.head.append(element('script', { src: new URL('assets/search.js', siteRoot).href, onload, onerror })),
  );
  const index = new MiniSearch<SearchEntry>({
    fields: ['title', 'page', 'text'],
    storeFields: ['title', 'page', 'text'],
    searchOptions: { prefix: true, fuzzy: 0.15, combineWith: 'AND', boost: { title: 4 } },
  });
  index.addAll(searchEntries);
  return index;
}

function resultItem({ id, title, page, text, terms }: SearchResult): HTMLElement {
  const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(terms[0]) - EXCERPT.before) + 1;
  const excerpt = (start ? '…' : '') + text.slice(start, start + EXCERPT.length);
  const lines = [element('b', {}, title), element('small', {}, page), element('span', {}, excerpt)];
  return element('li', {}, element('a', { href: new URL(id, siteRoot).href }, ...lines));
}

export function enableSearch(): void {
  const dialog = one<HTMLDialogElement>('#site-search');
  const [input, status, list] = [one<HTMLInputElement>('input', dialog), one('p', dialog), one('ul', dialog)];
  let index: Promise<MiniSearch<SearchEntry>> | undefined;

  async function search(): Promise<void> {
    try {
      index ??= loadIndex();
      const results = (await index).search(input.value).slice(0, MOST_RESULTS);
      list.replaceChildren(...results.map(resultItem));
      status.textContent = results.length || !input.value.trim() ? '' : `Nothing matches "${input.value}".`;
    } catch {
      index = undefined;
      status.textContent = 'The search index could not be loaded.';
    }
  }

  function open(): void {
    dialog.showModal();
    input.select();
    search();
  }

  one('#open-search').onclick = open;
  input.oninput = search;
  list.onclick = () => dialog.close();
  addEventListener('keydown', (event) => {
    const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    const isShortcut = event.key === 'k' ? event.ctrlKey || event.metaKey : event.key === '/' && !isTyping;
    if (!isShortcut || dialog.open) return;
    event.preventDefault();
    open();
  });
  dialog.onkeydown = (event) => {
    const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    else if (event.key === 'Enter' && event.target === input) stops[1]?.click();
    else return;
    event.preventDefault();
  };
}
