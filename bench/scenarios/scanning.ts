// A worker catches up with a chain that ran on while it was down, watching few addresses and then many.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { newPhrase } from '@tillgate/rails/chain';
import { ANVIL_CHAIN_ID, type Anvil, startAnvil } from '../../packages/rails/test/support/anvil.ts';
import type { Row, Testbed } from '../testbed.ts';

const BLOCKS = 1000;
const PAID_EVERY = 4;

// Deriving this many would take minutes, and to the scanner an address is only a row.
const FILL = `INSERT INTO addresses (address, family, derivation_index, merchant_id)
  SELECT '0x' || lpad(n::text, 40, '9'), 'evm', 1000000 + n, $1 FROM generate_series(1, $2) n ON CONFLICT DO NOTHING`;

async function measure(testbed: Testbed, anvil: Anvil, watched: number): Promise<Row> {
  let calls = 0;
  const counter = createServer((request, response) => {
    calls++;
    const onward = forward(anvil.url, { method: 'POST', headers: request.headers }, (reply) => reply.pipe(response));
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(counter.listen(0, '127.0.0.1'), 'listening');
  try {
    const config = join(testbed.folder, `scanning-${watched}.yaml`);
    const rpc_urls = [`http://127.0.0.1:${(counter.address() as AddressInfo).port}`];
    const section = { rpc_urls, chain_id: ANVIL_CHAIN_ID, confirmations: 3, coin: { sweep_min: 1000 }, tokens: {} };
    writeFileSync(config, JSON.stringify({ networks: { ETH: section } }));
    const [flags, env] = [['--mode', 'live', '--config', config], { TILLGATE_MNEMONIC: newPhrase() }];
    const api = await testbed.gateway({ flags: [...flags, '--role', 'api'], env });
    const { databaseUrl } = api;
    const { id, client } = await api.merchant();
    const { address } = await client.depositAddresses.create({ currency: 'ETH', network: 'ETH' });
    await testbed.sql(databaseUrl, FILL, [id, watched - 1]);
    await testbed.sql(databaseUrl, 'ANALYZE addresses');

    const [from] = await anvil.rpc<string[]>('eth_accounts');
    for (let mined = 0; mined < BLOCKS; mined += PAID_EVERY) {
      // With data, so that the block is traced too.
      await anvil.rpc('eth_sendTransaction', {
        from,
        to: address,
        value: '0x38d7ea4c68000',
        data: '0x01',
        gas: '0x10000',
      });
      await anvil.rpc('anvil_mine', PAID_EVERY);
    }
    const head = Number(await anvil.rpc('eth_blockNumber'));
    const scanned = async (): Promise<number> =>
      Number((await testbed.sql<{ max: string }>(databaseUrl, 'SELECT max(height) FROM scanned_blocks'))[0]?.max);

    calls = 0;
    const worker = await testbed.gateway({ flags: [...flags, '--role', 'worker'], env, databaseUrl });
    const started = performance.now();
    const first = await scanned();
    while ((await scanned()) < head) await sleep(50);
    const [perSecond, perBlock] = [((head - first) * 1000) / (performance.now() - started), calls / BLOCKS];
    const deposits = await testbed.sql(databaseUrl, 'SELECT 1 FROM deposits');
    if (deposits.length !== BLOCKS / PAID_EVERY) throw new Error(`${deposits.length} deposits were booked`);
    return [
      `Scanning anvil, ${watched.toLocaleString('en')} addresses watched`,
      `${Math.round(perSecond)} blocks a second, ${perBlock.toFixed(2)} RPC calls a block, ${worker.memoryMb().peak} MB at most`,
    ];
  } finally {
    await testbed.stopGateways();
    counter.close().closeAllConnections();
  }
}

export async function run(testbed: Testbed): Promise<Row[]> {
  const anvil = await startAnvil(['--no-mining']);
  try {
    return [await measure(testbed, anvil, 100), await measure(testbed, anvil, 100_000)];
  } finally {
    await anvil.stop();
  }
}
