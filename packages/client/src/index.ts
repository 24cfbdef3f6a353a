export type { Cause, ErrorProfile, EventType, paths, Schemas } from '@tillgate/contract';
export type { Page, Paged, RequestOptions } from '@tillgate/contract/calls';
export type * from '@tillgate/contract/generated/method-errors';
export type * from '@tillgate/contract/generated/resources';
export { type Client, type ClientOptions, createClient } from './client.ts';
export { type ErrorOf, type LocalErrorCode, TillgateError } from './error.ts';
export { type SignedParts, signRequest } from './signing.ts';
export * from './webhooks.ts';
