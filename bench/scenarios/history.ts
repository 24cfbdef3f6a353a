// Whether a long history slows anything: one caller against two databases, by turns.

import { bearerGet, percentile, runLoad, signedWithdrawal, WITHDRAWAL } from '../load.ts';
import type { BenchMerchant, Row, Testbed } from '../testbed.ts';

// Copies one real withdrawal with all its rows. A transfer is two ledger entries.
const copies = (count: number): string => {
  const copy = (table: string, where: string, changes: string): string =>
    `INSERT INTO ${table} SELECT c.* FROM (SELECT * FROM ${table} WHERE ${where}) t, generate_series(1, ${count}) n, jsonb_populate_record(t::${table}, jsonb_build_object(${changes})) c;`;
  return [
    copy('withdrawals', 'true', "'id', t.id || n, 'sequence', 101 + 2 * n"),
    copy(
      'ledger_transfers',
      "type = 'withdrawal'",
      "'sequence', 100 + 2 * n, 'available_after', t.available_after - n * t.amount",
    ),
    copy('events', "type = 'withdrawal.created'", "'sequence', 101 + 2 * n"),
    copy('idempotency_records', "key = 'seed'", "'key', md5(n::text)"),
    `UPDATE books SET sequence = ${102 + 2 * count} WHERE merchant_id <> 'house'; ANALYZE;`,
  ].join('\n');
};

const REQUESTS: Record<string, (merchant: BenchMerchant) => string> = {
  'A withdrawal': signedWithdrawal,
  'A balance': (merchant) => bearerGet(merchant, '/v1/balances'),
  'The last page of transactions': (merchant) => bearerGet(merchant, '/v1/transactions?cursor=200'),
};

async function withHistory(testbed: Testbed, entries: number): Promise<{ url: string; merchant: BenchMerchant }> {
  const gateway = await testbed.gateway({ flags: ['--role', 'api'] });
  const merchant = await gateway.merchant('100000000');
  await merchant.client.withdrawals.create(WITHDRAWAL, {
    idempotencyKey: 'seed',
    headers: { Prefer: 'respond-async' },
  });
  await testbed.sql(gateway.databaseUrl, copies(entries / 2));
  await gateway.audit();
  await testbed.sql(gateway.databaseUrl, 'VACUUM');
  await testbed.sql(gateway.databaseUrl, 'CHECKPOINT');
  return { url: gateway.url, merchant };
}

export async function run(testbed: Testbed): Promise<Row[]> {
  const sides = [await withHistory(testbed, 100_000), await withHistory(testbed, 1_000_000)];
  const rows: Row[] = [];
  for (const [name, request] of Object.entries(REQUESTS)) {
    const medians: number[][] = sides.map(() => []);
    for (let round = 0; round < 5; round++) {
      for (const [side, { url, merchant }] of sides.entries()) {
        medians[side]?.push(
          (await runLoad({ url, connections: 1, seconds: 0.5, warmUpSeconds: 0.1, request: () => request(merchant) }))
            .medianMs,
        );
      }
    }
    const [small = 0, large = 0] = medians.map((values) => percentile(values, 0.5));
    rows.push([
      `${name}, at 100,000 and 1,000,000 entries`,
      `${small.toFixed(2)} ms and ${large.toFixed(2)} ms; ${(large / small).toFixed(2)}x`,
    ]);
  }
  return rows;
}
