// Turns the story's replies, and what every GET answers at its end, into the contents of openapi/examples.json.
import { createHash } from 'node:crypto';

const ID = /\b([a-z]+)_(?:0[0-9a-z]{23}|[0-9a-z]{12}(\d+))\b/g;
const PAGE_TOKEN = /(?<=\/(?:checkout|verify)\/)\w{20,}/g;
const HASH = /(?<![0-9a-f])[0-9a-f]{64}(?![0-9a-f])/g;
const TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/g;
/** Rounding down to this hides the stage clock's ticks, and the jitter in the 5 seconds before a webhook's retry. */
const TIME_STEP_MS = 4000;
/** These differ from run to run. They are left out, so they come from the `examples` of their schemas. */
const UNRECORDED = ['secret', 'token', 'duration_ms'];

export const dataSchemaOf = ({ operation }) =>
  operation.responses[200].content['application/json'].schema.properties.data;
const distinct = (values) => [...new Set(values)];

/** The operations whose reply is data in an envelope, without their aliases. */
export const recordedEndpoints = ({ endpoints }) =>
  endpoints.filter(({ operation }) => operation['x-envelope'] && !operation['x-alias-of']);

/** A GET's `data`, with all the rows of a paged list. Undefined if it is refused. */
export async function readAll(stage, endpoint, { id, query } = {}) {
  const parameters = endpoint.operation.parameters.map(stage.probe.contract.resolve);
  const required = parameters.filter((parameter) => parameter.in === 'query' && parameter.required);
  const examples = required.map(({ name, schema }) => [name, stage.probe.contract.resolve(schema).examples[0]]);
  const { body } = await stage.send(endpoint.id, {
    id,
    query: { ...Object.fromEntries(examples), limit: 200, ...query },
  });
  if (!body.has_more) return body.data;
  return [...body.data, ...(await readAll(stage, endpoint, { id, query: { ...query, cursor: body.next_cursor } }))];
}

function recordWrite({ log, requestChanges }, { id }) {
  const replies = log.filter(({ operationId }) => operationId === id);
  const data = replies.find(({ isExample }) => isExample)?.data;
  const others = distinct(replies.map((reply) => reply.data.status))
    .filter((status) => status !== data?.status)
    .map((status) => replies.find((reply) => reply.data.status === status).data);
  return data && { request: requestChanges[id], data, others: others.length ? others : undefined };
}

/** Reads a GET that has an id in its path, for each object that the id may name. */
async function recordById(stage, endpoint, recording) {
  const { contract } = stage.probe;
  const collection = endpoint.path.split('/{')[0];
  const owners = contract.endpoints
    .filter(({ path }) => path === collection)
    .map(({ id }) => recording[id]?.data ?? []);
  const prefix = owners.flat()[0]?.id.split('_')[0];
  const created = recording[contract.find('POST', collection)?.id];
  const text = JSON.stringify([created, stage.log.filter(({ isExample }) => isExample), stage.log, recording]);
  const ids = distinct(text.match(prefix ? ID : PAGE_TOKEN)).filter((id) => !prefix || id.startsWith(`${prefix}_`));

  // An object that its list already shows is not kept twice.
  const list = contract.find('GET', collection);
  const rowsOf =
    dataSchemaOf(endpoint).$ref && dataSchemaOf(endpoint).$ref === (list && dataSchemaOf(list).items?.$ref) && list.id;
  const listed = rowsOf ? recording[rowsOf].data.map(({ id }) => id) : [];
  const firstListed = ids.find((id) => listed.includes(id));
  const wanted = ids.filter((id) => id === firstListed || !listed.includes(id));
  const replies = await Promise.all(wanted.map(async (id) => [id, await readAll(stage, endpoint, { id })]));
  const found = replies.filter(([, data]) => data);
  // The example is the first object of the story, or for a list the longest.
  const [id, data] = found.toSorted(([, a], [, b]) => (b.length ?? 0) - (a.length ?? 0))[0] ?? [];
  const byId = Object.fromEntries(found.filter(([id]) => !listed.includes(id)));
  return data && { id, data, rowsOf: rowsOf || undefined, byId };
}

export async function record(stage) {
  const endpoints = recordedEndpoints(stage.probe.contract);
  const reads = endpoints.filter(({ method }) => method === 'GET');
  const recording = {};
  for (const endpoint of endpoints.filter((each) => !reads.includes(each)))
    recording[endpoint.id] = recordWrite(stage, endpoint);
  for (const endpoint of reads.filter(({ path }) => !path.includes('{'))) {
    const data = await readAll(stage, endpoint);
    recording[endpoint.id] = data && { data };
  }
  for (const endpoint of reads.filter(({ path }) => path.includes('{')))
    recording[endpoint.id] = await recordById(stage, endpoint, recording);
  return recording;
}

/** Replaces what is random in a recording with values of the same form, which are the same in every run. */
export function withStableValues(recording, { log, url, shopUrl }) {
  const replacements = new Map();
  const counts = {};
  function stable(kind, value, length, radix) {
    if (!replacements.has(value)) {
      counts[kind] = (counts[kind] ?? 0) + 1;
      const digest = createHash('sha512').update(`${kind} ${counts[kind]}`).digest('hex');
      replacements.set(value, BigInt(`0x${digest}`).toString(radix).slice(-length));
    }
    return replacements.get(value);
  }
  const replace = (text) =>
    text
      .replace(ID, (id, prefix, sequence = '') => `${prefix}_${stable(prefix, id, sequence ? 12 : 24, 32)}${sequence}`)
      .replace(PAGE_TOKEN, (token) => stable('token', token, token.length, 32))
      .replace(HASH, (hash) => stable('hash', hash, 64, 16));
  // Values are numbered in the story's order, so that a new operation renames none of them.
  replace(JSON.stringify(log));

  let text = replace(
    JSON.stringify(recording, (name, value) => {
      if (name === 'seconds_left') return Math.round(value / 60) * 60;
      return UNRECORDED.includes(name) ? undefined : value;
    }),
  )
    .replaceAll(url, 'https://pay.example.com')
    .replaceAll(shopUrl, 'https://shop.example.com')
    .replace(TIME, (time) => new Date(Date.parse(time) - (Date.parse(time) % TIME_STEP_MS)).toISOString());
  // A page's token also stands alone, as the id in a path. An ACH file holds the end of each payment's id.
  const endOf = (id) => id.slice(-15).toUpperCase();
  for (const [value, replacement] of replacements) {
    if (value.startsWith('pay_')) text = text.replaceAll(endOf(value), endOf(replacement));
    else if (!value.includes('_')) text = text.replaceAll(value, replacement);
  }
  return JSON.parse(text);
}

/** JSON with one object to a line, and the operations in alphabetical order. */
export function print(recording) {
  const block = (open, lines, close) => (lines.length ? `${open}\n${lines.join(',\n')}\n${close}` : open + close);
  const member = ([name, value]) => `${JSON.stringify(name)}: ${value}`;
  const lines = (name, value) => {
    if (Array.isArray(value))
      return block(
        '[',
        value.map((row) => JSON.stringify(row)),
        ']',
      );
    if (name !== 'byId') return JSON.stringify(value);
    return block(
      '{',
      Object.entries(value).map(([id, data]) => member([id, JSON.stringify(data)])),
      '}',
    );
  };
  const operation = (id) =>
    member([
      id,
      block(
        '{',
        Object.entries(recording[id]).map(([name, value]) => member([name, lines(name, value)])),
        '}',
      ),
    ]);
  return `${block('{', Object.keys(recording).sort().map(operation), '}')}\n`;
}
