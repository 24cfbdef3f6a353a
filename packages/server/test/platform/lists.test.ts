// Every paged list of the contract is called with every combination of its filters, and judged by the plans that
// PostgreSQL reports for what the server really ran.
import { routes } from '@tillgate/contract/generated/routes';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { connected, newDatabase, sqlOn, testGateway } from '../../../../test/support/gateway.ts';
import { FREE_TEXT, fillTables, NEVER_STORED, PARENTS, ROWS, timeOf } from '../support/list-rows.ts';

const LIMIT = 4;
/**
 * What one pass of a scan may touch, at any size: a page, the row that shows that there is more, and the way down an index.
 * A merged list makes a pass for each value that it merges.
 */
const MOST = { rows: LIMIT + 1, buffers: 2 * (LIMIT + 1) + 4, passes: 150 };
/** A period adds the rows between each of its ends and the next time mark, and those that the clocks have mixed. */
const STEPPED_OVER = 2 * (64 + 25);
const MOST_IN_A_PERIOD = { ...MOST, rows: MOST.rows + STEPPED_OVER, buffers: MOST.buffers + STEPPED_OVER / 4 };
const exceeds = (limits) => (scan) => Object.entries(limits).some(([measure, most]) => scan[measure] > most);
/** No book numbers this queue, so a period is only a filter on the orders that wait in it. */
const WITHOUT_TIME_MARKS = ['listPendingEnergyOrders'];

const lists = routes
  .filter((route) => route['x-rules'].reply === 'page')
  .map((route) => {
    const {
      cursor: _cursor,
      limit: _limit,
      order: _order,
      created_after: _after,
      created_before: _before,
      ...filters
    } = route.request.query.shape;
    const valuesOf = (name) =>
      [...(filters[name].unwrap().values ?? FREE_TEXT[name] ?? [])].filter((value) => !NEVER_STORED.includes(value));
    return { id: route.operationId, route, filters: Object.keys(filters).map((name) => [name, valuesOf(name)]) };
  });

const PAGES = [
  { order: 'desc' },
  { order: 'asc', cursor: ROWS * 0.3 },
  { order: 'asc' },
  { order: 'desc', cursor: ROWS * 0.7 },
];

let gateway;
let merchant;
let spy;
const plans = [];

beforeAll(async () => {
  const databaseUrl = await newDatabase();
  const settings = { log_min_duration: 0, log_analyze: 'on', log_buffers: 'on', log_timing: 'off' };
  const explaining = Object.entries({ ...settings, log_format: 'json', log_level: 'info' });
  const alter = `ALTER DATABASE ${new URL(databaseUrl).pathname.slice(1)} SET`;
  await sqlOn(databaseUrl)(`LOAD 'auto_explain'; ${alter} session_preload_libraries = auto_explain;
    ${explaining.map(([name, value]) => `${alter} auto_explain.${name} = '${value}'`).join(';')}`);
  const { emit } = pg.Client.prototype;
  spy = vi.spyOn(pg.Client.prototype, 'emit').mockImplementation(function (name, notice) {
    if (name === 'notice' && notice.message.includes('plan:\n')) plans.push(notice.message.split('plan:\n')[1]);
    return emit.call(this, name, notice);
  });
  gateway = await testGateway({ databaseUrl, areWorkersStepped: true });
  merchant = await gateway.probe.merchant();
});

afterAll(async () => {
  spy?.mockRestore();
  await gateway?.stop();
});

function scansOf(node) {
  const below = (node.Plans ?? []).flatMap(scansOf);
  if (!node['Relation Name']) return below;
  const scan = {
    of: node['Index Name'] ?? node['Relation Name'],
    rows: node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0),
    buffers: (node['Shared Hit Blocks'] + node['Shared Read Blocks']) / node['Actual Loops'],
    passes: node['Actual Loops'],
  };
  return [scan, ...below];
}

/** Each filter left out or given one of its two common values, and then each alone with its rare value. */
function combinationsOf(filters) {
  const common = filters.reduce(
    (earlier, [name, [a, b]]) => earlier.flatMap((query) => [query, { ...query, [name]: a }, { ...query, [name]: b }]),
    [{}],
  );
  return [...common, ...filters.flatMap(([name, [, , rare]]) => (rare ? [{ [name]: rare }] : []))];
}

