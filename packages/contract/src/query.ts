// Reads a query as forms and generated clients write it. The gateway and the mock share this.
import type { z } from 'zod';
import type { Issue } from './issues.ts';
import type { Route } from './operation.ts';

/** What a client writes for a value that it does not have. */
const PLACEHOLDER = /^(null|undefined|None)$/;
/** Filters that take any text, but whose values Tillgate or a chain chooses, so that none is a placeholder. */
const IDENTIFIER = /^(currency|network|address|tx_hash|(?!order_)\w+_id)$/;
/** `filter[status]`, `page.limit`, and the remains of an `&amp;` that was copied from HTML. */
const PREFIX = /^(amp;|(filters?|where|query|params|page)[[.])/i;
const MAX_NAME_LENGTH = 64;

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Whether one letter was added, dropped or changed, or two neighbours were swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  const isSwap = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return isSwap || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}

/** The known parameter that `sent` stands for. It is certain if only case, punctuation or a wrapper differs. */
function match(sent: string, names: string[]): { name: string; isCertain: boolean } | undefined {
  if (names.includes(sent)) return { name: sent, isCertain: true };
  const bare = sent.replace(PREFIX, '').replace(/\[\d*\]$/, '');
  const letters = lettersOf(bare);
  const same = names.find((name) => lettersOf(name) === letters);
  if (same) return { name: same, isCertain: true };
  // `status[ne]` and `status__in` ask for a comparison that Tillgate does not make.
  const stem = lettersOf(bare.replace(/(\[|__).*/s, ''));
  const near = names.find((name) => isOneSlipApart(lettersOf(name), stem) || `${lettersOf(name)}es` === stem);
  return near === undefined ? undefined : { name: near, isCertain: false };
}

/** Gives the values of the route's own parameters, and adds to `issues` those that are repeated or misspelt. */
export function readQuery(route: Route, text: string, issues: Issue[]): Record<string, string> {
  const query: Record<string, string> = {};
  if (!text) return query;
  const { shape } = (route.request as { query: z.ZodObject }).query;
  const names = Object.keys(shape);
  // A write never runs on a guess: a bare `?dry_run` must not count as left out.
  const isRead = route.method === 'get';
  const fits = (name: string, value: string): boolean => shape[name].safeParse(value).success;
  const isBlank = (name: string, value: string): boolean =>
    !value.trim() || (PLACEHOLDER.test(value) && (IDENTIFIER.test(name) || !fits(name, value)));
  const faults = new Map<string, Issue>();
  const parameters = new URLSearchParams(text);

  for (const [sent, value] of parameters) {
    const { name, isCertain } = (sent.length <= MAX_NAME_LENGTH && match(sent, names)) || {};
    if (!name || (isRead && isBlank(name, value))) continue;
    if (sent !== name && parameters.get(name) === value) continue;
    if (sent !== name && !(isRead && isCertain)) {
      faults.set(name, { field: sent, rule: 'misspelt', expected: name });
      continue;
    }
    if (name in query) faults.set(name, { field: name, rule: 'repeated' });
    // A plus sign that was not encoded arrives as a space, as in an email address or a time's offset.
    const withPlus = value.replace(/(?<=\S) (?=\S)/g, '+');
    query[name] = withPlus !== value && !fits(name, value) && fits(name, withPlus) ? withPlus : value;
  }
  issues.push(...faults.values());
  return query;
}
