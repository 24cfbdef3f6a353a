// Types alone, so that importing them costs a browser nothing. Tables and schemas have their own entry points.
import type { components } from '../generated/api.ts';

export type { components, operations, paths } from '../generated/api.ts';
export type { Cause, CauseDetails, ErrorProfile, ProfileErrors } from '../generated/error-types.ts';
export type { EventData, EventType } from '../generated/events.ts';
export type { FeatureName, OperationId, Operations } from '../generated/operations.ts';
export type { Fault, Issue, IssueRule } from './issues.ts';
export type { OperationRules, RawReply, ReplyKind, Route } from './operation.ts';

export type Schemas = components['schemas'];
