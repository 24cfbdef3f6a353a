// A Postman collection that runs as it is imported: real examples, a new idempotency key each time, and ids carried along.
import {
  audienceOf,
  type Document,
  type Endpoint,
  endpointsOf,
  type Operation,
  type Reply,
  resolve,
} from '../document.ts';
import { exampleOf } from '../example.ts';
import { parametersOf } from './routes.ts';

const FIRST_PAYMENT = [
  'ping',
  'createSandboxDeposit',
  'createInvoice',
  'paySandboxInvoice',
  'getInvoice',
  'createRefund',
  'listBalances',
];
/** The gateway refuses or replays a second request with the same value in one of these fields. */
const UNIQUE_FIELDS = ['order_id', 'idempotency_key', 'reference'];
const json = JSON.stringify;

const DESCRIPTION = `Set \`apiKey\` to a sandbox key, then send any request or run a folder. The Operator folder needs \`operatorToken\`.

A request that creates an object stores its id in a variable, such as \`invoice_id\`, for the requests that follow. A request
is skipped while a variable that it needs is empty. The examples move money, so only reads are sent to a live gateway
unless \`allowLiveWrites\` is \`true\`.`;

const BEFORE_EACH = String.raw`const skip = (reason) => {
  console.warn('Skipped "' + pm.info.requestName + '": ' + reason);
  pm.execution.skipRequest();
};
const { url, body, auth, method } = pm.request;
const needed = JSON.stringify([url.toString(), body, auth]).match(/(?<=\{\{)\w+(?=\}\})/g) || [];
const empty = needed.find((name) => !pm.variables.get(name));
if (empty) skip('the variable ' + empty + ' is empty.');
else if (method !== 'GET' && String(pm.variables.get('allowLiveWrites')) !== 'true') {
  pm.sendRequest(pm.variables.replaceIn('{{baseUrl}}/healthz'), (error, reply) => {
    if (error || !/"mode":\s*"sandbox"/.test(reply.text())) skip('baseUrl is not a running sandbox. See allowLiveWrites.');
  });
}`;

const script = (listen: string, source: string): object => ({
  listen,
  script: { type: 'text/javascript', exec: source.split('\n') },
});

const bearer = (variable: string): object => ({
  type: 'bearer',
  bearer: [{ key: 'token', value: `{{${variable}}}`, type: 'string' }],
});

/** The variable for the id of what an operation returns, such as `invoice_id`. */
function idVariableOf(document: Document, { responses = {} }: Operation): string | undefined {
  const envelope = resolve<Reply>(document, responses[200] as Reply).content?.['application/json']?.schema;
  const data = envelope?.properties?.data;
  const name = (data?.items ?? data)?.$ref
    ?.split('/')
    .at(-1)
    ?.replace(/WithSecret$/, '');
  return name && `${name.replace(/\B[A-Z]/g, '_$&').toLowerCase()}_id`;
}

/** For each collection in a path, such as `invoices`, the variable that holds the id of one of its objects. */
function idVariables(document: Document, endpoints: Endpoint[]): Map<string, string> {
  const variables = new Map<string, string>();
  for (const [, name = ''] of endpoints.flatMap(({ path }) => [...path.matchAll(/([\w-]+)\/\{id\}/g)])) {
    const own = endpoints.find(({ path }) => path.endsWith(`/${name}`) || path.endsWith(`/${name}/{id}`));
    variables.set(name, (own && idVariableOf(document, own.operation)) ?? `${name}_id`);
  }
  return variables;
}

function bodyOf({ requestBody }: Operation, ids: string[]): { contentType: string; raw: string } | undefined {
  const [contentType, media] = Object.entries(requestBody?.content ?? {})[0] ?? [];
  if (!contentType) return undefined;
  if (media?.example === undefined) return { contentType, raw: '{{fileText}}' };
  const fill = (name: string, value: unknown): unknown => {
    if (UNIQUE_FIELDS.includes(name)) return '{{$guid}}';
    if (name === 'url') return '{{webhookUrl}}';
    return ids.includes(name) ? `{{${name}}}` : value;
  };
  return { contentType, raw: json(media.example, fill, 2) };
}

function urlOf(document: Document, { path, operation }: Endpoint, variables: Map<string, string>): object {
  const filled = path
    .replace(/([\w-]+)\/\{id\}/, (_, name: string) => `${name}/{{${variables.get(name)}}}`)
    .replace('{token}', '{{checkout_token}}');
  const query = parametersOf(document, operation, 'query').map(({ name, required, description, schema }) => ({
    key: name,
    value: String(required ? exampleOf(document, schema) : (resolve(document, schema).default ?? '')),
    description,
    disabled: !required,
  }));
  return { raw: `{{baseUrl}}${filled}`, host: ['{{baseUrl}}'], path: filled.split('/').slice(1), query };
}

