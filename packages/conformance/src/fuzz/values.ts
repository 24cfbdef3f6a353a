// Values that fit a schema of the document, and ways to break them.
import fc from 'fast-check';
import type { Contract, Json } from '../contract.ts';

const HOSTILE_TEXT = [
  "'; DROP TABLE balances; --",
  '<script>alert(1)</script>',
  '=1+1',
  '\\',
  '"',
  '{issues}',
  '%s\r\n',
  'ก่า😀',
  '__proto__',
];
const JUNK: unknown[] = [
  null,
  true,
  0,
  -1,
  1.5,
  2 ** 53,
  1e300,
  '',
  ' ',
  '0',
  '-1',
  '1e3',
  '1,5',
  '\0',
  '\ud800',
  'x'.repeat(5000),
  [],
  [[]],
  {},
  { a: 1 },
  ...HOSTILE_TEXT,
];

export interface Source {
  contract: Contract;
  /** A receiver of our own. Every URL is under it, so nothing that the fuzzer makes points the gateway elsewhere. */
  ownUrl: string;
}

function fittingText({ ownUrl }: Source, schema: Json): fc.Arbitrary<string> {
  if (schema.format === 'date-time')
    return fc
      .date({ min: new Date(0), max: new Date('2100-01-01'), noInvalidDate: true })
      .map((date) => date.toISOString());
  if (schema.format === 'email') return fc.stringMatching(/^[a-zA-Z&'+]{1,8}@example\.com$/);
  if (schema.format === 'uri') return fc.stringMatching(/^[a-z]{0,8}$/).map((path) => `${ownUrl}/${path}`);
  if (schema.pattern) return fc.stringMatching(new RegExp(schema.pattern));
  const { minLength = 0, maxLength } = schema;
  return fc.oneof(
    fc.string({ unit: 'grapheme-composite', minLength, maxLength: Math.min(maxLength, minLength + 20) }),
    fc.constantFrom(...HOSTILE_TEXT, '😀'.repeat(maxLength)),
  );
}

function ofType(source: Source, schema: Json, type: string): fc.Arbitrary<unknown> {
  const { minimum: min = -1e9, maximum: max = 1e9 } = schema;
  switch (type) {
    case 'string':
      return fittingText(source, schema);
    case 'integer':
    case 'number':
      return fc.integer({ min: Math.ceil(min), max });
    case 'boolean':
      return fc.boolean();
    case 'array':
      return fc.array(fitting(source, schema.items), {
        minLength: schema.minItems ?? 0,
        maxLength: Math.min(schema.maxItems, 3),
      });
    case 'object': {
      if (!schema.properties)
        return fc.dictionary(fc.constantFrom(...HOSTILE_TEXT), fc.constantFrom(1, null, ...HOSTILE_TEXT), {
          maxKeys: 3,
        });
      const members = Object.entries(schema.properties).map(([name, member]) => [name, fitting(source, member)]);
      return fc.record(Object.fromEntries(members), { requiredKeys: schema.required ?? [] });
    }
    default:
      return fc.constant(null);
  }
}

/** Mostly the schema's own examples, so that requests get past the first rule, and otherwise anything that fits. */
export function fitting(source: Source, node: Json): fc.Arbitrary<unknown> {
  const schema = source.contract.resolve(node);
  if ('const' in schema) return fc.constant(schema.const);
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.oneOf) return fc.oneof(...schema.oneOf.map((variant: Json) => fitting(source, variant)));
  const any = fc.oneof(...[schema.type].flat().map((type) => ofType(source, schema, type)));
  if (!schema.examples || schema.format === 'uri') return any;
  return fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...schema.examples) }, { weight: 1, arbitrary: any });
}

function placesIn(value: Json): string[][] {
  if (typeof value !== 'object' || value === null) return [[]];
  return [
    [],
    ['surplus'],
    ...Object.keys(value).flatMap((key) => placesIn(value[key]).map((place) => [key, ...place])),
  ];
}

function replaced(value: Json, [key, ...rest]: string[], junk: unknown): Json {
  if (key === undefined) return junk;
  const copy = structuredClone(value);
  copy[key] = replaced(value[key], rest, junk);
  return copy;
}

/** The value with one place removed, added or overwritten. It may happen to fit still. */
export function damaged(value: Json): fc.Arbitrary<unknown> {
  return fc
    .tuple(fc.constantFrom(...placesIn(value)), fc.constantFrom(undefined, ...JUNK))
    .map(([place, junk]) => replaced(value, place, junk) ?? null);
}

export const junkText = fc.constantFrom(
  ...JUNK.filter((junk) => typeof junk !== 'object' && junk !== '\ud800').map(String),
);
