// Who made a request. The HTTP layer is handed a `Guard` that finds this out.
import type { OperationRules } from '@tillgate/contract';
import type { Row } from '../db/tables.ts';
import type { Exchange } from './exchange.ts';

/** What a key may do. Null `scopes` means every scope. */
export type Rights = Pick<
  Row<'api_keys'>,
  'scopes' | 'ip_whitelist' | 'rate_limit_per_min' | 'require_signature' | 'expires_at' | 'ends_with'
>;

export interface TokenClaims {
  /** The key's id. */
  sub: string;
  iat: number;
  exp: number;
  /** The key's generation when the token was made. */
  generation: number;
  /** The generation of the secret that asked for it, if that one was retired. */
  retired?: number;
  scopes: string[] | null;
  /** When the rights of whoever asked for it end, in milliseconds. */
  until?: number;
}

export interface Credential {
  /** The generation of the secret that was presented, or that asked for the token. */
  generation: number;
  token?: TokenClaims;
}

export interface Caller {
  /** As it stood at most a second ago. */
  merchant: Row<'merchants'>;
  key: Row<'api_keys'>;
  credential: Credential;
  /** The key's, less what a token gave up, and no longer than a retired secret's grace. */
  rights: Rights;
}

/** Throws a refusal, or lets the request in. A stranger's body is read only if a signature needs it. */
export type Guard = (
  exchange: Exchange,
  rules: OperationRules,
  body: () => Buffer | Promise<Buffer>,
  takesBody: boolean,
) => Promise<Caller | undefined>;
