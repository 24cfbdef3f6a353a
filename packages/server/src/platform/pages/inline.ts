// A page's script and styles are inline, and its policy names them by their hashes. So a page is one request, works under
// any prefix, and nothing else can run in it or load into it.
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { shippedPath } from '../files.ts';

export interface Inline {
  text: string;
  source: string;
}

const built = new Map<string, Inline>();

/** `file` is one that the build wrote to public/. */
export function inline(file: string): Inline {
  const known = built.get(file);
  if (known) return known;
  const text = readFileSync(shippedPath(`public/${file}`), 'utf8');
  const made = { text, source: `'sha256-${hash('sha256', text, 'base64')}'` };
  built.set(file, made);
  return made;
}

/** `formAction` is where the page's forms may go. */
export function policyOf(scripts: Inline[], styles: Inline[], formAction: "'self'" | "'none'"): string {
  const sourcesOf = (files: Inline[]): string => files.map(({ source }) => source).join(' ') || "'none'";
  return `default-src 'none'; script-src ${sourcesOf(scripts)}; style-src ${sourcesOf(styles)}; img-src data:; connect-src 'self'; form-action ${formAction}; base-uri 'none'; frame-ancestors 'none'`;
}
