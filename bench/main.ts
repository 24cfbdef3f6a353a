// npm run bench [-- <scenario>...]: starts what it needs on loopback, prints a table, and stops by itself.
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { openTestbed, type Row, type Testbed } from './testbed.ts';

const folder = new URL('./scenarios/', import.meta.url);
const known = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
if (wanted.includes('--help') || wanted.includes('-h')) {
  console.log(`Usage: npm run bench [-- <scenario>...]\n\nScenarios, all by default: ${known.join(', ')}.`);
  process.exit(0);
}
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no scenario "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

const testbed = await openTestbed();
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => testbed.close().then(() => process.exit(1)));
const rows: Row[] = [];
try {
  for (const name of wanted) {
    console.error(`Measuring ${name}…`);
    const scenario: { run(testbed: Testbed): Promise<Row[]> } = await import(new URL(`${name}.ts`, folder).href);
    rows.push(...(await scenario.run(testbed)));
    await testbed.stopGateways();
  }
} finally {
  await testbed.close();
  console.log(
    `\n${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}, PostgreSQL ${testbed.postgresVersion}\n`,
  );
  console.log(['| Measure | Result |', '|---|---|', ...rows.map((row) => `| ${row.join(' | ')} |`)].join('\n'));
}
