// The contract's conventions, as lint rules.
import { dirname } from 'node:path';
import { audienceOf, childrenOf, type Operation, type Parameter, type Schema, typesOf } from '../document.ts';
import { readErrorTables } from '../error-tables.ts';
import type { Location, VisitContext } from './visitor.ts';

const MONEY_NAME = /^(amount(_\w+)?|\w+_amount|fee|\w+_fee|cost|available|held|pending|balance_after)$/;

/** A schema with its reference followed, and the place where it is written. */
function follow(context: VisitContext, schema: Schema, at: Location): { schema: Schema; at: Location } {
  if (!schema.$ref) return { schema, at };
  const { node, location } = context.resolve(schema, at.source.absoluteRef);
  const { $ref: _, ...beside } = schema;
  return { schema: { ...node, ...beside }, at: location ?? at };
}

/** Reports the first fault on each branch. `judge` returns `null` to accept a schema with all that is under it. */
function walk(
  context: VisitContext,
  node: Schema,
  from: Location,
  judge: (schema: Schema) => string | null | undefined,
): void {
  const { schema, at } = follow(context, node, from);
  const fault = judge(schema);
  if (fault) context.report({ message: `${fault}: ${schema.description ?? JSON.stringify(schema)}`, location: at });
  else if (fault !== null) for (const child of childrenOf(schema)) walk(context, child, at, judge);
}

function propertyRule(judge: (name: string, schema: Schema) => string | undefined): () => object {
  return () => ({
    Schema({ properties = {} }: Schema, context: VisitContext): void {
      for (const [name, property] of Object.entries(properties)) {
        const message = judge(name, follow(context, property, context.location).schema);
        if (message) context.report({ message, location: context.location.child(['properties', name]) });
      }
    },
  });
}

function operationRule(judge: (operation: Operation) => string | undefined): () => object {
  return () => ({
    Operation(operation: Operation, context: VisitContext): void {
      const message = judge(operation);
      if (message) context.report({ message: `${operation.operationId} ${message}` });
    },
  });
}

function unbounded(schema: Schema): string | undefined {
  const types = typesOf(schema);
  const isListed = schema.enum || 'const' in schema || schema['x-enum-of'];
  if (types.includes('string') && !isListed && schema.maxLength === undefined)
    return 'A string in a request needs maxLength';
  if (types.includes('array') && schema.maxItems === undefined) return 'An array in a request needs maxItems';
  if (schema.additionalProperties && !schema['x-max-bytes']) return 'A free object in a request needs x-max-bytes';
  return undefined;
}

function withoutExample(schema: Schema): string | null | undefined {
  if (schema.examples || schema.enum || 'const' in schema) return null;
  return childrenOf(schema).length ? undefined : 'A value in a reply needs examples, or the mock would invent one';
}

export const rules: Record<string, () => object> = {
  'amounts-are-strings': propertyRule((name, schema) => {
    const types = typesOf(schema);
    const isNumeric = types.includes('number') || types.includes('integer');
    const isCounted = !types.includes('number') && /\b(cents|energy)\b/i.test(schema.description ?? '');
    if (!MONEY_NAME.test(name) || !isNumeric || isCounted) return undefined;
    return `${name} should be a decimal string, or an integer whose description says that it counts cents or energy`;
  }),

  'properties-are-described': propertyRule((name, schema) =>
    schema.description ? undefined : `${name} needs a description`,
  ),

  'posts-are-idempotent': operationRule((operation) => {
    const isKeyedPost = operation['x-route']?.startsWith('POST ') && audienceOf(operation) !== 'public';
    return isKeyedPost && !operation['x-idempotent'] ? 'is a POST, so it needs x-idempotent: true' : undefined;
  }),

  'merchant-operations-have-a-scope': operationRule((operation) => {
    const hasScope = /^(none|[a-z_-]+:(read|write))$/.test(operation['x-scope'] ?? '');
    return audienceOf(operation) === 'merchant' && !hasScope
      ? 'needs x-scope: <feature>:read, <feature>:write or none'
      : undefined;
  }),

  'errors-are-catalogued': () => {
    let causes: string[] = [];
    return {
      Root(_: unknown, { location }: VisitContext): void {
        causes = Object.keys(readErrorTables(dirname(location.source.absoluteRef)).catalogue);
      },
      ...operationRule((operation) => {
        const unknown = operation['x-errors']?.filter((cause) => !causes.includes(cause));
        return unknown?.length ? `names ${unknown.join(', ')}, which the catalogue does not have` : undefined;
      })(),
    };
  },

  'requests-are-bounded': () => ({
    Parameter: ({ schema }: Parameter, context: VisitContext): void =>
      walk(context, schema, context.location, unbounded),
    RequestBody({ content }: NonNullable<Operation['requestBody']>, context: VisitContext): void {
      for (const media of Object.values(content)) {
        if (!media['x-raw-max-bytes']) walk(context, media.schema, context.location, unbounded);
      }
    },
  }),

  'replies-have-examples': () => ({
    XReply(reply: Record<string, Schema>, context: VisitContext): void {
      for (const schema of Object.values(reply)) walk(context, schema, context.location, withoutExample);
    },
  }),
};
