// Signed, idempotent invoices from one merchant, each with an `order_id`. A short burst finds its addresses in the
// pool; a lasting load must derive them, which is then most of the work.
import { randomUUID } from 'node:crypto';
import { describeLoad, type Load, runLoad, signedPost } from '../load.ts';
import type { BenchGateway, BenchMerchant, Row, Testbed } from '../testbed.ts';

const STOCKED = 200_000;

// Nothing is sent to these, so they need not be derived.
const STOCK_POOL = `
  INSERT INTO addresses (address, family, derivation_index)
  SELECT '0x' || left(encode(sha256(n::text::bytea), 'hex'), 40), 'evm', nextval('evm_address_index') FROM generate_series(1, ${STOCKED}) n`;

function loadOn({ url }: BenchGateway, merchant: BenchMerchant): Load {
  const body = (): string => JSON.stringify({ amount: '25', currency: 'USDT', network: 'ETH', order_id: randomUUID() });
  return { url, connections: 64, seconds: 10, request: () => signedPost(merchant, '/v1/invoices', body()) };
}

export async function run(testbed: Testbed): Promise<Row[]> {
  const gateway = await testbed.gateway();
  const merchant = await gateway.merchant();
  await gateway.operator.operator.merchants.update(merchant.id, { max_open_addresses: 10_000_000 });
  const deriving = await runLoad(loadOn(gateway, merchant));
  await testbed.sql(gateway.databaseUrl, STOCK_POOL);
  const pooled = await runLoad(loadOn(gateway, merchant));
  await gateway.audit();
  return [
    ['Invoices, deriving each address', describeLoad(deriving)],
    ['Invoices, from a pool stocked with made-up addresses', describeLoad(pooled)],
  ];
}
