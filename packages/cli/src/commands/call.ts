import { readFileSync } from 'node:fs';
import { createClient } from '@tillgate/client';
import type { Command } from 'commander';
import { flag, type OperatorFlags, operatorCommand, operatorToken } from '../options.ts';
import { FAILED, printable, printJson, UsageError } from '../output.ts';

interface Flags extends OperatorFlags {
  apiKey?: string;
  data?: string;
  header: string[];
  idempotencyKey?: string;
  verbose?: boolean;
}

function bodyOf(data: string | undefined): Buffer | undefined {
  if (!data?.startsWith('@')) return data === undefined ? undefined : Buffer.from(data);
  try {
    return readFileSync(data === '@-' ? 0 : data.slice(1));
  } catch (error) {
    throw new UsageError(`Cannot read ${data.slice(1)} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

function headersOf({ data, header, idempotencyKey }: Flags): Headers {
  const headers = new Headers(data === undefined ? {} : { 'Content-Type': 'application/json' });
  for (const line of header) {
    const [, name, value] = /^([\w-]+):([ -~]*)$/.exec(line) ?? [];
    if (!name || value === undefined)
      throw new UsageError(`A header reads "Name: value", in ASCII, which ${JSON.stringify(line)} does not.`);
    headers.set(name, value);
  }
  if (idempotencyKey) headers.set('Idempotency-Key', idempotencyKey);
  return headers;
}

async function isOperatorRoute(method: string, target: string): Promise<boolean> {
  const { routes } = await import('@tillgate/contract/generated/routes');
  const fits = (path: string): boolean => new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}(\\?|$)`).test(target);
  return routes.some(
    (route) => route['x-rules'].audience === 'operator' && route.method === method.toLowerCase() && fits(route.path),
  );
}

async function run(method: string, path: string, flags: Flags): Promise<void> {
  if (!/^(GET|POST|PATCH|DELETE)$/i.test(method) || !path.startsWith('/'))
    throw new UsageError('Give a method and a path, such as: tillgate call GET /v1/balances');
  const isOperator = await isOperatorRoute(method, path);
  if (!isOperator && !flags.apiKey && path.startsWith('/v1/'))
    throw new UsageError("Set TILLGATE_API_KEY to a key's secret, or pass --api-key.");
  const client = createClient({
    baseUrl: flags.url,
    apiKey: isOperator ? operatorToken(flags) : flags.apiKey,
    sign: !isOperator,
    maxRetries: 0,
    onSign: (text) => flags.verbose && console.error(`Signed string:\n${text}\n`),
  });
  const response = await client.fetch(path, {
    method: method.toUpperCase(),
    headers: headersOf(flags),
    body: bodyOf(flags.data) as BodyInit | undefined,
  });
  if (flags.verbose)
    console.error(
      [`HTTP ${response.status}`, ...[...response.headers].map((pair) => printable(pair.join(': '))), ''].join('\n'),
    );
  const text = await response.text();
  if (text && response.headers.get('Content-Type')?.includes('json')) printJson(JSON.parse(text));
  else if (text || response.ok) process.stdout.write(text);
  else console.error(`The reply was HTTP ${response.status}, with no body.`);
  if (!response.ok) process.exitCode = FAILED;
}

export function call(program: Command): void {
  operatorCommand(program, 'call <method> <path>', 'Sign and send any request; operator routes use the operator token')
    .addOption(flag('--api-key <secret>', "the key's secret"))
    .option('-d, --data <json>', 'the body; @file reads a file, and @- standard input')
    .option(
      '-H, --header <line>',
      'a header, as "Name: value"; may be repeated',
      (line: string, lines: string[]) => [...lines, line],
      [],
    )
    .option('--idempotency-key <key>', 'by default a POST gets a random one')
    .option('-v, --verbose', "show the string that was signed, and the reply's headers")
    .action(run);
}
