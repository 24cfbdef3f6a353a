import { parseArgs } from 'node:util';
import type { ErrorProfile } from '@tillgate/contract';
import { profiles } from '@tillgate/contract/generated/errors';
import { startMock } from './index.ts';

const HOST = '127.0.0.1';
const USAGE = `Usage: tillgate-mock [--port 4010] [--host 127.0.0.1] [--profile standard]

Serves the Tillgate contract's examples, with no database. Any bearer credential passes.
Profiles: ${Object.keys(profiles).join(', ')}`;

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: '4010' },
      host: { type: 'string', default: HOST },
      profile: { type: 'string', default: 'standard' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (!Object.hasOwn(profiles, values.profile))
    throw new Error(`There is no profile "${values.profile}". Choose from ${Object.keys(profiles).join(', ')}.`);
  if (!/^\d{1,5}$/.test(values.port) || Number(values.port) > 65535)
    throw new Error('--port takes a number from 0 to 65535.');
  const mock = await startMock({
    port: Number(values.port),
    // Node would read an empty host as every interface.
    host: values.host.trim() || HOST,
    profile: values.profile as ErrorProfile,
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, mock.stop);
  console.log(`The Tillgate mock (${values.profile} errors) is listening on ${mock.url}

  curl ${mock.url}/v1/invoices -H 'Authorization: Bearer any'
  curl ${mock.url}/v1/invoices -H 'Authorization: Bearer any' -H 'Prefer: example=empty'
  curl ${mock.url}/v1/invoices -H 'Authorization: Bearer any' -H 'Prefer: example=RATE_LIMITED'`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
