// Imports return files in which every entry is booked, against debits that were really taken and exported.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type BankEntry,
  bankAccount,
  entriesIn,
  ORDER,
  returnFile,
} from '../../packages/conformance/src/suites/payment-steps.ts';
import { runLoad, signedPost } from '../load.ts';
import type { BenchGateway, Row, Testbed } from '../testbed.ts';

const SIZES = [25_000, 100_000];
const CONFIG =
  'ach: { bank_routing_number: "123456780", bank_name: Benchmark, company_name: Benchmark, company_id: "1123456789" }';

async function exportDebits(gateway: BenchGateway, count: number): Promise<BankEntry[]> {
  const merchant = await gateway.merchant();
  let serial = 0;
  const request = (): string => {
    const number = serial++;
    const customer_email = `customer${number % 1000}@example.com`;
    const body = { ...ORDER, customer_email, method: bankAccount(String(1_000_000 + number)) };
    return signedPost(merchant, '/v1/payments', JSON.stringify(body));
  };
  while (serial < count) await runLoad({ url: gateway.url, connections: 64, seconds: 1, warmUpSeconds: 0, request });

  const entries: BankEntry[] = [];
  while (entries.length < count)
    entries.push(...entriesIn((await gateway.operator.operator.ach.files.create()).content).values());
  return entries;
}

export async function run(testbed: Testbed): Promise<Row[]> {
  const config = join(testbed.folder, 'ach.yaml');
  writeFileSync(config, CONFIG);
  const flags = ['--mode', 'live', '--config', config, '--role', 'api'];
  const seeder = await testbed.gateway({ flags });
  const entries = await exportDebits(
    seeder,
    SIZES.reduce((sum, size) => sum + size),
  );
  await seeder.stop();

  const rows: Row[] = [];
  for (const size of SIZES) {
    const returns = entries.splice(0, size).map((entry, index) => ({ ...entry, code: index % 4 ? 'R01' : 'R02' }));
    const file = Buffer.from(returnFile(returns));
    // A process of its own, so that its peak memory is the import's.
    const gateway = await testbed.gateway({ flags, databaseUrl: seeder.databaseUrl });
    const startedAt = performance.now();
    const results = await gateway.operator.operator.ach.returns.import(file);
    const seconds = (performance.now() - startedAt) / 1000;
    const { peak } = gateway.memoryMb();
    const booked = results.filter(({ outcome }) => outcome === 'booked').length;
    if (booked !== size) throw new Error(`Only ${booked} of ${size} returns were booked`);
    await gateway.audit();
    await gateway.stop();
    rows.push([`ACH import, ${size.toLocaleString('en')} returns`, `${seconds.toFixed(1)} s; peak memory ${peak} MB`]);
  }
  return rows;
}
