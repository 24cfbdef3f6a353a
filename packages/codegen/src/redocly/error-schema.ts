// The schema of one profile's error envelope, with `details` typed by code.
import { type Form, formsOf, type Profile, pathOf, type Template } from '@tillgate/contract/profiles';
import type { Schema } from '../document.ts';
import type { CatalogueEntry, ErrorTables } from '../error-tables.ts';

const PLACEHOLDERS: Record<string, Schema> = {
  $code: { type: 'string', description: 'What went wrong. New codes may appear.' },
  $message: { type: 'string', description: 'What went wrong, and what to do next.' },
  $request_id: { type: 'string', description: "Names this request in the server's log." },
  $details: {
    type: 'object',
    additionalProperties: true,
    description: 'More about the error; its members depend on the code.',
  },
  $status: { type: 'integer', description: 'The HTTP status.' },
  $title: { type: 'string', description: 'The code in words.' },
  $docs_url: { type: 'string', format: 'uri-reference', description: "The code's entry in the docs." },
  $fields: {
    type: 'object',
    additionalProperties: { type: 'string' },
    description: 'Each offending field, and its fault.',
  },
  $field: { type: 'string', description: 'The offending field.' },
  $provided: {
    type: ['string', 'number', 'boolean', 'null'],
    description: 'The value that was sent, unless it was an object.',
  },
};

function schemaOfTemplate(template: Template): Schema {
  if (typeof template === 'object') {
    const members = Object.entries(template).filter(([name]) => name !== '...');
    return {
      type: 'object',
      description: 'The error.',
      required: members.filter(([, inner]) => inner !== '$details').map(([name]) => name),
      properties: Object.fromEntries(members.map(([name, inner]) => [name, schemaOfTemplate(inner)])),
      additionalProperties: false,
    };
  }
  if (typeof template === 'boolean' || !template.startsWith('$')) {
    return { type: typeof template, const: template, description: `Always \`${template}\`.` };
  }
  const schema = PLACEHOLDERS[template];
  if (!schema)
    throw new Error(`A profile uses ${template}; the placeholders are ${Object.keys(PLACEHOLDERS).join(', ')}`);
  return schema;
}

/** What `details` holds when a cause takes this form, if anything. */
export function detailsSchema(entry: CatalogueEntry, form?: Form): Schema | undefined {
  if (form?.details) return schemaOfTemplate(form.details);
  if (!entry.details) return undefined;
  const required = Object.keys(entry.details).filter((name) => !entry.optional?.includes(name));
  return { type: 'object', required, properties: entry.details, additionalProperties: false };
}

/** A schema that applies `inner` to the member at `path`, and says nothing of the rest. */
export function at(path: string[], inner: Schema): Schema {
  return path.reduceRight<Schema>((schema, member) => ({ type: 'object', properties: { [member]: schema } }), inner);
}

export function envelopeSchema({ catalogue }: ErrorTables, profile: Profile): Schema {
  const envelope = schemaOfTemplate(profile.envelope);
  const codePath = pathOf(profile.envelope, '$code');
  const detailsPath = pathOf(profile.envelope, '$details');
  if (!codePath || !detailsPath) return envelope;

  const isSpread = '...' in profile.envelope;
  const shapesByCode = new Map<string, (Schema | undefined)[]>();
  for (const [cause, entry] of Object.entries(catalogue)) {
    for (const form of formsOf(profile, cause, entry.status)) {
      shapesByCode.set(form.code, [...(shapesByCode.get(form.code) ?? []), detailsSchema(entry, form)]);
    }
  }
  envelope.allOf = [];
  for (const [code, shapes] of shapesByCode) {
    const known = shapes.filter((shape) => shape !== undefined);
    if (known.length === 0) continue;
    if (isSpread)
      envelope.properties = Object.assign({}, ...known.map(({ properties }) => properties), envelope.properties);
    const anyOf = isSpread ? shapes.map((shape) => ({ type: 'object', required: shape?.required ?? [] })) : known;
    // biome-ignore lint/suspicious/noThenProperty: `then` is a JSON Schema keyword
    envelope.allOf.push({ if: at(codePath, { const: code }), then: at(detailsPath, { anyOf }) });
  }
  return envelope;
}