async function read({ id, route }, query) {
  const own = (text) => text.replaceAll('OWNER', merchant.id);
  const path = own(`${route.path.replace('{id}', PARENTS[id] ?? 'OWNER')}?${new URLSearchParams(query)}`);
  const secret = route['x-rules'].audience === 'operator' ? gateway.operatorToken : merchant.key.secret;
  plans.length = 0;
  const response = await fetch(gateway.url + path, { headers: { Authorization: `Bearer ${secret}` } });
  const body = await response.json();
  expect(response.status, `${path} ${JSON.stringify(body)} ${gateway.logs.at(-1)}`).toBe(200);
  const scans = plans.flatMap((plan) => scansOf(JSON.parse(plan).Plan));
  expect(plans, `the plans of ${path}`).not.toEqual([]);
  // A `client_reference` is looked up once for each of the merchant's keys, however many withdrawals there are.
  const isOfKeys = ({ of }) => query.client_reference && of.startsWith('api_keys');
  return { path, scans: scans.filter((scan) => !isOfKeys(scan)), items: body.data };
}

describe.each([
  { size: 'before there are statistics', rows: 'i % 10 = 0', upkeep: 'SELECT', pages: PAGES.slice(0, 2) },
  { size: 'at ten times the rows', rows: 'i % 10 <> 0', upkeep: 'ANALYZE', pages: PAGES },
])('$size', ({ rows, upkeep, pages }) => {
  beforeAll(() =>
    connected(gateway.databaseUrl, async (client) => {
      await fillTables(client, merchant.id, lists, rows);
      await client.query(upkeep);
    }),
  );

  test.each(lists)('$id reads little more than its page, whatever the filters', async (list) => {
    const costly = [];
    for (const filters of combinationsOf(list.filters)) {
      for (const page of pages) {
        const { path, scans, items } = await read(list, { ...filters, ...page, limit: LIMIT });
        if (Object.keys(filters).length <= 1 && !page.cursor)
          expect(items, `${path} found nothing: add its rows to support/list-rows.ts`).not.toEqual([]);
        costly.push(...scans.filter(exceeds(MOST)).map((scan) => ({ path, ...scan })));
      }
    }
    expect(costly.slice(0, 3)).toEqual([]);
  });
});

test.each(lists)('$id gives exactly the rows of a period, and reads little more', async (list) => {
  // Both ends fall where the clocks have put rows out of order, and the period is too short to fill the largest page.
  const period = { created_after: timeOf(ROWS / 2 - 40), created_before: timeOf(ROWS / 2 + 50) };
  const isInPeriod = ({ created_at }) => created_at >= period.created_after && created_at < period.created_before;
  const around = await read(list, { order: 'asc', cursor: ROWS / 2 - 80, limit: 200 });
  const { items } = await read(list, { ...period, order: 'asc', limit: 200 });
  expect(items).not.toEqual([]);
  expect(items).toEqual(around.items.filter(isInPeriod));
  if (WITHOUT_TIME_MARKS.includes(list.id)) return;

  const empty = { created_after: timeOf(ROWS * 0.3 + 0.1), created_before: timeOf(ROWS * 0.3 + 0.2) };
  const pages = [
    { ...period, order: 'desc', cursor: ROWS * 0.8 },
    { ...empty, order: 'asc' },
  ];
  const filters = [{}, ...list.filters.map(([name, [common]]) => ({ [name]: common }))];
  for (const query of filters.flatMap((filter) => pages.map((page) => ({ ...filter, ...page, limit: LIMIT })))) {
    const { path, scans } = await read(list, query);
    expect(scans.filter(exceeds(MOST_IN_A_PERIOD)), path).toEqual([]);
  }
});

test('a list that is merged from several ranges of an index gives each row once, in order', async () => {
  const expected = await gateway.sql(
    'SELECT id FROM ledger_transfers WHERE merchant_id = $1 AND available_after IS NOT NULL ORDER BY sequence',
    [merchant.id],
  );
  for (const order of ['asc', 'desc']) {
    const found = [];
    for await (const { id } of merchant.client.transactions.list({ order, limit: 200 })) found.push({ id });
    expect(order === 'asc' ? found : found.reverse()).toEqual(expected);
  }
});
