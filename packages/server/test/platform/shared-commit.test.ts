import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { useGateway } from '../../../../test/support/gateway.ts';
import { HOUSE, lookupBy } from '../../src/platform/ledger/index.ts';

const running = useGateway({ role: 'api' });
beforeAll(() => running.sql('CREATE TABLE notes (id text PRIMARY KEY, name text UNIQUE, value integer NOT NULL)'));

const byId = lookupBy('notes', ['id']);
const byName = lookupBy('notes', ['name']);
const ROWS = 'json_populate_recordset(null::notes, $1)';
const ADD = `UPDATE notes n SET value = n.value + r.value FROM (SELECT id, sum(value) AS value FROM ${ROWS} GROUP BY 1) r WHERE n.id = r.id`;
const REMOVE = `DELETE FROM notes n USING ${ROWS} r WHERE n.id = r.id`;

// Each way to write a row. What each writes depends on what it saw, so a stale row changes the end result.
const WRITES = {
  nothing() {},
  insert: (tx, { id, name, value }, seen) => seen.byId || seen.byName || tx.insert('notes', { id, name, value }),
  update: (tx, { id, value }, seen) => seen.byId && tx.update('notes', id, { value: seen.byId.value * 2 + value }),
  updateByName: (tx, { value }, seen) => seen.byName && tx.update('notes', seen.byName.id, { value }),
  rename: (tx, { id, name }, seen) => seen.byId && !seen.byName && tx.update('notes', id, { name }),
  put: (tx, { id, value }, seen, lookup) =>
    tx.put(lookup, { id, name: seen.byId?.name ?? null, value: (seen.byId?.value ?? 0) + value }),
  feed: (tx, { id, value }) => tx.feed(ADD, { id, value }),
  feedDelete: (tx, { id }) => tx.feed(REMOVE, { id }),
  blindUpdate: (tx, { id, value }, seen) => seen.byName?.id === id && tx.update('notes', id, { value }),
  query: (tx, { name, value }) => tx.query('UPDATE notes SET value = value - $2 WHERE name = $1', [name, value]),
  queryDelete: (tx, { id }) => tx.query('WITH gone AS (DELETE FROM notes WHERE id = $1) SELECT 1', [id]),
  overwrite: (tx, { id, value }) => tx.query('SELECT 1').then(() => tx.update('notes', id, { value })),
};

const operation = fc.record({
  write: fc.constantFrom(...Object.keys(WRITES), 'insert', 'insert', 'put'),
  id: fc.constantFrom('a', 'b', 'c'),
  name: fc.constantFrom('x', 'y', 'z'),
  value: fc.integer({ min: 1, max: 9 }),
  looksUp: fc.constantFrom('both', 'both', 'id', 'nothing'),
  throws: fc.constantFrom(false, false, false, false, true),
});

function submit(given) {
  const [id, name] = [byId(given.id), byName(given.name)];
  const isBlind = given.looksUp === 'nothing' && /^(feed|query|overwrite)/.test(given.write);
  const isById = given.looksUp === 'id' && /^(update|put)$/.test(given.write);
  const lookups = isBlind ? [] : isById ? [id] : [id, name];
  const plain = (row) => row && { id: row.id, name: row.name, value: row.value };
  return running.gateway
    .write({ merchants: [HOUSE], lookups }, async (tx) => {
      const seen = { byId: plain(id.row), byName: plain(name.row) };
      await WRITES[given.write](tx, given, seen, id);
      if (given.throws) throw seen;
      return seen;
    })
    .catch((reason) => ({ reason }));
}

async function outcomeOf(run) {
  const { query } = running.gateway.database;
  await query("DELETE FROM notes; INSERT INTO notes VALUES ('a', 'x', 1)");
  return { seen: await run(), rows: await query('SELECT * FROM notes ORDER BY id') };
}

test('any mix of operations in one batch sees and leaves what it would one at a time', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(operation, { minLength: 2, maxLength: 12, size: 'max' }), async (operations) => {
      const together = await outcomeOf(() => Promise.all(operations.map(submit)));
      const inTurn = await outcomeOf(async () => {
        const seen = [];
        for (const each of operations) seen.push(await submit(each));
        return seen;
      });
      expect(together).toEqual(inTurn);
    }),
    { seed: 13, numRuns: 100 },
  );
});

test('a write that follows a fed statement on its table stays after it', async () => {
  const write = (work) => running.gateway.write({ merchants: [HOUSE] }, work);
  const { rows } = await outcomeOf(() =>
    Promise.all([
      write((tx) => tx.feed(ADD, { id: 'a', value: 5 })),
      write((tx) => tx.update('notes', 'a', { value: 20 })),
      write((tx) => tx.feed(ADD, { id: 'a', value: 1 })),
    ]),
  );
  expect(rows).toEqual([{ id: 'a', name: 'x', value: 21 }]);
});

test('no table that is looked up is written by a trigger or a cascade, which the writer cannot see', async () => {
  const source = join(import.meta.dirname, '../../src');
  const tables = readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(join(source, file), 'utf8').matchAll(/lookupBy\(\s*'(\w+)'/g)])
    .map((match) => match[1]);
  const hidden = await running.sql(`
    SELECT (regexp_matches(prosrc, '(?:INSERT INTO|UPDATE|DELETE FROM) (\\w+)', 'g'))[1] AS name
    FROM pg_proc WHERE oid IN (SELECT tgfoid FROM pg_trigger WHERE NOT tgisinternal)
    UNION SELECT conrelid::regclass::text FROM pg_constraint WHERE confdeltype IN ('c', 'n', 'd') OR confupdtype IN ('c', 'n', 'd')`);
  expect(tables).toContain('payments');
  expect(hidden).toContainEqual({ name: 'balances' });
  expect(hidden.filter(({ name }) => tables.includes(name))).toEqual([]);
});
