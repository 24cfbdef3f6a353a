// The one place where a cause becomes an error reply. The server's replies and the contract's examples both come from here.
import type { Issue } from './issues.ts';
import { type CauseEntry, type Form, formsOf, type Locale, type Profile, pathOf, type Template } from './profiles.ts';

export interface Occurrence {
  cause: string;
  entry: CauseEntry;
  requestId: string;
  details?: Record<string, unknown>;
  issues?: Issue[];
  /** The path of the gateway's public URL, such as `/pay`, if it has one. */
  basePath?: string;
}

export interface Wording {
  english: Locale;
  /** The caller's language, if it is not English. */
  preferred?: Locale;
}

export interface RenderedError {
  status: number;
  headers: Record<string, string>;
  body: Record<string, unknown>;
}

/** `{limit}` gives the value, and `{limit|item|items}` also the noun that agrees with it. */
const interpolate = (text: string, values: object): string =>
  text.replace(/\{(\w+)(?:\|([^|}]+)\|([^|}]+))?\}/g, (_, name: string, one?: string, many?: string) => {
    const value = (values as Record<string, unknown>)[name];
    return one ? `${value} ${value === 1 ? one : many}` : String(value);
  });

function fill(template: Template, values: Record<string, unknown>): unknown {
  if (typeof template !== 'object') {
    return typeof template === 'string' && template.startsWith('$') ? values[template.slice(1)] : template;
  }
  const filled: Record<string, unknown> = {};
  for (const [member, inner] of Object.entries(template)) {
    const value = fill(inner, values);
    if (member === '...') Object.assign(filled, value);
    else if (value !== undefined) filled[member] = value;
  }
  return filled;
}

function triggerOf({ issue: wanted }: Form, issues: Issue[]): Issue | undefined {
  return issues.find(
    ({ field, rule }) =>
      (!wanted?.field || wanted.field === field.split('.').at(-1)) && (!wanted?.rules || wanted.rules.includes(rule)),
  );
}

function describeIssues(issues: Issue[], profile: Profile, { english, preferred }: Wording) {
  return issues
    .toSorted((a, b) => Number(a.field > b.field) - Number(a.field < b.field))
    .map((issue) => {
      const phrase = profile.issues?.[issue.rule] ?? preferred?.issues[issue.rule] ?? english.issues[issue.rule];
      const message = interpolate(phrase ?? issue.rule, issue);
      const line = profile.issue_lines?.[issue.rule];
      return { field: issue.field, message, line: line ? interpolate(line, issue) : `${issue.field}: ${message}` };
    });
}

function headersOf({ cause, entry, details }: Occurrence, profile: Profile): Record<string, string> {
  const headers: Record<string, string> = {
    'Content-Type': profile.content_type ?? 'application/json',
    'X-Error-Code': cause,
    'X-Should-Retry': String(entry.retry ?? false),
  };
  const retryAfter = details?.retry_after ?? entry.retry_after;
  if (retryAfter !== undefined) headers['Retry-After'] = String(retryAfter);
  if (entry.action_url && !pathOf(profile.envelope, '$details')) {
    headers['X-Action-Url'] = String(details?.[entry.action_url]);
  }
  return headers;
}

export function renderError(occurrence: Occurrence, profile: Profile, offered: Wording): RenderedError {
  const { cause, entry, issues = [] } = occurrence;
  const wording = profile.translate === false ? { english: offered.english } : offered;
  const form = formsOf(profile, cause, entry.status).find((each) => !each.issue || triggerOf(each, issues)) as Form;
  const described = describeIssues(issues, profile, wording);
  const details = issues.length
    ? { issues: described.map(({ field, message }) => ({ field, message })) }
    : occurrence.details;
  const sentence = form.message ?? wording.preferred?.causes?.[cause] ?? entry.message;
  const fields = Object.fromEntries(described.map(({ field, message }) => [field, message]));
  const body = fill(profile.envelope, {
    code: form.code,
    status: form.status,
    message: interpolate(sentence, { ...details, issues: described.map(({ line }) => line).join('; ') }),
    details: form.details ? fill(form.details, { provided: null, ...triggerOf(form, issues), fields }) : details,
    request_id: occurrence.requestId,
    title: (cause[0] + cause.slice(1).toLowerCase().replaceAll('_', ' ')).replace(/\b(kyc|ach|api|ip|th)\b/gi, (word) =>
      word.toUpperCase(),
    ),
    docs_url: `${occurrence.basePath ?? ''}/docs#/section/errors/${cause.toLowerCase()}`,
  });
  return { status: form.status, headers: headersOf(occurrence, profile), body: body as Record<string, unknown> };
}
