// What the commands print, and how they end.
import { TillgateError } from '@tillgate/client';

export const FAILED = 1;
export const USAGE_ERROR = 2;
const UNREACHABLE = 3;

/** The command was asked for something that it cannot do as asked. */
export class UsageError extends Error {}

/** Text from a merchant must not steer the operator's terminal. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function cell(value: unknown): string {
  if (value === null || value === undefined) return '-';
  if (Array.isArray(value)) return value.map(cell).join(', ') || '-';
  return typeof value === 'object' ? Object.values(value).map(cell).join(' ') : printable(String(value));
}

function printColumns(lines: string[][]): void {
  const widths = lines[0]?.map((_, column) =>
    lines.reduce((width, line) => Math.max(width, line[column]?.length ?? 0), 0),
  );
  for (const line of lines)
    console.log(
      line
        .map((text, column) => text.padEnd(widths?.[column] ?? 0))
        .join('  ')
        .trimEnd(),
    );
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2).split('\n').map(printable).join('\n'));
}

export function printRecord({ json }: { json?: boolean }, record: object): void {
  if (json) printJson(record);
  else printColumns(Object.entries(record).map(([name, value]) => [name, cell(value)]));
}

export async function printTable<Row extends object>(
  { json }: { json?: boolean },
  source: Iterable<Row> | AsyncIterable<Row>,
  columns: (keyof Row & string)[],
): Promise<void> {
  const rows: Row[] = [];
  for await (const row of source) rows.push(row);
  if (json) printJson(rows);
  else if (rows.length === 0) console.log('None.');
  else
    printColumns([
      columns.map((name) => name.toUpperCase()),
      ...rows.map((row) => columns.map((name) => cell(row[name]))),
    ]);
}

export function report(error: unknown): void {
  if (error instanceof TillgateError) {
    const { code, message, requestId, status, details } = error;
    const more = details && code !== 'VALIDATION_ERROR' ? ` ${JSON.stringify(details)}` : '';
    console.error(printable(`${code}: ${message}${more}${requestId ? ` (${requestId})` : ''}`));
    process.exitCode = status === 0 ? UNREACHABLE : FAILED;
  } else {
    console.error(printable((error as Error).message));
    process.exitCode = error instanceof UsageError ? USAGE_ERROR : FAILED;
  }
}
