import { fork } from 'node:child_process';
import { once } from 'node:events';
import { bearerGet, describeLoad, type Measured, medianRun, runLoad } from '../load.ts';
import type { Row, Testbed } from '../testbed.ts';

export async function run(testbed: Testbed): Promise<Row[]> {
  const gateway = await testbed.gateway({ flags: ['--role', 'api'] });
  const request = bearerGet(await gateway.merchant('1000'), '/v1/balances');
  const child = fork(new URL('../bare-hono.mjs', import.meta.url), { execArgv: [] });
  const [port] = await once(child, 'message');
  const read = (url: string): Promise<Measured> =>
    runLoad({ url, connections: 64, seconds: 3, warmUpSeconds: 1.5, request: () => request });
  const runs = { bare: [] as Measured[], ours: [] as Measured[] };
  try {
    for (let round = 0; round < 3; round++) {
      runs.bare.push(await read(`http://127.0.0.1:${port}`));
      runs.ours.push(await read(gateway.url));
    }
  } finally {
    child.disconnect();
  }
  const [bare, ours] = [medianRun(runs.bare), medianRun(runs.ours)];
  return [
    ['A bare Hono route', describeLoad(bare)],
    [
      'Authenticated `GET /v1/balances`',
      `${describeLoad(ours)}; ${Math.round((100 * ours.perSecond) / bare.perSecond)}% of bare`,
    ],
  ];
}
