// The form with which a reader tries an operation. browser/docs/try-request.ts sends it.
import { audienceOf, type Endpoint, type Parameter } from '../document.ts';
import { escapeHtml } from './markdown.ts';

const CREDENTIALS = { merchant: 'API key', operator: 'Operator token', public: undefined };

export function requestForm({ method, path, operation }: Endpoint, parameters: Parameter[], example: unknown): string {
  const audience = audienceOf(operation);
  const [contentType] = Object.keys(operation.requestBody?.content ?? {});
  const json = JSON.stringify(example ?? {}, null, 2);
  const body =
    contentType === 'application/json'
      ? `<textarea name="body" rows="${Math.min(json.split('\n').length, 16)}">${escapeHtml(json)}</textarea>`
      : '<input name="body" type="file" required>';
  const inputs = [
    '<label>Gateway <input name="gateway" type="url" required></label>',
    CREDENTIALS[audience] && `<label>${CREDENTIALS[audience]} <input name="secret" type="password" required></label>`,
    ...parameters
      .filter((parameter) => parameter.in !== 'header')
      .map(
        ({ name, in: place, required }) =>
          `<label>${name} <input name="${name}" data-in="${place}" ${required ? 'required' : 'placeholder="optional"'}></label>`,
      ),
    contentType && `<label class="wide">Body ${body}</label>`,
  ];
  const request = {
    method: method.toUpperCase(),
    path,
    audience,
    contentType,
    isIdempotent: operation['x-idempotent'],
  };
  return `<details class="try"><summary>Try this request</summary>
<form data-request="${escapeHtml(JSON.stringify(request))}" autocomplete="off" spellcheck="false">${inputs.filter(Boolean).join('')}
<button>Send</button><output></output></form></details>`;
}
