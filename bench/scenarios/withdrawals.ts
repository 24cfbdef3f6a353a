// The headline: signed, idempotent, durable withdrawals, with replay protection, rate limits, logging and fsync on.

import { describeLoad, type Measured, medianRun, perSecond, runLoad, signedWithdrawal } from '../load.ts';
import { yardstick } from '../pgbench.ts';
import type { BenchGateway, BenchMerchant, Row, Testbed } from '../testbed.ts';

const ROUNDS = 3;
const MERCHANTS = 1000;

function withdraw({ url }: BenchGateway, merchants: BenchMerchant[], connections = 64): Promise<Measured> {
  const pick = (): BenchMerchant => merchants[Math.floor(Math.random() * merchants.length)] as BenchMerchant;
  return runLoad({ url, connections, seconds: 6, warmUpSeconds: 2, request: () => signedWithdrawal(pick()) });
}

/** The gateway itself counts how long each write stood in the queue where a batch gathers. */
async function withdrawAlone(gateway: BenchGateway, merchants: BenchMerchant[]): Promise<string> {
  const read = (): Promise<[number, number]> =>
    Promise.all([gateway.metric('queued_seconds_total'), gateway.metric('commit_batch_size_sum')]);
  const [secondsBefore, writesBefore] = await read();
  const measured = await withdraw(gateway, merchants, 1);
  const [seconds, writes] = await read();
  const queuedMs = (1000 * (seconds - secondsBefore)) / (writes - writesBefore);
  return `${describeLoad(measured)}; ${queuedMs.toFixed(2)} ms in the queue on average`;
}

/** Starts a worker beside the backlog that the runs left, and counts what it confirms. */
async function settled(testbed: Testbed, { databaseUrl }: BenchGateway): Promise<number> {
  const confirmed = async (): Promise<number> =>
    Number(
      (
        await testbed.sql<{ count: string }>(databaseUrl, "SELECT count(*) FROM withdrawals WHERE status = 'confirmed'")
      )[0]?.count,
    );
  const worker = await testbed.gateway({ databaseUrl, flags: ['--role', 'worker'] });
  const started = performance.now();
  await new Promise((resolve) => setTimeout(resolve, 15_000));
  await worker.stop();
  return ((await confirmed()) / (performance.now() - started)) * 1000;
}

export async function run(testbed: Testbed): Promise<Row[]> {
  const gateway = await testbed.gateway({ flags: ['--role', 'api'] });
  const one = [await gateway.merchant('100000000')];
  const many: BenchMerchant[] = [];
  while (many.length < MERCHANTS)
    many.push(...(await Promise.all(Array.from({ length: 50 }, () => gateway.merchant('1000000')))));
  const pgbench = await yardstick(testbed);
  if (!pgbench) console.error('pgbench is not installed, so its row is left out.');

  // The three take turns, so that a slow spell of the machine falls on all of them.
  const runs = { one: [] as Measured[], many: [] as Measured[], pgbench: [] as { perSecond: number }[] };
  for (let round = 0; round < ROUNDS; round++) {
    runs.one.push(await withdraw(gateway, one));
    runs.pgbench.push({ perSecond: pgbench?.run() ?? Number.NaN });
    runs.many.push(await withdraw(gateway, many));
  }
  const alone = await withdrawAlone(gateway, one);
  const { peak } = gateway.memoryMb();
  const settleRate = await settled(testbed, gateway);
  await gateway.audit();

  const base = medianRun(runs.pgbench).perSecond;
  const compared = (measured: Measured): string =>
    describeLoad(measured) + (pgbench ? `; ${(measured.perSecond / base).toFixed(2)}x pgbench` : '');
  const rows: Row[] = [
    ['Withdrawals, one merchant', compared(medianRun(runs.one))],
    ['Withdrawals, 1,000 merchants', compared(medianRun(runs.many))],
    ['Withdrawals, one caller alone', alone],
    [
      'Withdrawals settled by one worker',
      `${perSecond(settleRate)}; ${Math.round((100 * settleRate) / medianRun(runs.one).perSecond)}% of the accept rate`,
    ],
    ['Peak memory in those runs', `${peak} MB`],
  ];
  return pgbench
    ? [['pgbench TPC-B, scale 1, prepared', `${perSecond(base)}, at ${pgbench.clients} clients`], ...rows]
    : rows;
}
