// The leaves that generated schemas are built from. Each gives a field at most one issue, and checks a size before it
// does work that grows with that size.
import { z } from 'zod';
import { isEmailAddress } from './email.ts';
import type { Fault, IssueRule } from './issues.ts';
import { toUri } from './uri.ts';

function leaf<T>(judge: (value: unknown) => Fault | undefined): z.ZodType<T, T> {
  return z.custom<T>().check((context) => {
    const fault = judge(context.value);
    if (fault) context.issues.push({ code: 'custom', input: context.value, params: fault });
  });
}

/** PostgreSQL can store neither NUL nor half of a surrogate pair. */
const isStorable = (value: string): boolean => !value.includes('\0') && value.isWellFormed();

const dateTime = z.iso.datetime({ offset: true });
const formats = {
  'date-time': { rule: 'date_time', test: (value: string) => dateTime.safeParse(value).success },
  email: { rule: 'email', test: isEmailAddress },
  uri: { rule: 'uri', test: (value: string) => toUri(value) !== undefined },
} as const;

export interface TextRules {
  minLength?: number;
  maxLength: number;
  format?: keyof typeof formats;
  pattern?: RegExp;
  /** Reported for a wrong type or a missed pattern, in place of the general rule. */
  issue?: IssueRule;
  not?: { pattern: RegExp; issue: IssueRule };
}

export function text({ minLength = 0, maxLength, format, pattern, issue, not }: TextRules): z.ZodType<string, string> {
  const checked = leaf<string>((value) => {
    if (typeof value !== 'string') return { rule: issue ?? 'type', expected: 'string' };
    // JSON Schema counts code points, and a code point is one or two UTF-16 units.
    const isNearALimit = value.length < minLength * 2 || (value.length > maxLength && value.length <= maxLength * 2);
    const length = isNearALimit ? [...value].length : value.length;
    if (length > maxLength) return { rule: 'too_long', limit: maxLength };
    if (length < minLength) return { rule: 'too_short', limit: minLength };
    if (!isStorable(value)) return { rule: 'text' };
    if (pattern && !pattern.test(value)) return { rule: issue ?? 'pattern', expected: pattern.source };
    if (not?.pattern.test(value)) return { rule: not.issue };
    if (format && !formats[format].test(value)) return { rule: formats[format].rule };
    return undefined;
  });
  return format === 'uri' ? checked.transform((value) => toUri(value) ?? value) : checked;
}

export interface NumberRules {
  type: 'integer' | 'number';
  minimum?: number;
  maximum?: number;
  /** Reported for a wrong type or too small a value, in place of the general rule. */
  issue?: IssueRule;
}

export function numeric(rules: NumberRules): z.ZodType<number, number> {
  const { type, minimum = Number.MIN_SAFE_INTEGER, maximum = Number.MAX_SAFE_INTEGER, issue } = rules;
  const isOfType = type === 'integer' ? Number.isInteger : Number.isFinite;
  return leaf((value) => {
    if (typeof value !== 'number' || !isOfType(value)) return { rule: issue ?? 'type', expected: type };
    if (value < minimum) return { rule: issue ?? 'too_small', limit: minimum };
    return value > maximum ? { rule: 'too_big', limit: maximum } : undefined;
  });
}

export function list<T extends z.ZodType>(item: T, minItems: number, maxItems: number): z.ZodType<z.output<T>[]> {
  const sized: z.ZodType = z.array(z.unknown()).min(minItems).max(maxItems);
  // Without the type check first, the size checks would also judge a string by its length.
  return leaf((value) => (Array.isArray(value) ? undefined : { rule: 'type', expected: 'array' }))
    .pipe(sized)
    .pipe(z.array(item) as z.ZodType<z.output<T>[]>);
}

function faultWithin(value: unknown): Fault | undefined {
  if (typeof value === 'string') return isStorable(value) ? undefined : { rule: 'text' };
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER ? { rule: 'inexact' } : undefined;
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.entries(value).flat().map(faultWithin).find(Boolean);
}

/** An object with members of the caller's choosing, kept exactly as it came. */
export function freeObject(maxBytes: number): z.ZodType<Record<string, unknown>, Record<string, unknown>> {
  return leaf((value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return { rule: 'type', expected: 'object' };
    if (new TextEncoder().encode(JSON.stringify(value)).length > maxBytes)
      return { rule: 'too_large', limit: maxBytes };
    return faultWithin(value);
  });
}

/** For a field that does the most when it is left out. JavaScript writes `NaN` as `null`, so that is not read as left out. */
export function notNull<T extends z.ZodType>(schema: T): z.ZodType<z.output<T>, z.input<T>> {
  const given: z.ZodType = leaf((value) => (value === null ? { rule: 'not_null' } : undefined));
  return given.pipe(schema as z.ZodType) as z.ZodType<z.output<T>, z.input<T>>;
}

/** A query or header carries numbers and booleans as text. Only their plain spellings are read as such. */
export function fromText<T extends z.ZodType>(schema: T): z.ZodType<z.output<T>> {
  const read = (value: unknown): unknown =>
    typeof value === 'string' && /^(true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?)$/.test(value) ? JSON.parse(value) : value;
  return z.preprocess(read, schema) as z.ZodType<z.output<T>>;
}

/** A plain date is the start of that day in UTC. A space stands for `T`, or for a `+` that the URL did not escape. */
const asRfc3339 = (value: string): string =>
  value
    .toUpperCase()
    .replace(/^(\d{4}-\d\d-\d\d)$/, '$1T00:00:00Z')
    .replace(/^(\d{4}-\d\d-\d\d) /, '$1T')
    .replace(/ (\d\d:\d\d)$/, '+$1');

/** Stored times are whole milliseconds, so a finer time compares with them as the next millisecond does. */
const roundedUp = (time: string): string =>
  new Date(Date.parse(time) + (/\.\d{3}0*[1-9]/.test(time) ? 1 : 0)).toISOString();

/** A time in a query, which comes out in UTC. */
export function timeFromText(schema: z.ZodType<string, string>): z.ZodType<string> {
  return z.preprocess((value) => (typeof value === 'string' ? asRfc3339(value) : value), schema).transform(roundedUp);
}
