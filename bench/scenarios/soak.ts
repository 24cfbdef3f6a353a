// Withdrawals with the workers running. The clock jumps a day each minute, so that idempotency records expire.

import { runLoad, signedWithdrawal } from '../load.ts';
import type { Row, Testbed } from '../testbed.ts';

/** A signature is kept for ten minutes of real time, so a run must be longer than that to see any pruned. */
const MINUTES = 12;

const ROWS_LEFT = `SELECT (SELECT count(*) FROM idempotency_records) AS records, count(*) AS signatures,
  round(extract(epoch FROM now()) - min(signed_at)) AS oldest_seconds FROM used_signatures`;

export async function run(testbed: Testbed): Promise<Row[]> {
  const gateway = await testbed.gateway();
  const merchant = await gateway.merchant('100000000');
  const load = { url: gateway.url, connections: 64, seconds: 60, warmUpSeconds: 0 };
  const resident: number[] = [];
  let requests = 0;
  for (let minute = 0; minute < MINUTES; minute++) {
    await gateway.operator.sandbox.advanceClock({ advance_seconds: 86_401 });
    requests += (await runLoad({ ...load, request: () => signedWithdrawal(merchant) })).count;
    resident.push(gateway.memoryMb().resident);
  }
  const [left] = await testbed.sql<Record<string, string>>(gateway.databaseUrl, ROWS_LEFT);
  const { peak } = gateway.memoryMb();
  await gateway.audit();
  return [
    ['Memory after each minute of load', `${resident.join(', ')} MB; peak ${peak} MB`],
    [
      `Rows left of ${requests} requests`,
      `${left?.records} idempotency records; ${left?.signatures} signatures, the oldest ${left?.oldest_seconds} s old`,
    ],
  ];
}
