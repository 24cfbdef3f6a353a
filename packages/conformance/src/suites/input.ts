import assert from 'node:assert/strict';
import type { Cause } from '@tillgate/client';
import { ALICE, type RawRequest, USDT } from '../probe.ts';
import type { Suite } from '../suite.ts';

const GOOD = { ...USDT, to_address: ALICE, amount: '10' };
const TEXT = JSON.stringify(GOOD);

const BAD_BODIES: [Cause, RawRequest][] = [
  ['VALIDATION_ERROR', { bytes: '{"amount": ' }],
  ['VALIDATION_ERROR', { bytes: '' }],
  ['VALIDATION_ERROR', { bytes: 'null' }],
  ['VALIDATION_ERROR', { bytes: `[${TEXT}]` }],
  ['VALIDATION_ERROR', { bytes: '['.repeat(200_000) }],
  ['VALIDATION_ERROR', { bytes: TEXT.replace('{', '{"\\u0061mount":"99",') }],
  ['VALIDATION_ERROR', { bytes: Buffer.from(`\ufeff${TEXT}`, 'utf16le') }],
  ['VALIDATION_ERROR', { bytes: Buffer.from(TEXT.replace('{', '{"client_reference":"é",'), 'latin1') }],
  ['VALIDATION_ERROR', { body: { ...GOOD, surplus: 1 } }],
  ['VALIDATION_ERROR', { body: { ...GOOD, client_reference: 'a\0b' } }],
  ['VALIDATION_ERROR', { body: { ...GOOD, client_reference: '\ud800' } }],
  ['VALIDATION_ERROR', { body: GOOD, headers: { 'Idempotency-Key': 'k'.repeat(256) } }],
  ['VALIDATION_ERROR', { body: GOOD, headers: { 'Error-Profile': 'no-such-profile' } }],
  ...[10, '0', '0.0', '-1', '+1', '1e1', '1,5', '.5', '5.', ' 5', '10.0000001', '١٠'].map(
    (amount): [Cause, RawRequest] => ['VALIDATION_ERROR', { body: { ...GOOD, amount } }],
  ),
  ['UNSUPPORTED_MEDIA_TYPE', { body: GOOD, headers: { 'Content-Type': 'text/plain' } }],
  ['UNSUPPORTED_MEDIA_TYPE', { body: GOOD, headers: { 'Content-Type': null } }],
  ['UNSUPPORTED_MEDIA_TYPE', { body: GOOD, headers: { 'Content-Type': 'application/json; charset=utf-16' } }],
  ['PAYLOAD_TOO_LARGE', { bytes: TEXT.padEnd(1024 * 1024 + 1) }],
];

export const input: Suite = {
  scenarios: [
    {
      name: 'a bad body gets its catalogue error, and nothing is written',
      async run(probe) {
        const { key, client, balance } = await probe.merchant({ funds: '100' });
        for (const [cause, request] of BAD_BODIES)
          await probe.refused(cause, probe.send('POST', '/v1/withdrawals', { secret: key.secret, ...request }));
        assert.deepEqual(await balance(), { available: '100', held: '0', pending: '0' });
        assert.equal((await client.transactions.list()).data_count, 1);
      },
    },
    {
      name: 'a body may have a byte-order mark, CRLF, any letter case and trailing zeros',
      async run(probe) {
        const { key } = await probe.merchant({ funds: '100' });
        const body = {
          currency: 'usdt',
          network: 'Eth',
          to_address: ` ${ALICE.toLowerCase()}\n`,
          amount: '010.500000000',
        };
        const bytes = `\ufeff${JSON.stringify(body, null, 2).replaceAll('\n', '\r\n')}`;
        const headers = { 'Content-Type': 'Application/JSON; charset=UTF-8' };
        const { data } = (await probe.send('POST', '/v1/withdrawals', { secret: key.secret, bytes, headers })).body;
        assert.deepEqual([data.currency, data.network, data.to_address, data.amount], ['USDT', 'ETH', ALICE, '10.5']);
      },
    },
    {
      name: 'an unknown route or method is answered in the envelope',
      async run(probe) {
        await probe.refused('NOT_FOUND', probe.send('GET', '/v1/nothing'));
        const { headers } = await probe.refused('METHOD_NOT_ALLOWED', probe.send('DELETE', '/v1/balances'));
        assert.equal(headers.get('Allow'), 'GET');
      },
    },
    {
      name: 'a silly cursor, limit, order or id is refused',
      async run(probe) {
        const { secret } = (await probe.merchant()).key;
        const queries = [
          'cursor=abc',
          'cursor=-1',
          'cursor=1.5',
          'cursor=1e3',
          `cursor=${'9'.repeat(30)}`,
          'cursor=1&cursor=2',
          'limit=0',
          'limit=201',
          'order=up',
          'currency=%00',
        ];
        for (const query of queries)
          await probe.refused('VALIDATION_ERROR', probe.send('GET', `/v1/transactions?${query}`, { secret }));
        await probe.refused('VALIDATION_ERROR', probe.send('GET', '/v1/withdrawals/%00', { secret }));
        await probe.refused('NOT_FOUND', probe.send('GET', '/v1/withdrawals/%ff', { secret }));
      },
    },
  ],
};
