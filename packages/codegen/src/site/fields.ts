// A schema as a list of fields, in which the fields of a nested object fold away.
import { type Document, resolve, type Schema, typesOf } from '../document.ts';
import { escapeHtml, type RenderMarkdown } from './markdown.ts';

export interface Context {
  document: Document;
  markdown: RenderMarkdown;
}

export interface Field {
  name: string;
  schema: Schema;
  /** Only a request marks what it must have. */
  isRequired?: boolean | undefined;
}

const LIMITS = {
  default: 'Default',
  minimum: 'Minimum',
  maximum: 'Maximum',
  maxLength: 'Maximum length',
  minItems: 'Minimum items',
  maxItems: 'Maximum items',
};

const code = (value: unknown): string =>
  `<code>${escapeHtml(typeof value === 'string' ? value : JSON.stringify(value))}</code>`;

export const folded = (summary: string, html: string): string =>
  html && `<details><summary>${summary}</summary>${html}</details>`;

const variantsOf = (document: Document, { oneOf, anyOf }: Schema): Schema[] =>
  (oneOf ?? anyOf ?? []).map((variant) => resolve(document, variant));

function typeNames(document: Document, schema: Schema): string[] {
  const { items } = schema;
  const own = typesOf(schema).map((type) =>
    type === 'array' && items ? `array of ${typeNames(document, resolve(document, items)).join(' or ')}` : type,
  );
  return own.length ? own : [...new Set(variantsOf(document, schema).flatMap((each) => typeNames(document, each)))];
}

/** The schema, and those that its items or its variants have. */
function shapesOf(document: Document, node: Schema): Schema[] {
  const schema = resolve(document, node);
  const inner = schema.items ? [schema.items] : variantsOf(document, schema);
  return [schema, ...inner.flatMap((each) => shapesOf(document, each))];
}

function renderField(context: Context, { name, schema: node, isRequired }: Field, isRequest: boolean): string {
  const { document, markdown } = context;
  const schema = resolve(document, node);
  const values = shapesOf(document, schema)
    .flatMap((shape) => ('const' in shape ? [shape.const] : (shape.enum ?? [])))
    .filter((value) => value !== null);
  const limits = Object.entries(LIMITS).filter(([keyword]) => isRequest && keyword in schema);
  const notes = [
    values.length ? `${values.length > 1 ? 'Values' : 'Value'}: ${values.map(code).join(' ')}` : '',
    limits.map(([keyword, label]) => `${label}: ${code(schema[keyword])}`).join(' '),
  ];
  return `<dt><b>${escapeHtml(name)}</b> ${typeNames(document, schema).join(' or ')}${isRequired ? ' <em>required</em>' : ''}</dt>
<dd>${markdown(schema.description ?? '').html}${notes.map((note) => note && `<p class="note">${note}</p>`).join('')}
${folded('Its fields', renderSchema(context, schema, isRequest))}</dd>`;
}

export function renderFields(context: Context, fields: Field[], isRequest = true): string {
  const html = fields.map((field) => renderField(context, field, isRequest)).join('');
  return html && `<dl class="fields">${html}</dl>`;
}

/** Empty if the schema has no fields. */
export function renderSchema(context: Context, schema: Schema, isRequest: boolean): string {
  return shapesOf(context.document, schema)
    .map(({ properties = {}, required = [] }) => {
      const fields = Object.entries(properties)
        .map(([name, member]) => ({ name, schema: member, isRequired: isRequest && required.includes(name) }))
        .sort((a, b) => Number(b.isRequired) - Number(a.isRequired));
      return renderFields(context, fields, isRequest);
    })
    .filter(Boolean)
    .join('<p class="note">Or:</p>');
}
