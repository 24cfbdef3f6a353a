import type { RouteConfig } from '@hono/zod-openapi';

/** Who may call an operation. */
export type Audience = 'merchant' | 'operator' | 'public';

/** Which envelope a success has. A `raw` operation, such as a page, makes its own response. */
export type ReplyKind = 'object' | 'list' | 'page' | 'raw';

/** What the server applies around a handler, all of it read from the operation's file. */
export interface OperationRules {
  /** The operation whose handler serves this one: itself, unless it is an alias. */
  handler: string;
  feature: string;
  audience: Audience;
  reply: ReplyKind;
  metered: boolean;
  idempotent: boolean;
  /** The reply holds a secret, so a stored copy is encrypted. */
  secretReply: boolean;
  scope?: string;
  maxTokenAgeSeconds?: number;
  /** The body reaches the handler as bytes, up to this many. */
  rawBodyMaxBytes?: number;
}

export type Route = RouteConfig & { operationId: string; 'x-rules': OperationRules; getRoutingPath(): string };

/** What the handler of a `raw` operation returns. */
export interface RawReply {
  contentType: string;
  body: string | Uint8Array;
  status?: number;
  headers?: Record<string, string>;
  /** Only for public bytes that the handler keeps: the server compresses each such `body` once, for all requests. */
  isCompressible?: boolean;
}
