import assert from 'node:assert/strict';
import { createHash, createHmac } from 'node:crypto';
import { ALICE, type Merchant, USDT, until } from '../probe.ts';
import type { Suite } from '../suite.ts';

/** Written from the contract's words, apart from the client's signer. */
export function signed(
  { key }: Merchant,
  method: string,
  target: string,
  { body = '', skewSeconds = 0, more = [] as string[] } = {},
): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000) + skewSeconds);
  const [path, query = ''] = target.split('?');
  const text = [timestamp, method, path, query, createHash('sha256').update(body).digest('hex'), ...more].join('\n');
  return {
    'X-CPG-Key': key.id,
    'X-CPG-Timestamp': timestamp,
    'X-CPG-Signature': createHmac('sha256', key.secret).update(text).digest('hex'),
  };
}

export const credentials: Suite = {
  scenarios: [
    {
      name: 'a signature is accepted once, in one spelling, and a nonce makes another',
      async run(probe) {
        const merchant = await probe.merchant();
        const target = '/v1/transactions?limit=5&currency=us%44t';
        const headers = signed(merchant, 'GET', target);
        const copies = await Promise.all(Array.from({ length: 5 }, () => probe.send('GET', target, { headers })));
        assert.deepEqual(copies.map((copy) => copy.headers.get('X-Error-Code')).sort(), [
          ...Array(4).fill('SIGNATURE_REPLAYED'),
          null,
        ]);
        await probe.refused(
          'INVALID_SIGNATURE',
          probe.send('GET', target, {
            headers: { ...headers, 'X-CPG-Signature': String(headers['X-CPG-Signature']).toUpperCase() },
          }),
        );
        assert.equal(
          (
            await probe.send('GET', target, {
              headers: { ...signed(merchant, 'GET', target, { more: ['n1', ''] }), 'X-CPG-Nonce': 'n1' },
            })
          ).status,
          200,
        );
      },
    },
    {
      name: 'a signature covers the body, the query and the idempotency key',
      async run(probe) {
        const merchant = await probe.merchant({ funds: '100' });
        const bytes = JSON.stringify({ ...USDT, to_address: ALICE, amount: '10' });
        const headers = {
          ...signed(merchant, 'POST', '/v1/withdrawals', { body: bytes, more: ['', 'k'] }),
          'Idempotency-Key': 'k',
        };
        await probe.refused(
          'INVALID_SIGNATURE',
          probe.send('POST', '/v1/withdrawals', { headers, bytes: bytes.replace('"10"', '"90"') }),
        );
        await probe.refused('INVALID_SIGNATURE', probe.send('POST', '/v1/withdrawals?a=1', { headers, bytes }));
        await probe.refused(
          'INVALID_SIGNATURE',
          probe.send('POST', '/v1/withdrawals', { headers: { ...headers, 'Idempotency-Key': 'j' }, bytes }),
        );
        assert.equal((await probe.send('POST', '/v1/withdrawals', { headers, bytes })).status, 200);
      },
    },
    {
      name: 'a timestamp may be 300 seconds off, and all three headers must be there',
      async run(probe) {
        const merchant = await probe.merchant();
        const ping = (headers: Record<string, string | null>) => probe.send('GET', '/v1/ping', { headers });
        for (const skewSeconds of [-270, 299])
          assert.equal((await ping(signed(merchant, 'GET', '/v1/ping', { skewSeconds }))).status, 200);
        for (const skewSeconds of [-302, 330])
          await probe.refused('STALE_TIMESTAMP', ping(signed(merchant, 'GET', '/v1/ping', { skewSeconds })));
        for (const name of ['X-CPG-Key', 'X-CPG-Timestamp', 'X-CPG-Signature']) {
          await probe.refused('MISSING_CREDENTIALS', ping({ ...signed(merchant, 'GET', '/v1/ping'), [name]: null }));
        }
        await probe.refused('INVALID_API_KEY', ping({ Authorization: `Basic ${merchant.key.secret}` }));
      },
    },
    {
      name: 'a key that must sign is refused as a bearer',
      async run(probe) {
        const { key, client } = await probe.merchant({ key: { require_signature: true } });
        assert.equal((await client.ping()).key_id, key.id);
        await probe.refused('MISSING_CREDENTIALS', probe.clientFor(key.secret).ping());
      },
    },
    {
      name: 'ten wrong secrets lock the key, even against the right one',
      async run(probe) {
        const { key, client } = await probe.merchant();
        const guess = () => probe.refused('INVALID_API_KEY', probe.clientFor(`${key.secret}x`).ping());
        for (let count = 0; count < 9; count++) await guess();
        await client.ping();
        await probe.refused('INVALID_SIGNATURE', probe.clientFor(`${key.secret}x`, { sign: true }).ping());
        const { headers } = await probe.refused('API_KEY_LOCKED', client.ping());
        assert.ok(Number(headers.get('Retry-After')) > 840 && Number(headers.get('Retry-After')) <= 900);
      },
    },
    {
      name: 'a whitelist is judged by the connection, whatever X-Forwarded-For says',
      async run(probe) {
        const outsider = await probe.merchant({ key: { ip_whitelist: ['203.0.113.0/24', '2001:db8::/32'] } });
        await probe.refused(
          'IP_NOT_ALLOWED',
          outsider.client.ping(undefined, { headers: { 'X-Forwarded-For': '203.0.113.7' } }),
        );
        await (await probe.merchant({ key: { ip_whitelist: ['0.0.0.0/0', '::/0'] } })).client.ping();
        await probe.refused('VALIDATION_ERROR', probe.merchant({ key: { ip_whitelist: ['10.0.0.1/33'] } }));
      },
    },
    {
      name: "a key's limit counts down in its headers, and holds under concurrency",
      async run(probe) {
        const { secret } = (await probe.merchant({ key: { rate_limit_per_min: 5 } })).key;
        const answers = await Promise.all(Array.from({ length: 9 }, () => probe.send('GET', '/v1/ping', { secret })));
        const left = answers
          .filter(({ status }) => status === 200)
          .map(({ headers }) => headers.get('X-RateLimit-Remaining'));
        assert.deepEqual(left.sort(), ['0', '1', '2', '3', '4']);
        const { headers } = await probe.refused('RATE_LIMITED', probe.send('GET', '/v1/ping', { secret }));
        assert.deepEqual([headers.get('X-RateLimit-Limit'), Number(headers.get('Retry-After')) <= 60], ['5', true]);
      },
    },
    {
      name: "a merchant's limit is shared by all of its keys and tokens, and a change to it holds at once",
      async run(probe) {
        const { id, key, client } = await probe.merchant();
        const stranger = await probe.merchant();
        const secrets = [key.secret, (await client.keys.create()).secret, (await client.tokens.create()).token];
        const single = probe.clientFor((await client.keys.create({ rate_limit_per_min: 1 })).secret);
        const limitTo = (rate_limit_per_min: number | null) =>
          probe.operator.operator.merchants.update(id, { rate_limit_per_min });
        await limitTo(5);
        await single.ping();
        // A key that is past its own limit takes nothing from the others.
        await probe.refused('RATE_LIMITED', single.ping());
        const answers = await Promise.all(
          [...secrets, ...secrets].map((secret) => probe.send('GET', '/v1/ping', { secret })),
        );
        const left = answers
          .filter(({ status }) => status === 200)
          .map(({ headers }) => headers.get('X-RateLimit-Remaining'));
        assert.deepEqual(left.sort(), ['0', '1', '2', '3']);
        assert.equal((await probe.refused('RATE_LIMITED', client.ping())).headers.get('X-RateLimit-Limit'), '5');
        await stranger.client.ping();
        await limitTo(1);
        await client.ping();
        await probe.refused('RATE_LIMITED', client.ping());
        await limitTo(null);
        await client.ping();
      },
    },
    {
      name: "a token has at most its key's scopes, makes no tokens, and expires",
      async run(probe) {
        const { client } = await probe.merchant({ key: { scopes: ['wallet:read', 'keys:read'] } });
        await probe.refused('MISSING_SCOPE', client.tokens.create({ scopes: ['withdrawals:write'] }));
        const { token } = await client.tokens.create({ scopes: ['wallet:read'] });
        const holder = probe.clientFor(token);
        await holder.balances.list();
        await probe.refused('MISSING_SCOPE', holder.keys.list());
        await probe.refused('MISSING_SCOPE', holder.tokens.create());
        const [, claims] = token.split('.');
        await probe.refused(
          'INVALID_TOKEN',
          probe.clientFor(`${btoa('{"alg":"none"}').replaceAll('=', '')}.${claims}.`).ping(),
        );
        const brief = probe.clientFor((await client.tokens.create({ expires_in: 1 })).token);
        await until(
          () =>
            brief.ping().then(
              () => false,
              (error) => error.standardCode === 'INVALID_TOKEN',
            ),
          'the token to expire',
        );
      },
    },
  ],
};
