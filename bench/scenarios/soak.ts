// Ten minutes of withdrawals with the workers running. The clock jumps a day each minute, so that records expire.
import type { Lab, Row } from '../lab.ts';
import { runLoad, signedWithdrawal } from '../load.ts';

const MINUTES = 10;

export async function run(lab: Lab): Promise<Row[]> {
  const gateway = await lab.gateway();
  const merchant = await gateway.merchant('100000000');
  const resident: number[] = [];
  let requests = 0;
  for (let minute = 0; minute < MINUTES; minute++) {
    await gateway.operator.sandbox.advanceClock({ advance_seconds: 86_401 });
    requests += (
      await runLoad({
        url: gateway.url,
        connections: 64,
        seconds: 60,
        warmUpSeconds: 0,
        request: () => signedWithdrawal(merchant),
      })
    ).count;
    resident.push(gateway.memoryMb().resident);
  }
  const [left] = await lab.sql<{ records: string; signatures: string }>(
    gateway.databaseUrl,
    'SELECT (SELECT count(*) FROM idempotency_records) AS records, (SELECT count(*) FROM used_signatures) AS signatures',
  );
  await gateway.audit();
  return [
    ['Memory after each minute of load', `${resident.join(', ')} MB; peak ${gateway.memoryMb().peak} MB`],
    [
      'Rows left after that',
      `${left?.records} idempotency records and ${left?.signatures} signatures, of ${requests} requests`,
    ],
  ];
}
