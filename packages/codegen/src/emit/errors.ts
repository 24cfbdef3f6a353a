import { formsOf, pathOf } from '@tillgate/contract/profiles';
import { type Schema, typesOf } from '../document.ts';
import type { ErrorTables } from '../error-tables.ts';
import { detailsSchema } from '../redocly/error-schema.ts';
import { union } from './routes.ts';

const json = (value: unknown): string => JSON.stringify(value, null, 2);

function emitType(schema: Schema | undefined): string {
  if (!schema) return 'undefined';
  if (schema.items) return `${emitType(schema.items)}[]`;
  if (schema.properties) {
    const members = Object.entries(schema.properties).map(
      ([name, member]) => `${name}${schema.required?.includes(name) ? '' : '?'}: ${emitType(member)}`,
    );
    return `{ ${members.join('; ')} }`;
  }
  if (typeof schema.additionalProperties === 'object')
    return `Record<string, ${emitType(schema.additionalProperties)}>`;
  return typesOf(schema)
    .map((type) => (type === 'integer' ? 'number' : type))
    .join(' | ');
}

/** Details whose members are all optional may be absent as a whole. */
const emitDetails = (schema: Schema | undefined): string =>
  emitType(schema) + (schema?.required?.length === 0 ? ' | undefined' : '');

export function emitErrorTypes({ catalogue, profiles }: ErrorTables): string {
  const causes = Object.entries(catalogue);
  const byProfile = Object.entries(profiles).map(([name, profile]) => {
    const rows = causes.map(([cause, entry]) => {
      const forms = formsOf(profile, cause, entry.status).map((form) => {
        // An envelope without a code leaves the client with X-Error-Code.
        const code = pathOf(profile.envelope, '$code') ? form.code : cause;
        const own = form.details ? emitDetails(detailsSchema(entry, form)) : `CauseDetails["${cause}"]`;
        return `{ code: "${code}"; details: ${pathOf(profile.envelope, '$details') ? own : 'undefined'} }`;
      });
      return `    ${cause}: ${forms.join(' | ')};`;
    });
    return `  ${JSON.stringify(name)}: {\n${rows.join('\n')}\n  };`;
  });
  return `export type ErrorProfile = ${union(Object.keys(profiles))};

export interface CauseDetails {
${causes.map(([cause, entry]) => `  ${cause}: ${emitDetails(detailsSchema(entry))};`).join('\n')}
}

export type Cause = keyof CauseDetails;

/** How each cause reaches a client under each profile. */
export interface ProfileErrors {
${byProfile.join('\n')}
}
`;
}

export function emitErrorTables({ catalogue, profiles, locales }: ErrorTables): string {
  const entries = Object.entries(catalogue).map(([cause, { implied_by: _a, details: _b, optional: _c, ...entry }]) => [
    cause,
    entry,
  ]);
  return `import type { CauseEntry, Locale, Profile } from "../src/profiles.ts";
import type { Cause, ErrorProfile } from "./error-types.ts";

export const catalogue: Record<Cause, CauseEntry> = ${json(Object.fromEntries(entries))};

export const profiles: Record<ErrorProfile, Profile> = ${json(profiles)};

export const locales: Record<string, Locale> & { en: Locale } = ${json(locales)};
`;
}
