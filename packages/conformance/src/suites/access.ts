import assert from 'node:assert/strict';
import type { Schemas } from '@tillgate/client';
import { until } from '../probe.ts';
import type { Sample, Suite } from '../suite.ts';

const ownMerchant: Sample = (_, { id }) => ({ id });
const spareKey: Sample = async (_, { client }) => ({ id: (await client.keys.create()).id });
const inSeconds = (seconds: number): string => new Date(Date.now() + seconds * 1000).toISOString();

export const access: Suite = {
  samples: {
    createMerchantKey: ownMerchant,
    listMerchantKeys: ownMerchant,
    rotateKey: spareKey,
    revokeKey: spareKey,
    rotateMerchantKey: spareKey,
    revokeMerchantKey: spareKey,
  },
  scenarios: [
    {
      name: 'rotation keeps the id, ends the tokens, and ends the old secret after its grace',
      async run(probe) {
        const { key, client } = await probe.merchant();
        const holder = probe.clientFor((await client.tokens.create()).token);
        const second = await client.keys.rotate(key.id, { grace_seconds: 600 });
        assert.equal(second.id, key.id);
        await client.ping();
        await probe.refused('INVALID_TOKEN', holder.ping());
        const third = await probe.clientFor(second.secret).keys.rotate(key.id);
        for (const { secret } of [key, second]) {
          for (const sign of [false, true])
            await probe.refused('API_KEY_EXPIRED', probe.clientFor(secret, { sign }).ping());
        }
        await probe.clientFor(third.secret, { sign: true }).ping();
      },
    },
    {
      name: 'a revoked key and its tokens are refused, and it can be neither rotated nor revoked again',
      async run(probe) {
        const { key, client } = await probe.merchant();
        const spare = await client.keys.create({ name: 'Spare' });
        const { token } = await probe.clientFor(spare.secret).tokens.create();
        assert.deepEqual([spare.created_by, (await client.keys.revoke(spare.id)).status], [key.id, 'revoked']);
        for (const secret of [spare.secret, token])
          await probe.refused('API_KEY_REVOKED', probe.clientFor(secret).ping());
        for (const keys of [client.keys, probe.operator.operator.keys]) {
          await probe.refused('CONFLICT', keys.rotate(spare.id));
          await probe.refused('CONFLICT', keys.revoke(spare.id));
        }
      },
    },
    {
      name: 'a key stops at its expires_at',
      async run(probe) {
        const { client } = await probe.merchant();
        await probe.refused('VALIDATION_ERROR', client.keys.create({ expires_at: inSeconds(-1) }));
        const brief = probe.clientFor(
          (await client.keys.create({ expires_at: inSeconds(3), rate_limit_per_min: 10_000 })).secret,
        );
        await until(
          () =>
            brief.ping().then(
              () => false,
              (error) => error.standardCode === 'API_KEY_EXPIRED',
            ),
          'the key to expire',
        );
      },
    },
    {
      name: 'a key can neither make nor rotate a key with more rights than its own',
      async run(probe) {
        const rights = {
          scopes: ['keys:write', 'wallet:read'],
          ip_whitelist: ['0.0.0.0/0', '::/1'],
          require_signature: true,
          rate_limit_per_min: 500,
          expires_at: inSeconds(600),
        } satisfies Schemas['KeySettings'];
        const { id, key, client } = await probe.merchant({ key: rights });
        const excesses: Schemas['KeySettings'][] = [
          { scopes: ['withdrawals:write'] },
          { ip_whitelist: [] },
          { ip_whitelist: ['::/0'] },
          { require_signature: false },
          { rate_limit_per_min: 501 },
          { expires_at: inSeconds(700) },
        ];
        for (const excess of excesses) {
          await probe.refused('MISSING_SCOPE', client.keys.create(excess));
          const stronger = await probe.operator.operator.keys.create(id, { ...rights, ...excess });
          await probe.refused('MISSING_SCOPE', client.keys.rotate(stronger.id));
        }
        const heir = await client.keys.create();
        assert.deepEqual(
          [heir.scopes, heir.ip_whitelist, heir.require_signature, heir.expires_at],
          [key.scopes, key.ip_whitelist, true, key.expires_at],
        );
      },
    },
    {
      name: 'a retired secret can repeat its rotation, but can take nothing that outlasts its grace',
      async run(probe) {
        const { key, client } = await probe.merchant();
        const rotate = () => client.keys.rotate(key.id, { grace_seconds: 600 }, { idempotencyKey: 'k' });
        assert.deepEqual(await rotate(), await rotate());
        for (const { keys } of [client, probe.clientFor((await client.tokens.create()).token)]) {
          await probe.refused('MISSING_SCOPE', keys.rotate(key.id));
          assert.ok(String((await keys.create()).expires_at) <= inSeconds(600));
        }
      },
    },
    {
      name: 'a merchant has at most max_keys active keys, also when they are asked for at once',
      async run(probe) {
        const { id, client } = await probe.merchant();
        const { merchants, keys } = probe.operator.operator;
        await merchants.update(id, { max_keys: 3 });
        const results = await Promise.allSettled(Array.from({ length: 6 }, () => client.keys.create()));
        const made = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value.id] : []));
        assert.equal(made.length, 2);
        await probe.refused('LIMIT_REACHED', client.keys.create());
        await probe.refused('LIMIT_REACHED', keys.create(id));
        await client.keys.revoke(String(made[0]));
        await client.keys.create();
        await merchants.update(id, { max_keys: 4 });
        await client.keys.create();
      },
    },
    {
      name: "a narrowed token cannot make a key with its key's full rights",
      async run(probe) {
        const { client } = await probe.merchant();
        const holder = probe.clientFor((await client.tokens.create({ scopes: ['keys:write'] })).token);
        await probe.refused('MISSING_SCOPE', holder.keys.create({ scopes: ['withdrawals:write'] }));
        await client.keys.create({}, { idempotencyKey: 'k' });
        await probe.refused('IDEMPOTENCY_MISMATCH', holder.keys.create({}, { idempotencyKey: 'k' }));
        assert.deepEqual((await holder.keys.create()).scopes, ['keys:write']);
      },
    },
  ],
};
