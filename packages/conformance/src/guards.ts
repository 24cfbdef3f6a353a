// Checks that the contract implies for every operation, so that a new one is covered without anyone remembering.
import assert from 'node:assert/strict';
import type { Schemas } from '@tillgate/client';
import type { Contract, Endpoint } from './contract.ts';
import type { Merchant, Probe } from './probe.ts';
import { type Prepared, prepare, type Scenario, type Suite } from './suite.ts';

/** One other merchant serves every scenario of a probe. */
const strangers = new WeakMap<Probe, Merchant>();

async function refusesStrangers(
  probe: Probe,
  { audience, path, operation }: Endpoint,
  { merchant, send }: Prepared,
): Promise<void> {
  await probe.refused('MISSING_CREDENTIALS', send({ secret: undefined }));
  await probe.refused(
    'INVALID_API_KEY',
    send({ secret: audience === 'operator' ? merchant.key.secret : probe.operatorToken }),
  );
  if (audience === 'operator') return;

  if (operation['x-scope'] !== 'none') {
    const scopes = merchant.key.scopes.filter((scope) => scope !== operation['x-scope']) as Schemas['Scope'][];
    const { secret } = await probe.operator.operator.keys.create(merchant.id, { scopes });
    await probe.refused('MISSING_SCOPE', send({ secret }));
  }
  if (path.includes('{')) {
    const stranger = strangers.get(probe) ?? (await probe.merchant());
    strangers.set(probe, stranger);
    const foreign = await send({ secret: stranger.key.secret });
    assert.match(
      String(foreign.headers.get('X-Error-Code')),
      /NOT_FOUND$/,
      "Another merchant's id should read as not found",
    );
  }
}

async function replays(probe: Probe, { audience, id }: Endpoint, { merchant, send }: Prepared): Promise<void> {
  const headers = { 'Idempotency-Key': crypto.randomUUID() };
  const first = await send({ headers });
  assert.equal(first.status, 200, JSON.stringify(first.body));
  assert.equal(first.headers.get('Idempotent-Replayed'), null);
  const second = await send({ headers });
  assert.deepEqual([second.status, second.headers.get('Idempotent-Replayed'), second.body], [200, 'true', first.body]);

  const options = { idempotencyKey: crypto.randomUUID() };
  if (audience === 'operator') await probe.operator.operator.merchants.create({ name: `Before ${id}` }, options);
  else await merchant.client.tokens.create({ expires_in: 1 }, options);
  await probe.refused('IDEMPOTENCY_MISMATCH', send({ headers: { 'Idempotency-Key': options.idempotencyKey } }));
}

export function guardScenarios({ endpoints }: Contract, suites: Suite[]): Scenario[] {
  return endpoints
    .filter(({ audience }) => audience !== 'public')
    .map((endpoint) => ({
      name: `${endpoint.id} refuses strangers, serves its caller${endpoint.operation['x-idempotent'] ? ', replays, and refuses a reused key' : ''}`,
      async run(probe) {
        const prepared = await prepare(probe, suites, endpoint);
        await refusesStrangers(probe, endpoint, prepared);
        if (endpoint.path.includes('{')) {
          assert.match(String((await prepared.send({ id: 'no_such_id' })).headers.get('X-Error-Code')), /NOT_FOUND$/);
        }
        if (endpoint.operation['x-idempotent']) return replays(probe, endpoint, prepared);
        const { status, body } = await prepared.send();
        assert.equal(status, 200, JSON.stringify(body));
      },
    }));
}
