import type { Cause, ErrorProfile, Issue } from '@tillgate/contract';
import { catalogue, locales, profiles } from '@tillgate/contract/generated/errors';
import { preferredLanguage } from '@tillgate/contract/language';
import { renderError } from '@tillgate/contract/render';

export const REQUEST_ID = 'req_0mjfk2x9q4c7h1v8z3n6t5wb';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  /** Text is sent as it is, and anything else as JSON. */
  body: unknown;
}

/** How a caller wants its errors. */
export interface Caller {
  profile: ErrorProfile;
  acceptLanguage: string | undefined;
}

export class Refusal extends Error {
  override readonly cause: Cause;
  readonly details: Record<string, unknown> | undefined;
  readonly issues: Issue[] | undefined;

  constructor(cause: Cause, details?: Record<string, unknown>, issues?: Issue[]) {
    super(cause);
    this.cause = cause;
    this.details = details;
    this.issues = issues;
  }
}

export const invalid = (...issues: Issue[]): Refusal => new Refusal('VALIDATION_ERROR', undefined, issues);

export function errorReply({ cause, details, issues }: Refusal, { profile, acceptLanguage }: Caller): Reply {
  const language = preferredLanguage(acceptLanguage, Object.keys(locales));
  return renderError({ cause, details, issues, entry: catalogue[cause], requestId: REQUEST_ID }, profiles[profile], {
    english: locales.en,
    preferred: locales[language ?? 'en'],
  });
}
