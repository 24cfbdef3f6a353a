// Expands causes into responses: for each status, an enum of codes and a named example of each cause.
import type { Issue } from '@tillgate/contract/issues';
import { type Form, formsOf, type Profile, pathOf } from '@tillgate/contract/profiles';
import { renderError } from '@tillgate/contract/render';
import { componentRef, type Document, pascalCase, type Ref, type Reply } from '../document.ts';
import type { CatalogueEntry, ErrorTables } from '../error-tables.ts';
import { exampleOf } from '../example.ts';
import { at, detailsSchema, envelopeSchema } from './error-schema.ts';

export const RATE_LIMIT_HEADERS = ['X-RateLimit-Limit', 'X-RateLimit-Remaining', 'X-RateLimit-Reset'];

/** The error responses of an operation with these traits and these errors of its own. */
export type ErrorsFor = (operationId: string, traits: string[], own: string[]) => Record<string, Ref>;

interface Case {
  cause: string;
  entry: CatalogueEntry;
  form: Form;
}

/** An issue that gives a validation error this form. */
function issueFor({ issue }: Form, isConditional: boolean): Issue {
  if (issue) return { field: issue.field ?? 'currency', rule: issue.rules?.at(-1) ?? 'positive', provided: -500 };
  return isConditional ? { field: 'to_address', rule: 'too_short', limit: 10 } : { field: 'amount', rule: 'positive' };
}

function exampleFor(document: Document, tables: ErrorTables, profile: Profile, { cause, entry, form }: Case): object {
  const shape = detailsSchema(entry);
  const required = Object.entries(shape?.properties ?? {}).filter(([name]) => shape?.required?.includes(name));
  const isConditional = formsOf(profile, cause, entry.status).length > 1;
  const { body, headers } = renderError(
    {
      cause,
      entry,
      requestId: 'req_0mjfk2x9q4c7h1v8z3n6t5wb',
      details: required.length
        ? Object.fromEntries(required.map(([name, schema]) => [name, exampleOf(document, schema)]))
        : undefined,
      issues: cause === 'VALIDATION_ERROR' ? [issueFor(form, isConditional)] : [],
    },
    profile,
    { english: tables.locales.en },
  );
  return { summary: cause, description: entry.cause, value: body, 'x-code': form.code, 'x-headers': headers };
}

function headersFor(document: Document, profile: Profile, status: number, cases: Case[]): Reply['headers'] {
  const { headers } = document.components;
  const has = (test: (entry: CatalogueEntry) => unknown): boolean => cases.some(({ entry }) => test(entry));
  const names = ['X-Request-Id', 'X-Should-Retry', 'Idempotent-Replayed', ...RATE_LIMIT_HEADERS];
  if (status === 429 || status === 503) names.push('Retry-After');
  if (has((entry) => entry.action_url) && !pathOf(profile.envelope, '$details')) names.push('X-Action-Url');
  return {
    'X-Error-Code': {
      ...headers['X-Error-Code'],
      schema: { type: 'string', enum: [...new Set(cases.map(({ cause }) => cause))] },
    },
    ...(has((entry) => entry.retry_after) && { 'Retry-After': { ...headers['Retry-After'], required: false } }),
    ...Object.fromEntries(names.map((name) => [name, componentRef('headers', name)])),
  };
}

/**
 * What a response is named after: its only cause, else the operation whose own errors it holds, else the traits that imply
 * its causes. Each of these fixes the causes, so responses with one name are equal.
 */
function subjectOf(cases: Case[], operationId: string, traits: string[], own: string[]): string {
  const causes = [...new Set(cases.map(({ cause }) => cause))];
  if (causes.length === 1) return pascalCase(causes.join());
  if (causes.some((cause) => own.includes(cause))) return pascalCase(operationId);
  const implying = traits.filter((trait) => cases.some(({ entry }) => entry.implied_by?.includes(trait)));
  // Nearly every operation is metered, so only the exception is named.
  const words = implying.filter((trait) => trait !== 'any' && trait !== 'metered');
  return pascalCase([...(traits.includes('metered') ? [] : ['unmetered']), ...words].join('_') || 'common');
}

export function errorResponder(document: Document, tables: ErrorTables, profile: Profile): ErrorsFor {
  const responses: Record<string, Reply> = {};
  const examples: Record<string, object> = {};
  Object.assign(document.components, { responses, examples });
  document.components.schemas.ErrorResponse = envelopeSchema(tables, profile);
  const codePath = pathOf(profile.envelope, '$code');

  function respond(status: number, cases: Case[]): Reply {
    const named: Record<string, Ref> = {};
    for (const each of cases.toSorted((a, b) => Number(Boolean(a.form.issue)) - Number(Boolean(b.form.issue)))) {
      const repeats = Object.keys(named).filter((name) => name.replace(/_\d+$/, '') === each.cause).length;
      const name = repeats ? `${each.cause}_${repeats + 1}` : each.cause;
      examples[`${name}.${status}`] = exampleFor(document, tables, profile, each);
      named[name] = componentRef('examples', `${name}.${status}`);
    }
    const codes = [...new Set(cases.map(({ form }) => form.code))];
    const envelope = componentRef('schemas', 'ErrorResponse');
    const schema = codePath ? { allOf: [envelope, at(codePath, { type: 'string', enum: codes })] } : envelope;
    return {
      description: codes.map((code) => `\`${code}\``).join(', '),
      headers: headersFor(document, profile, status, cases),
      content: { [profile.content_type ?? 'application/json']: { schema, examples: named } },
    };
  }

  return (operationId, traits, own) => {
    const implied = Object.keys(tables.catalogue).filter((cause) =>
      tables.catalogue[cause]?.implied_by?.some((trait) => traits.includes(trait)),
    );
    // Prism answers an invalid request with the first example of its status.
    const causes = new Set(['VALIDATION_ERROR', ...own, ...implied]);
    const byStatus = new Map<number, Case[]>();
    for (const cause of causes) {
      const entry = tables.catalogue[cause];
      if (!entry) throw new Error(`${cause} is not in the catalogue`);
      for (const form of formsOf(profile, cause, entry.status)) {
        byStatus.set(form.status, [...(byStatus.get(form.status) ?? []), { cause, entry, form }]);
      }
    }
    return Object.fromEntries(
      [...byStatus].map(([status, cases]) => {
        const name = `${subjectOf(cases, operationId, traits, own).replace(/Error$/, '')}Error${status}`;
        responses[name] ??= respond(status, cases);
        return [status, componentRef('responses', name)];
      }),
    );
  };
}
