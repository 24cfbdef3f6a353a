// The live config file. Each feature reads its own section, and a mistake is named by its key and line.

import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText } from '@tillgate/rails/text';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';
import { codeOf } from './error-code.ts';
import { required } from './required.ts';
import { StartupError } from './startup-error.ts';

const SECTIONS = ['networks', 'wallet', 'energy', 'processor', 'ach'] as const;

export interface Config {
  /** The schema is given `undefined` for a section that is absent, or when there is no file. */
  section<T>(name: (typeof SECTIONS)[number], schema: z.ZodType<T>): T;
  /** A schema for `{env: NAME}` or `{file: path}`, which gives the secret itself. */
  secret: z.ZodType<string>;
  /** Resolves a path that the file names against the file's own folder. */
  pathOf(path: string): string;
  /** An error about a key, to be thrown. */
  mistake(path: PropertyKey[], message: string): StartupError;
}

function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new StartupError(`Cannot read ${file} (${codeOf(error)}).`);
  }
  const text = decodeText(bytes);
  if (text === undefined) throw new StartupError(`${file} is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
  return text;
}

/** Pasting from a page leaves these behind, and the parser would blame something else. */
const PASTED: [pattern: RegExp, cause: string][] = [
  [/^\s*```/, 'remove this Markdown fence'],
  [/^[^#"']*\u00a0/, 'it has a no-break space; type a plain one'],
];

function readYaml(file: string): string {
  const lines = readText(file).split(/\r\n?|\n/);
  for (const [pattern, cause] of PASTED) {
    const index = lines.findIndex((line) => pattern.test(line));
    if (index >= 0) throw new StartupError(`${file}, line ${index + 1}: ${cause}`);
  }
  return lines.join('\n');
}

export function readConfig(file: string | undefined, environment: Record<string, string | undefined>): Config {
  const lineCounter = new LineCounter();
  const document = parseDocument(file ? readYaml(file) : '', { lineCounter, prettyErrors: false });
  const [syntax] = document.errors;
  if (syntax) throw new StartupError(`${file}, line ${lineCounter.linePos(syntax.pos[0]).line}: ${syntax.message}`);
  const pathOf = (path: string): string => resolve(dirname(file ?? '.'), path);

  function mistake(path: PropertyKey[], message: string): StartupError {
    const nearest = path.map((_, cut) => document.getIn(path.slice(0, path.length - cut), true)).find(isNode);
    const line = nearest?.range ? `, line ${lineCounter.linePos(nearest.range[0]).line}` : '';
    return new StartupError(
      `${file ?? 'The config (--config)'}${line}: ${path.join('.') || 'the top level'}: ${message}`,
    );
  }

  function check<T>(schema: z.ZodType<T>, value: unknown, prefix: string[]): T {
    const result = schema.safeParse(value ?? undefined);
    if (result.success) return result.data;
    // A misspelt key also makes the right one absent, and the misspelling is the better clue.
    const issue =
      result.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? required(result.error.issues[0]);
    if (issue.code === 'unrecognized_keys')
      throw mistake([...prefix, ...issue.path, String(issue.keys[0])], 'unknown key');
    throw mistake([...prefix, ...issue.path], issue.message);
  }

  const source = z.union([z.strictObject({ env: z.string() }), z.strictObject({ file: z.string() })], {
    error: 'give a secret as {env: NAME} or {file: path}, not in the config itself',
  });
  const secret = source.transform((from, context) => {
    const value = ('env' in from ? environment[from.env] : readText(pathOf(from.file)))?.trim();
    if (!value)
      context.addIssue({ code: 'custom', message: 'env' in from ? `${from.env} is not set` : `${from.file} is empty` });
    return value ?? '';
  });

  const sections = z.strictObject(Object.fromEntries(SECTIONS.map((name) => [name, z.unknown().optional()])));
  const values = check(sections, document.toJS() ?? {}, []);
  return { secret, pathOf, mistake, section: (name, schema) => check(schema, values[name], [name]) };
}
