import { dirname } from 'node:path';
import type { Document } from '../document.ts';
import { readErrorTables } from '../error-tables.ts';
import { expand } from './expand.ts';
import { rules } from './rules.ts';
import type { VisitContext } from './visitor.ts';

type NodeTypes = Record<string, { properties: object }>;

const extend = (type: { properties: object } | undefined, properties: object): object => ({
  ...type,
  properties: { ...type?.properties, ...properties },
});

/** Tells Redocly where our extensions hold schemas, so that it bundles and lints those like any other. */
const withExtensions = (types: NodeTypes): object => ({
  ...types,
  XReply: { properties: { object: 'Schema', list: 'Schema', page: 'Schema' } },
  XEvent: { properties: { summary: { type: 'string' }, data: 'Schema' }, required: ['summary', 'data'] },
  XEventMap: { properties: {}, additionalProperties: 'XEvent' },
  XEventMapList: { properties: {}, items: 'XEventMap' },
  XDelivery: {
    properties: { security: 'SecurityRequirementList', parameters: 'ParameterList', responses: 'Responses' },
  },
  Operation: extend(types.Operation, { 'x-reply': 'XReply' }),
  Root: extend(types.Root, { 'x-events': 'XEventMapList', 'x-webhook-delivery': 'XDelivery' }),
});

const expandDecorator = ({ profile }: { profile: string }): object => ({
  Root: {
    leave(document: Document, { location }: VisitContext): void {
      expand(document, readErrorTables(dirname(location.source.absoluteRef)), profile);
    },
  },
});

export const plugin = (): object => ({
  id: 'tillgate',
  typeExtension: { oas3: withExtensions },
  rules: { oas3: rules },
  decorators: { oas3: { expand: expandDecorator } },
});