/** Passes on a success, or on a refusal that depends on the account's state and that the operation declares as its own. */
function checks(mayRefuse: string[], stored: string | undefined): string {
  return [
    `pm.test(${json(mayRefuse.length ? 'Succeeds, or is refused for a reason of its own' : 'Succeeds')}, () => {`,
    `  pm.expect(pm.response.headers.get('X-Error-Code') || pm.response.code).to.be.oneOf(${json([200, ...mayRefuse])});`,
    '});',
    ...(stored
      ? [
          'const [row] = pm.response.code === 200 ? [].concat(pm.response.json().data) : [];',
          `if (row) pm.collectionVariables.set('${stored}', row.id);`,
        ]
      : []),
    ...(stored === 'invoice_id'
      ? ["if (row) pm.collectionVariables.set('checkout_token', row.checkout_url.split('/').pop());"]
      : []),
  ].join('\n');
}

/** Creations come first, then reads, then changes, and last those that end an object. */
function stageOf({ method, path }: Endpoint): number {
  if (method === 'delete' || /\/(cancel|revoke)$/.test(path)) return 4;
  return (path.includes('{') ? 2 : 0) + Number(path.includes('{') ? method !== 'get' : method === 'get');
}

export function emitPostman(document: Document): string {
  const endpoints = endpointsOf(document)
    .filter(({ operation }) => operation['x-client'])
    .toSorted((a, b) => stageOf(a) - stageOf(b));
  const variables = idVariables(document, endpoints);
  const ids = [...new Set(variables.values())];
  const isCollection = ({ path }: Endpoint): boolean => variables.has(path.split('/').at(-1) ?? '');
  const created = endpoints.filter((each) => each.method === 'post' && isCollection(each));

  /** An id comes from a list only if nothing creates its object, so that a run never cancels or revokes what was there before. */
  function storedBy(endpoint: Endpoint): string | undefined {
    const id = idVariableOf(document, endpoint.operation);
    const isCreatable = created.some(({ operation }) => idVariableOf(document, operation) === id);
    const isSource = isCreatable ? created.includes(endpoint) : isCollection(endpoint);
    return isSource && ids.includes(id ?? '') ? id : undefined;
  }

  function itemOf(endpoint: Endpoint, mayRefuse: string[]): object {
    const { method, operation } = endpoint;
    const body = bodyOf(operation, ids);
    const auth = { merchant: bearer('apiKey'), operator: bearer('operatorToken'), public: { type: 'noauth' } };
    const header = [
      ...(body ? [{ key: 'Content-Type', value: body.contentType }] : []),
      ...(operation['x-idempotent'] ? [{ key: 'Idempotency-Key', value: '{{$guid}}' }] : []),
    ];
    return {
      name: operation.summary,
      event: [script('test', checks(mayRefuse, storedBy(endpoint)))],
      request: {
        method: method.toUpperCase(),
        description: operation.description,
        auth: auth[audienceOf(operation)],
        header,
        url: urlOf(document, endpoint, variables),
        body: body && { mode: 'raw', raw: body.raw, options: { raw: { language: 'json' } } },
      },
    };
  }

  const folders = (forOperator: boolean): object[] =>
    document.tags.flatMap(({ name }) => {
      const item = endpoints
        .filter(({ operation }) => operation.tags[0] === name && (audienceOf(operation) === 'operator') === forOperator)
        .map((each) => itemOf(each, each.operation['x-errors']?.filter((cause) => !cause.endsWith('NOT_FOUND')) ?? []));
      return item.length ? [{ name, item }] : [];
    });
  const firstPayment = FIRST_PAYMENT.flatMap((id) => endpoints.filter(({ operation }) => operation.operationId === id));
  const blank = ['apiKey', 'operatorToken', 'webhookUrl', 'fileText', 'checkout_token', ...ids];
  const collection = {
    info: {
      name: 'Tillgate',
      description: DESCRIPTION,
      schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json',
    },
    variable: [
      { key: 'baseUrl', value: document.servers[0]?.url },
      { key: 'allowLiveWrites', value: 'false' },
      ...blank.map((key) => ({ key, value: '' })),
    ],
    event: [script('prerequest', BEFORE_EACH)],
    item: [
      { name: 'First payment', item: firstPayment.map((each) => itemOf(each, [])) },
      ...folders(false),
      { name: 'Operator', item: folders(true) },
    ],
  };
  return `${json(collection, null, 1)}\n`;
}
