// JSON Schema to zod source. A keyword that it does not know is an error, so that no rule is dropped in silence.
import { type Document, resolve, type Schema, typesOf } from '../document.ts';

const ANNOTATIONS = ['type', 'description', 'examples', 'default', 'title', 'x-enum-of', 'x-secret', 'x-refuses-null'];
const FORMATS = ['date-time', 'email', 'uri'];

const json = JSON.stringify;
const regex = (pattern: string): string => `new RegExp(${json(pattern)}, "u")`;

export function objectLiteral(members: Record<string, string | undefined>): string {
  const present = Object.entries(members).filter(([, source]) => source !== undefined);
  return `{ ${present.map(([name, source]) => `${/^\w+$/.test(name) ? name : json(name)}: ${source}`).join(', ')} }`;
}

function allowOnly(schema: Schema, ...keywords: string[]): void {
  const unknown = Object.keys(schema).filter(
    (keyword) => !ANNOTATIONS.includes(keyword) && !keywords.includes(keyword),
  );
  if (unknown.length) throw new Error(`The zod emitter does not know ${unknown.join(', ')} in ${json(schema)}`);
}

function emitString(schema: Schema): string {
  allowOnly(schema, 'minLength', 'maxLength', 'pattern', 'format', 'not', 'x-issue');
  if (schema.format && !FORMATS.includes(String(schema.format)))
    throw new Error(`The zod emitter does not know the format ${schema.format}`);
  if (schema.not) allowOnly(schema.not, 'pattern', 'x-issue', 'x-as-pattern');
  return `text(${objectLiteral({
    minLength: json(schema.minLength),
    maxLength: json(schema.maxLength),
    format: json(schema.format),
    pattern: schema.pattern && regex(schema.pattern),
    issue: json(schema['x-issue']),
    not:
      schema.not && objectLiteral({ pattern: regex(String(schema.not.pattern)), issue: json(schema.not['x-issue']) }),
  })})`;
}

/** A member of an object: optional unless required or given a default. */
export function emitMember(source: string, schema: Schema, isRequired: boolean): string {
  if ('default' in schema) return `${source}.default(${json(schema.default)})`;
  return isRequired ? source : `${source}.optional()`;
}

function emitObject(document: Document, schema: Schema): string {
  if (schema.additionalProperties === true) {
    allowOnly(schema, 'additionalProperties', 'x-max-bytes');
    return `freeObject(${schema['x-max-bytes']})`;
  }
  allowOnly(
    schema,
    'properties',
    'required',
    ...(schema.additionalProperties === false ? ['additionalProperties'] : []),
  );
  const members = Object.entries(schema.properties ?? {}).map(([name, member]) => [
    name,
    emitMember(emitZod(document, member), resolve(document, member), schema.required?.includes(name) ?? false),
  ]);
  return `z.strictObject(${objectLiteral(Object.fromEntries(members))})`;
}

function emitUnion(document: Document, schema: Schema): string {
  allowOnly(schema, 'oneOf');
  const variants = (schema.oneOf ?? []).map((variant) => resolve(document, variant));
  if (!variants.every(({ properties }) => properties?.type?.const))
    throw new Error('Each variant of a oneOf in a request needs a const `type`');
  return `z.discriminatedUnion("type", [${variants.map((variant) => emitZod(document, variant)).join(', ')}])`;
}

function emitNonNull(document: Document, schema: Schema, type: string | undefined): string {
  if (schema.oneOf) return emitUnion(document, schema);
  if (schema.enum || 'const' in schema) {
    allowOnly(schema, 'enum', 'const');
    return `z.literal(${json(schema.enum?.filter((value) => value !== null) ?? schema.const)})`;
  }
  switch (type) {
    case 'string':
      return emitString(schema);
    case 'integer':
    case 'number':
      allowOnly(schema, 'minimum', 'maximum', 'x-issue');
      return `numeric(${objectLiteral({ type: json(type), minimum: json(schema.minimum), maximum: json(schema.maximum), issue: json(schema['x-issue']) })})`;
    case 'boolean':
      allowOnly(schema);
      return 'z.boolean()';
    case 'array':
      allowOnly(schema, 'items', 'minItems', 'maxItems');
      return `list(${emitZod(document, schema.items ?? {})}, ${schema.minItems ?? 0}, ${schema.maxItems})`;
    case 'object':
      return emitObject(document, schema);
    default:
      throw new Error(`The zod emitter does not know the type of ${json(schema)}`);
  }
}

export function emitZod(document: Document, node: Schema): string {
  const schema = resolve(document, node);
  const types = typesOf(schema).filter((type) => type !== 'null');
  if (types.length > 1) throw new Error(`The zod emitter takes one type beside null, not ${json(schema.type)}`);
  const source = emitNonNull(document, schema, types[0]);
  if (node['x-refuses-null']) return `notNull(${source})`;
  return typesOf(schema).includes('null') ? `${source}.nullable()` : source;
}
