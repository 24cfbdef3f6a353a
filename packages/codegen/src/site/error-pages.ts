// A Markdown page for each cause in the catalogue, and their index. The replies shown are the bundles' own examples.
import { STATUS_CODES } from 'node:http';
import { type Document, endpointsOf, type Operation, type Reply, resolve, type Schema, typesOf } from '../document.ts';
import type { CatalogueEntry } from '../error-tables.ts';
import { linkToOperation } from './sections.ts';

type Bundles = Record<string, Document> & { standard: Document };

interface Example {
  summary: string;
  value: object;
  'x-headers': Record<string, string>;
}

const errorPageName = (cause: string): string => `${cause.toLowerCase()}.html`;
export const linkToError = (cause: string): string => `../errors/${errorPageName(cause)}`;

const row = (...cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |`;
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => row(...cells)).join('\n');

/** Every cause that an operation may answer with: its own, and those that its security and body imply. */
export function causesOf(document: Document, operation: Operation): string[] {
  return Object.values(operation.responses ?? {}).flatMap((reply) => {
    const header = resolve<Reply>(document, reply).headers?.['X-Error-Code'] as { schema: Schema } | undefined;
    return (header?.schema.enum ?? []).map(String);
  });
}

function operationsSection(bundles: Bundles, cause: string): string {
  const listed = Object.entries(bundles).map(([profile, document]) => ({
    profile,
    endpoints: endpointsOf(document).filter(({ operation }) => causesOf(document, operation).includes(cause)),
  }));
  const { profile, endpoints } = listed.find((each) => each.endpoints.length > 0) ?? {};
  if (!endpoints) return 'No operation declares it: it answers a request that reaches none.';
  const rows = endpoints.map(({ method, path, operation }) => [
    `[${operation.summary}](${linkToOperation(operation)})`,
    `\`${method.toUpperCase()} ${path}\``,
  ]);
  return (profile === 'standard' ? '' : `Only under \`${profile}\`.\n\n`) + table(['Operation', 'Route'], rows);
}

function formsSection(bundles: Bundles, cause: string): string[] {
  return Object.entries(bundles).flatMap(([profile, { components }]) => {
    const forms = Object.entries(components.examples as Record<string, Example>)
      .filter(([, { summary }]) => summary === cause)
      .map(([name, { value, 'x-headers': headers }]) => {
        const status = String(name.split('.')[1]);
        const head = Object.entries(headers).map(([header, text]) => `${header}: ${text}`);
        const reply = [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...head, '', JSON.stringify(value, null, 2)];
        return `\`\`\`http\n${reply.join('\n')}\n\`\`\``;
      });
    return [`### ${profile}`, ...(forms.length ? forms : ['It is never raised under this profile.'])];
  });
}

function retryAdvice({ retry, status }: CatalogueEntry): string {
  if (!retry)
    return '**No.** The same request gets the same answer until its cause is dealt with, so the client throws it at once.';
  const wait = status === 429 || status === 503 ? 'for `Retry-After`' : 'a little longer each time';
  return `**Yes.** Wait ${wait}, then send the same request with the same \`Idempotency-Key\`. See [what to retry](../guides/errors.html#what-to-retry).`;
}

function errorPage(bundles: Bundles, cause: string, entry: CatalogueEntry): string {
  const details = Object.entries(entry.details ?? {}).map(([name, schema]) => [
    `\`${name}\``,
    typesOf(schema).join(' or ') + (entry.optional?.includes(name) ? ', optional' : ''),
    schema.description ?? '',
  ]);
  return [
    `# ${cause}`,
    `Status **${entry.status}** in the standard profile.`,
    '## Cause',
    entry.cause,
    '## What to do',
    entry.remedy,
    '## Should you retry?',
    retryAdvice(entry),
    ...(details.length ? ['## Details', table(['Member', 'Type', 'Meaning'], details)] : []),
    '## In each profile',
    ...formsSection(bundles, cause),
    '## Operations that raise it',
    operationsSection(bundles, cause),
  ].join('\n\n');
}

/** Each page's file name, and its Markdown. */
export function errorPages(catalogue: Record<string, CatalogueEntry>, bundles: Bundles): [string, string][] {
  const entries = Object.entries(catalogue);
  const rows = entries
    .toSorted(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([cause, { status, retry, cause: why }]) => [`\`${cause}\``, String(status), retry ? 'Yes' : 'No', why]);
  const index = [
    '# Error codes',
    'Every error has one of these causes. Whatever the [profile](../guides/error-profiles.html), the header `X-Error-Code` names it.',
    table(['Code', 'Status', 'Retry', 'Cause'], rows),
  ];
  return [
    ['index.html', index.join('\n\n')],
    ...entries.map(([cause, entry]): [string, string] => [errorPageName(cause), errorPage(bundles, cause, entry)]),
  ];
}
