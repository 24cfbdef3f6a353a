// Reads openapi/errors, and refuses a table that would render wrongly.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { issueRules } from '@tillgate/contract/issues';
import type { CauseEntry, Locale, Profile } from '@tillgate/contract/profiles';
import { parse } from 'yaml';
import { z } from 'zod';
import type { Schema } from './document.ts';

export interface CatalogueEntry extends CauseEntry {
  implied_by?: string[];
  details?: Record<string, Schema>;
  optional?: string[];
}

export interface ErrorTables {
  catalogue: Record<string, CatalogueEntry>;
  profiles: Record<string, Profile>;
  locales: Record<string, Locale> & { en: Locale };
}

/** Clients match on the words of these two, as on an `exact` cause. */
const EXACT_RULES = ['too_short', 'positive'] as const;

const status = z.int().min(400).max(599);
const phrases = z.partialRecord(z.enum(issueRules), z.string());
const template: z.ZodType = z.union([
  z.string(),
  z.boolean(),
  z.record(
    z.string(),
    z.lazy(() => template),
  ),
]);

const catalogueSchema = z.record(
  z.string().regex(/^[A-Z_]+$/),
  z.strictObject({
    status,
    message: z.string(),
    cause: z.string(),
    remedy: z.string(),
    retry: z.boolean().optional(),
    retry_after: z.int().positive().optional(),
    exact: z.boolean().optional(),
    action_url: z.string().optional(),
    implied_by: z
      .array(
        z.enum(['any', 'metered', 'merchant', 'operator', 'scoped', 'body', 'idempotent', 'key_required', 'unrouted']),
      )
      .optional(),
    details: z.record(z.string(), z.looseObject({ description: z.string() })).optional(),
    optional: z.array(z.string()).optional(),
  }),
);

const profileSchema = (causes: string[]): z.ZodType =>
  z.strictObject({
    description: z.string(),
    envelope: z.record(z.string(), template),
    content_type: z.string().optional(),
    code_case: z.literal('lower').optional(),
    translate: z.boolean().optional(),
    idempotency_key: z
      .strictObject({ required: z.boolean(), except_under: z.string(), max_length: z.int() })
      .partial()
      .optional(),
    issues: phrases.optional(),
    issue_lines: phrases.optional(),
    rules: z
      .array(
        z
          .strictObject({
            causes: z.array(z.enum(causes, { error: (issue) => `${issue.input} is not in the catalogue` })),
            statuses: z.array(status),
            issue: z.strictObject({ field: z.string(), rules: z.array(z.enum(issueRules)) }).partial(),
            status,
            code: z.string(),
            message: z.string(),
            details: template,
          })
          .partial(),
      )
      .optional(),
  });

/** English has every phrase; another language has every phrase and message that is not exact, and none that is. */
function localeSchema(language: string, catalogue: ErrorTables['catalogue']): z.ZodType {
  if (language === 'en') return z.strictObject({ issues: z.record(z.enum(issueRules), z.string()) });
  const open = Object.entries(catalogue).filter(([, entry]) => !entry.exact && entry.message !== '{issues}');
  return z.strictObject({
    issues: z.record(z.enum(issueRules).exclude(EXACT_RULES), z.string()),
    causes: z.record(z.enum(open.map(([cause]) => cause)), z.string()),
  });
}

function read<T>(file: string, schema: z.ZodType): T {
  const value: unknown = parse(readFileSync(file, 'utf8'));
  const result = schema.safeParse(value);
  if (!result.success) throw new Error(`${file} is not valid:\n${z.prettifyError(result.error)}`);
  return value as T;
}

function readFolder<T>(folder: string, schemaOf: (name: string) => z.ZodType): Record<string, T> {
  const names = readdirSync(folder)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => basename(file, '.yaml'));
  const ordered = names.sort((a, b) => Number(b === 'standard') - Number(a === 'standard') || a.localeCompare(b, 'en'));
  return Object.fromEntries(ordered.map((name) => [name, read<T>(join(folder, `${name}.yaml`), schemaOf(name))]));
}

export function readErrorTables(contractFolder: string): ErrorTables {
  const folder = join(contractFolder, 'errors');
  const catalogue = read<ErrorTables['catalogue']>(join(folder, 'catalogue.yaml'), catalogueSchema);
  return {
    catalogue,
    profiles: readFolder(join(folder, 'profiles'), () => profileSchema(Object.keys(catalogue))),
    locales: readFolder(join(folder, 'locales'), (language) =>
      localeSchema(language, catalogue),
    ) as ErrorTables['locales'],
  };
}
