// Holds the examples and the mock to the real server. `npm run examples` runs this file to record the examples again.
import { readFileSync, writeFileSync } from 'node:fs';
import { ALICE, loadContract, USDT } from '@tillgate/conformance';
import { objectsOf } from '@tillgate/contract/examples';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startMock } from '../src/index.ts';
import { filterRows, PAGING } from '../src/lists.ts';
import { dataSchemaOf, print, readAll, record, recordedEndpoints, withStableValues } from './story/recording.ts';
import { openStage } from './story/stage.ts';
import { FIRST_DAY, tellStory } from './story/story.ts';

const FILE = 'openapi/examples.json';
const STORY = 'packages/mock/test/story/story.ts';
const contract = loadContract('standard');
const endpoints = recordedEndpoints(contract);
const pagedLists = endpoints.filter(({ operation }) => operation['x-envelope'] === 'page');

let stage;
let recording;
beforeAll(async () => {
  stage = await openStage(FIRST_DAY);
  await tellStory(stage);
  recording = await record(stage);
  if (process.env.RECORD_EXAMPLES) writeFileSync(FILE, print(withStableValues(recording, stage)));
});
afterAll(() => stage?.stop());

/** Where the server's answer departs from a recorded one. A field that is newer than the recording is no departure. */
function differences(recorded, answered, path) {
  const areAlike = [recorded, answered].every((value) => value && typeof value === 'object');
  if (areAlike && recorded.length === answered.length)
    return Object.keys(recorded).flatMap((name) => differences(recorded[name], answered[name], `${path}.${name}`));
  const show = (value) => (Array.isArray(value) ? `${value.length} rows` : JSON.stringify(value));
  return recorded === answered ? [] : [`${path} is ${show(recorded)}, but the server answers ${show(answered)}`];
}

test('each example is what the server answers at that point of the story', () => {
  const recorded = JSON.parse(readFileSync(FILE, 'utf8'));
  const answered = withStableValues(recording, stage);
  const faults = [
    ...Object.keys(answered).flatMap((id) => (recorded[id] ? [] : [`${id} is not recorded`])),
    ...differences(recorded, answered, 'examples'),
  ];
  expect(faults.slice(0, 10), `If the server is right, run \`npm run examples\` to update ${FILE}`).toEqual([]);
});

test('the story shows every operation, status and event, and three rows of every list', () => {
  const missing = endpoints.flatMap((endpoint) => {
    const { id, method, audience, operation } = endpoint;
    if (!recording[id]) return method === 'GET' ? `an object for ${id} to read` : `a line \`await example('${id}')\``;
    if (method !== 'GET') return [];
    const isPaged = operation['x-envelope'] === 'page';
    if (isPaged && recording[id].data.length < 3) return `three rows for ${id}`;
    // Some of the operator's lists are queues, which hold one status.
    if (isPaged && audience === 'operator') return [];
    const schema = dataSchemaOf(endpoint);
    const statuses = contract.resolve(contract.resolve(schema.items ?? schema).properties?.status)?.enum ?? [];
    const shown = objectsOf(recording, id).flatMap((data) => [data].flat().map(({ status }) => status));
    return statuses.filter((status) => !shown.includes(status)).map((status) => `something ${status} for ${id}`);
  });
  const events = recording.listEvents.data.map(({ type }) => type);
  for (const type of Object.keys(contract.document.webhooks))
    if (!events.includes(type)) missing.push(`a step that causes the event ${type}`);
  expect(missing, `Add these to ${STORY}, and run \`npm run examples\``).toEqual([]);
});

test("each filter of a list keeps the rows that the server's does", async () => {
  const wrong = [];
  for (const endpoint of pagedLists.filter(({ id }) => recording[id])) {
    const { id, data: rows } = recording[endpoint.id];
    const filters = endpoint.operation.parameters
      .map(contract.resolve)
      .filter((parameter) => parameter.in === 'query' && !PAGING.includes(parameter.name));
    for (const { name, schema } of filters) {
      const { format, enum: values, examples } = contract.resolve(schema);
      const ofRows = rows.map((row) => row[format === 'date-time' ? 'created_at' : name]).filter(Boolean);
      const value = String(ofRows[ofRows.length >> 1] ?? values?.[0] ?? examples?.[0] ?? 'none');
      for (const query of [{ [name]: value }, { [name]: value.toLowerCase() }, { [name]: value.toUpperCase() }]) {
        const kept = await readAll(stage, endpoint, { id, query });
        if (kept && JSON.stringify(kept) !== JSON.stringify(filterRows(rows, query)))
          wrong.push(`${endpoint.id}?${new URLSearchParams(query)}`);
      }
    }
  }
  expect(wrong, 'Add a rule for each of these filters to FILTERS in packages/mock/src/lists.ts').toEqual([]);
});

test('the mock refuses a bad request exactly as the server does, in each profile and language', async () => {
  const mock = await startMock({ port: 0, host: '127.0.0.1', profile: 'standard' });
  onTestFinished(mock.stop);
  const withdrawal = { ...USDT, to_address: ALICE, amount: '5' };
  const requests = [
    ['POST', '/v1/withdrawals', { body: { ...withdrawal, to_address: 'short', colour: 'red' } }],
    ['POST', '/v1/withdrawals', { body: { ...withdrawal, amount: -5 } }],
    ['POST', '/v1/withdrawals', { body: {}, headers: { 'Idempotency-Key': null } }],
    ['POST', '/v1/withdrawals', { body: withdrawal, headers: { 'Idempotency-Key': 'k'.repeat(256) } }],
    ['POST', '/v1/withdrawals', { bytes: '{"amount": 5,}' }],
    ['POST', '/v1/withdrawals', { body: withdrawal, headers: { 'Content-Type': 'text/plain' } }],
    ['POST', '/v1/withdrawals', {}],
    ['POST', '/v1/payouts', { body: { ...USDT, recipients: [{ amount: '1' }] } }],
    ['GET', '/v1/invoices?limit=0&status=lost&order=asc&order=desc', {}],
    ['GET', '/v1/balances', { headers: { Authorization: null } }],
    ['GET', '/v1/nothing', {}],
    ['DELETE', '/v1/balances', {}],
  ];
  async function answerOf({ url }, [method, path, { body, bytes = JSON.stringify(body), headers }], preferences) {
    const usual = {
      Authorization: `Bearer ${stage.key.secret}`,
      'Content-Type': 'application/json',
      'Idempotency-Key': 'k',
    };
    const sent = Object.entries({ ...usual, ...preferences, ...headers }).filter(([, value]) => value !== null);
    const response = await fetch(url + path, { method, headers: sent, body: bytes });
    return [response.status, response.headers.get('X-Error-Code'), (await response.text()).replace(/req_\w+/g, '')];
  }
  for (const [place, profile] of contract.document.components.schemas.ErrorProfile.enum.entries()) {
    const preferences = { 'Error-Profile': profile, 'Accept-Language': ['es-MX', 'th', 'de'][place % 3] };
    for (const request of requests) {
      const [real, mocked] = await Promise.all([stage, mock].map((server) => answerOf(server, request, preferences)));
      expect(real[0]).toBeGreaterThanOrEqual(400);
      expect(mocked, `Make packages/mock/src/input.ts answer ${request[1]} as the server does`).toEqual(real);
    }
  }
});
