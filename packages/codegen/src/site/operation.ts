// One operation or event of the reference: its fields on the left, and its samples on the right.
import { STATUS_CODES } from 'node:http';
import { audienceOf, type Endpoint, type Media, type Parameter, type Reply, resolve } from '../document.ts';
import type { CatalogueEntry } from '../error-tables.ts';
import { causesOf, linkToError } from './error-pages.ts';
import { type Context, folded, renderFields, renderSchema } from './fields.ts';
import { codeBlock, escapeHtml } from './markdown.ts';
import { requestForm } from './request-form.ts';
import { samplesFor } from './samples.ts';

export interface ReferenceContext extends Context {
  catalogue: Record<string, CatalogueEntry>;
}

const CALLERS = { merchant: 'API key', operator: 'Operator token', public: 'No credentials' };

export const badge = (method: string): string => `<span class="method ${method}">${method.toUpperCase()}</span>`;

const part = (title: string, html: string): string => html && `<h3>${title}</h3>${html}`;
const panel = (title: string, html: string): string => `<figure><figcaption>${title}</figcaption>${html}</figure>`;
const jsonPanel = (title: string, value: unknown): string =>
  value === undefined ? '' : panel(title, codeBlock(JSON.stringify(value, null, 2), 'json'));

const mediaOf = (holder: { content?: Record<string, Media> } | undefined): Media | undefined =>
  Object.values(holder?.content ?? {})[0];

function exampleIn({ document }: Context, media: Media | undefined): unknown {
  const [named] = Object.values(media?.examples ?? {});
  return media?.example ?? (named && resolve<{ value: unknown }>(document, named).value);
}

function parameterList(context: Context, parameters: Parameter[], place: Parameter['in']): string {
  const fields = parameters
    .filter((parameter) => parameter.in === place)
    .map(({ name, schema, description, required }) => ({
      name,
      schema: description ? { ...schema, description } : schema,
      isRequired: required,
    }));
  return renderFields(context, fields);
}

function errorList({ document, catalogue, markdown }: ReferenceContext, { operation }: Endpoint): string {
  const own = operation['x-errors'] ?? [];
  const link = (cause: string): string => `<a href="${linkToError(cause)}"><code>${cause}</code></a>`;
  const described = Object.entries(catalogue)
    .filter(([cause]) => own.includes(cause))
    .map(([cause, entry]) => `<dt>${link(cause)} ${entry.status}</dt><dd>${markdown(entry.cause).html}</dd>`)
    .join('');
  const shared = [...new Set(causesOf(document, operation))].filter((cause) => !own.includes(cause));
  return (
    (described && `<dl class="fields">${described}</dl>`) +
    folded('Errors that it shares with other operations', shared.length ? `<p>${shared.map(link).join(' ')}</p>` : '')
  );
}

function requestColumns(context: ReferenceContext, endpoint: Endpoint, parameters: Parameter[]): [string, string] {
  const { document, markdown } = context;
  const { operation } = endpoint;
  const body = mediaOf(operation.requestBody);
  const [status = '', success] = Object.entries(operation.responses ?? {})[0] ?? [];
  const reply = success && resolve<Reply>(document, success);
  const result = mediaOf(reply);
  const returns = {
    object: 'The result is in `data`.',
    list: 'Every row is in `data`.',
    page: 'One page of rows is in `data`. While `has_more` is true, pass `next_cursor` as `cursor` to get the next.',
  };
  const envelope = operation['x-envelope'];
  const data = result && (envelope ? resolve(document, result.schema).properties?.data : result.schema);
  const samples = samplesFor(document, endpoint);
  const tabs = samples.map(({ label }) => `<button type="button" data-language="${label}">${label}</button>`);
  const sources = samples.map(
    ({ label, lang, source }) =>
      `<div data-sample="${label}">${codeBlock(source, lang === 'Shell' ? 'sh' : 'ts')}</div>`,
  );
  const fields = [
    part('Path parameters', parameterList(context, parameters, 'path')),
    part('Body', body ? renderSchema(context, body.schema, true) : ''),
    part('Query parameters', parameterList(context, parameters, 'query')),
    folded('Headers', parameterList(context, parameters, 'header')),
    part('Response', markdown(envelope ? returns[envelope] : (reply?.description ?? '')).html),
    folded(
      envelope === 'object' ? 'Fields of the result' : 'Fields of a row',
      data ? renderSchema(context, data, false) : '',
    ),
    part('Errors', errorList(context, endpoint)),
  ];
  const examples = [
    panel(`Request <span>${tabs.join('')}</span>`, sources.join('')),
    requestForm(endpoint, parameters, exampleIn(context, body)),
    jsonPanel(`Response <span>${status} ${STATUS_CODES[status]}</span>`, exampleIn(context, result)),
  ];
  return [fields.join(''), examples.join('')];
}

function eventColumns(context: Context, { operation }: Endpoint, parameters: Parameter[]): [string, string] {
  const body = mediaOf(operation.requestBody);
  return [
    part('Body', body ? renderSchema(context, body.schema, false) : '') +
      folded('Headers', parameterList(context, parameters, 'header')),
    jsonPanel('What your endpoint receives', exampleIn(context, body)),
  ];
}

export function renderOperation(context: ReferenceContext, endpoint: Endpoint): string {
  const { method, path, operation } = endpoint;
  const parameters = (operation.parameters ?? []).map((parameter) => resolve<Parameter>(context.document, parameter));
  const isEvent = method === 'event';
  const [fields, examples] = (isEvent ? eventColumns : requestColumns)(context, endpoint, parameters);
  const route = `<p class="route">${badge(method)} <code>${path}</code> <a href="../reference/index.html#authentication">${CALLERS[audienceOf(operation)]}</a></p>`;
  return `<h2 id="${operation.operationId}">${escapeHtml(operation.summary)}</h2>
<div class="operation"><div class="about">${isEvent ? '' : route}${context.markdown(operation.description).html}</div>
<div class="schema">${fields}</div>
<div class="examples">${examples}</div></div>\n`;
}
