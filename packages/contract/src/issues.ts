import type { z } from 'zod';

/** What can be wrong with one field. Each has a sentence in `openapi/errors/locales`. */
export const issueRules = [
  'required',
  'unknown_field',
  'repeated',
  'misspelt',
  'not_null',
  'not_json',
  'too_deep',
  'too_large',
  'type',
  'too_short',
  'too_long',
  'too_small',
  'too_big',
  'too_few',
  'too_many',
  'enum',
  'pattern',
  'text',
  'inexact',
  'positive',
  'decimal',
  'decimals',
  'cents',
  // Rules that no schema can state.
  'exactly',
  'at_most',
  'exclusive',
  'date_time',
  'future',
  'email',
  'ip_range',
  'uri',
  'http_url',
  'url_port',
  'public_url',
  'sandbox_url',
  'endpoint_limit',
  'currency_code',
  'promptpay_currency',
  'promptpay_id',
  'tax_id',
  'routing_number',
  'card_number',
  'no_processor',
  'bank_account',
  'return_file',
  'uncovered',
  'unmatched',
  'unnamed',
  'unconfirmed',
  // Only English says more of this one, so prefer a rule of its own.
  'invalid',
] as const;

export type IssueRule = (typeof issueRules)[number];

export interface Fault {
  rule: IssueRule;
  limit?: number;
  expected?: string;
}

export interface Issue extends Fault {
  field: string;
  provided?: unknown;
}

// A reply must not grow with whatever a caller chose to send.
const MAX_ISSUES = 1000;
const MAX_ECHOED_LENGTH = 64;

const oneOf = (values: readonly unknown[]): Fault => ({ rule: 'enum', expected: values.join(', ') });

export function faultOf(issue: z.core.$ZodIssue): Fault {
  switch (issue.code) {
    case 'custom':
      return issue.params as Fault;
    case 'invalid_type':
      return { rule: 'type', expected: issue.expected };
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return 'options' in issue && issue.options
        ? oneOf(issue.options)
        : { rule: 'invalid', expected: 'a listed form' };
    case 'too_small':
      return { rule: 'too_few', limit: Number(issue.minimum) };
    case 'too_big':
      return { rule: 'too_many', limit: Number(issue.maximum) };
    default:
      return { rule: 'invalid', expected: 'as the reference describes it' };
  }
}

export function valueAt(input: unknown, path: PropertyKey[]): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], input);
}

function echo(value: unknown): unknown {
  if (typeof value === 'string') return value.slice(0, MAX_ECHOED_LENGTH).toWellFormed();
  return typeof value === 'object' ? null : value;
}

/** Restates a failed parse of `input` as issues; `whole` names the input itself. */
export function issuesOf(error: z.ZodError, input: unknown, whole: string): Issue[] {
  const name = (path: PropertyKey[]): string => path.map((key) => echo(String(key))).join('.') || whole;
  return error.issues
    .flatMap((issue): Issue[] => {
      if (issue.code === 'unrecognized_keys') {
        return issue.keys
          .slice(0, MAX_ISSUES)
          .map((key) => ({ field: name([...issue.path, key]), rule: 'unknown_field' }));
      }
      const value = valueAt(input, issue.path);
      if (value === undefined) return [{ field: name(issue.path), rule: 'required' }];
      return [{ field: name(issue.path), ...faultOf(issue), provided: echo(value) }];
    })
    .slice(0, MAX_ISSUES);
}
