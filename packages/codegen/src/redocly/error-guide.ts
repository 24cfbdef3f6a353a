// The error tables as Markdown, for the reference's introduction and for docs/error-profiles.md.
import { type Form, formsOf, type Profile } from '@tillgate/contract/profiles';
import type { ErrorTables } from '../error-tables.ts';

function describeForm({ status, code, message, issue }: Form): string {
  const rules = issue?.rules?.map((rule) => `\`${rule}\``).join(' or ');
  const condition = issue && ` if ${issue.field ? `\`${issue.field}\`` : 'a field'} fails${rules ? ` ${rules}` : ''}`;
  return `${status} \`${code}\`${message ? `, "${message}"` : ''}${condition ?? ''}`;
}

function describeProfile({ catalogue }: ErrorTables, name: string, profile: Profile): string {
  const rows = Object.entries(catalogue).flatMap(([cause, { status }]) => {
    const forms = formsOf(profile, cause, status);
    const isPlain = forms.every((form) => form.status === status && form.code.toUpperCase() === cause && !form.message);
    return isPlain ? [] : [`| ${cause} | ${status} | ${forms.map(describeForm).join('; ')} |`];
  });
  const table = rows.length ? ['', '| Cause | Standard status | On the wire |', '|---|---|---|', ...rows] : [];
  return [
    `## ${name}`,
    '',
    profile.description,
    '',
    '```json',
    JSON.stringify(profile.envelope),
    '```',
    ...table,
    '',
  ].join('\n');
}

export function profileGuide(tables: ErrorTables): string {
  return [
    '# Error profiles',
    '',
    "A profile says how errors look on the wire. It is the request's `Error-Profile` header, else the key's",
    "`error_profile`, else the server's `--error-profile`. A cause that a profile's table does not list keeps its",
    'standard status and code. `X-Error-Code` always holds the standard code.',
    '',
    ...Object.entries(tables.profiles).map(([name, profile]) => describeProfile(tables, name, profile)),
  ].join('\n');
}

export function errorGuide(tables: ErrorTables, profileName: string): string {
  const entries = Object.entries(tables.catalogue).map(
    ([cause, entry]) =>
      `## ${cause}\n\n**${entry.status}**, ${entry.retry ? 'worth a retry' : 'final'}. ${entry.cause} ${entry.remedy}\n`,
  );
  const lead = `Each cause, with its standard status. The operations below show them in the \`${profileName}\` profile.`;
  return ['', profileGuide(tables), '# Errors', '', lead, '', ...entries].join('\n');
}
