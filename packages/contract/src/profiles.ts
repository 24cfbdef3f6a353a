// The shapes of the error tables, and how a profile's rules apply. The tables themselves are generated.
import type { IssueRule } from './issues.ts';

export interface CauseEntry {
  status: number;
  message: string;
  cause: string;
  remedy: string;
  retry?: boolean;
  retry_after?: number;
  exact?: boolean;
  action_url?: string;
}

export type Template = string | boolean | { [member: string]: Template };
export type Phrases = Partial<Record<IssueRule, string>>;

/** One way in which a cause looks on the wire. */
export interface Form {
  status: number;
  code: string;
  message?: string;
  details?: Template;
  /** The form applies only to a validation error with such an issue. */
  issue?: { field?: string; rules?: IssueRule[] };
}

export interface Profile {
  description: string;
  envelope: Record<string, Template>;
  content_type?: string;
  code_case?: 'lower';
  translate?: boolean;
  idempotency_key?: { required?: boolean; except_under?: string; max_length?: number };
  /** Replaces what is said of a field. */
  issues?: Phrases;
  /** Replaces the whole `field: text` part of a validation message. */
  issue_lines?: Phrases;
  rules?: (Partial<Form> & { causes?: string[]; statuses?: number[] })[];
}

export interface Locale {
  issues: Phrases;
  causes?: Record<string, string>;
}

/** The forms that a cause can take, in the order in which they are tried. The last has no condition. */
export function formsOf(profile: Profile, cause: string, status: number): Form[] {
  const plain = { status, code: profile.code_case === 'lower' ? cause.toLowerCase() : cause };
  const forms: Form[] = [];
  for (const { causes, statuses, ...change } of profile.rules ?? []) {
    if (!causes?.includes(cause) && !statuses?.includes(status)) continue;
    forms.push({ ...plain, ...change });
    if (!change.issue) return forms;
  }
  return [...forms, plain];
}

/** Where an envelope holds a value such as `$code`. A member named `...` spreads its value into its parent. */
export function pathOf(template: Template, placeholder: string): string[] | undefined {
  if (typeof template !== 'object') return template === placeholder ? [] : undefined;
  for (const [member, inner] of Object.entries(template)) {
    const path = pathOf(inner, placeholder);
    if (path) return member === '...' ? path : [member, ...path];
  }
  return undefined;
}

export function requiresIdempotencyKey(profile: Profile, merchantPostPath: string): boolean {
  const { required = false, except_under: exempt } = profile.idempotency_key ?? {};
  return required && !(exempt && merchantPostPath.startsWith(`${exempt}/`));
}
