import { type Document, resolve, type Schema, typesOf } from './document.ts';

/** Composes an example from those of a schema's leaves, so that no example is written twice. */
export function exampleOf(document: Document, node: Schema): unknown {
  const schema = resolve(document, node);
  if (schema.examples) return schema.examples[0];
  if ('const' in schema) return schema.const;
  if (schema.enum) return schema.enum[0];
  const variant = (schema.oneOf ?? schema.anyOf)?.[0];
  if (variant) return exampleOf(document, variant);
  if (schema.items) return [exampleOf(document, schema.items)];
  if (!schema.properties) throw new Error(`A ${typesOf(schema)} has no example: ${schema.description}`);
  return Object.fromEntries(
    Object.entries(schema.properties).map(([name, member]) => [name, exampleOf(document, member)]),
  );
}
