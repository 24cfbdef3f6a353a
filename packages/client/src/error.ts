import type { Cause, ErrorProfile, ProfileErrors } from '@tillgate/contract';
import type { ErrorLayout } from '@tillgate/contract/calls';
import { keepName } from './error-name.ts';

/** No reply came from the gateway, so a POST may or may not have happened. Repeat it with the error's `idempotencyKey`. */
export type LocalErrorCode = 'CONNECTION_ERROR' | 'TIMEOUT' | 'ABORTED' | 'UNEXPECTED_RESPONSE';

interface Facts {
  /** 0 if there was no reply. */
  status: number;
  requestId: string | undefined;
  /** The code as the `standard` profile has it, whatever the profile in use. */
  standardCode: Cause | undefined;
  idempotencyKey: string | undefined;
  headers: Headers;
}

/** An error under one profile. Checking `code` narrows `details`. A later gateway may send codes that are not listed. */
export type ErrorOf<Profile extends ErrorProfile = 'standard'> = Error &
  Facts &
  (ProfileErrors[Profile][Cause] | { code: LocalErrorCode; details: undefined });

export interface ErrorFields extends Partial<Facts> {
  code: string;
  message: string;
  details?: unknown;
  cause?: unknown;
}

export type TillgateError = ErrorOf;

/** The one error that the client throws. */
export const TillgateError = class extends Error {
  override name = 'TillgateError';

  constructor({ message, cause, ...fields }: ErrorFields) {
    super(message, cause === undefined ? undefined : { cause });
    Object.assign(this, { status: 0, headers: new Headers(), ...fields });
  }
} as unknown as { new (fields: ErrorFields): TillgateError; prototype: TillgateError };
keepName(TillgateError, 'TillgateError');

export const unexpectedReply = (status: number): string =>
  `The reply, HTTP ${status}, is not one of the gateway's. Check baseUrl and any proxy.`;

type Json = Record<string, unknown> | undefined;

const read = (body: unknown, path: string[] | undefined): unknown =>
  path?.reduce((value, member) => (value as Json)?.[member], body);

function detailsOf(body: unknown, { details, reserved }: ErrorLayout): unknown {
  if (!reserved) return read(body, details);
  const members = Object.entries(body ?? {}).filter(([name]) => !reserved.includes(name));
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}

/** `body` is undefined if it was not JSON, as from a proxy. */
export function errorOfReply(
  { status, headers }: Response,
  body: unknown,
  layout: ErrorLayout,
  idempotencyKey: string | undefined,
): TillgateError {
  const standardCode = (headers.get('X-Error-Code') ?? undefined) as Cause | undefined;
  const code = [read(body, layout.code), standardCode].find((value) => typeof value === 'string');
  const message = read(body, layout.message);
  return new TillgateError({
    status,
    headers,
    standardCode,
    idempotencyKey,
    requestId: headers.get('X-Request-Id') ?? undefined,
    code: code ?? 'UNEXPECTED_RESPONSE',
    message: typeof message === 'string' ? message : unexpectedReply(status),
    details: code ? detailsOf(body, layout) : undefined,
  });
}
